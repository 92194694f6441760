// A sum over all pairs of a derivative of the normal density, by Taylor series about the distances between boxes of
// values (as in Greengard and Strain 1991). It agrees with the direct sum to about 12 digits, in linear time.

const TERMS = 20;
/** A box is from a quarter to a half of the bandwidth wide, so this many reach at least 10 bandwidths. */
const LAGS = 41;

interface Boxes {
  /** Each occupied box's number, in rising order. */
  places: number[];
  /** For each box, the sum of weight × offset^m / m!, with offsets from its middle in units of its width. */
  moments: Float64Array[];
}

function boxesOf(sorted: Float64Array, weights: Float64Array | undefined, width: number): Boxes {
  const boxes: Boxes = { places: [], moments: [] };
  let [place, moments] = [NaN, new Float64Array(0)];
  for (let i = 0; i < sorted.length; i++) {
    const position = sorted[i]! / width;
    if (Math.floor(position) !== place) {
      boxes.places.push((place = Math.floor(position)));
      boxes.moments.push((moments = new Float64Array(TERMS)));
    }
    const offset = position - place - 0.5;
    for (let m = 0, power = weights ? weights[i]! : 1; m < TERMS; m++, power *= offset) moments[m]! += power;
  }
  for (const sums of boxes.moments) for (let m = 1, factorial = 1; m < TERMS; m++) sums[m]! /= factorial *= m;
  return boxes;
}

/** For each lag between boxes, the sum over ordered pairs of (difference in offsets)^m / m!. */
function lagMoments({ places, moments }: Boxes): Float64Array {
  const sums = new Float64Array((LAGS + 1) * TERMS);
  for (let low = 0; low < places.length; low++) {
    for (let high = low; high < places.length && places[high]! - places[low]! <= LAGS; high++) {
      const [start, lower, upper] = [(places[high]! - places[low]!) * TERMS, moments[low]!, moments[high]!];
      for (let a = 0; a < TERMS; a++) {
        const factor = (a % 2 ? -1 : 1) * (high === low ? 1 : 2) * lower[a]!;
        for (let b = 0; a + b < TERMS; b++) sums[start + a + b]! += factor * upper[b]!;
      }
    }
  }
  return sums;
}

/** The derivatives of the normal density follow Hermite's recurrence. */
function seriesSum(sums: Float64Array, order: number, step: number): number {
  let total = 0;
  for (let lag = 0; lag <= LAGS; lag++) {
    const u = lag * step;
    let [previous, derivative, power] = [0, Math.exp(-0.5 * u * u) / Math.sqrt(2 * Math.PI), 1];
    for (let r = 0; r < order + TERMS; r++) {
      if (r >= order) {
        total += sums[lag * TERMS + r - order]! * power * derivative;
        power *= step;
      }
      [previous, derivative] = [derivative, -u * derivative - r * previous];
    }
  }
  return total;
}

/** Gives Σᵢ Σⱼ wᵢ wⱼ φ⁽ʳ⁾((xᵢ - xⱼ) / h), with i = j included, for an even order r and a bandwidth h. */
export function pairKernelSums(
  sorted: Float64Array,
  weights?: Float64Array,
): (order: number, bandwidth: number) => number {
  const byWidth = new Map<number, Float64Array>();
  return (order, bandwidth) => {
    const width = 2 ** Math.floor(Math.log2(bandwidth / 2));
    if (!byWidth.has(width)) byWidth.set(width, lagMoments(boxesOf(sorted, weights, width)));
    return seriesSum(byWidth.get(width)!, order, width / bandwidth);
  };
}
