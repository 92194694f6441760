import { logBeta } from "@ogive/special";

/** P(D⁺ ≥ d) for n values (Birnbaum and Tingey 1951). */
export function oneSidedKolmogorovAbove(d: number, n: number): number {
  if (d <= 0) return 1;
  let total = 0;
  for (let j = 0; j < n * (1 - d); j++) {
    const reached = Math.min(1, d + j / n);
    const logChoose = -Math.log(n + 1) - logBeta(n - j + 1, j + 1);
    total += Math.exp(logChoose + (n - j) * Math.log1p(-reached) + (j - 1) * Math.log(reached));
  }
  return Math.min(1, d * total);
}

/** P(D < d) as an element of the nth power of Durbin's matrix (Marsaglia, Tsang and Wang 2003), applied to a vector. */
function kolmogorovBelow(d: number, n: number): number {
  const k = Math.floor(n * d) + 1;
  const size = 2 * k - 1;
  const h = k - n * d;
  const inverseFactorials = new Float64Array(size + 1).fill(1);
  for (let i = 1; i <= size; i++) inverseFactorials[i] = inverseFactorials[i - 1]! / i;
  const entry = (row: number, column: number): number => {
    const order = row - column + 1;
    const [left, bottom] = [column === 0, row === size - 1];
    const corner = left && bottom ? Math.max(0, 2 * h - 1) ** size : 0;
    return (1 - (left ? h ** order : 0) - (bottom ? h ** order : 0) + corner) * inverseFactorials[order]!;
  };

  let vector = new Float64Array(size).fill(1, k - 1, k);
  let logScale = 0;
  for (let step = 1; step <= n; step++) {
    const previous = vector;
    const next = previous.map((_, row) => {
      let total = 0;
      // Entries further than 30 from the diagonal are below 1 / 30!.
      for (let j = Math.max(0, row - 30); j <= Math.min(size - 1, row + 1); j++) total += entry(row, j) * previous[j]!;
      return total;
    });
    const middle = next[k - 1]!;
    if (middle <= 0) return 0;
    logScale += Math.log((middle * step) / n);
    vector = next.map((value) => value / middle);
  }
  return Math.exp(logScale);
}

/** P(D ≥ d) for n values. */
export function kolmogorovAbove(d: number, n: number): number {
  const eitherSide = 2 * oneSidedKolmogorovAbove(d, n);
  // Crossing both bounds is impossible from d = 1/2, and has a chance near eitherSide⁴ / 8 in the tail.
  if (d >= 0.5 || eitherSide < 1e-4) return Math.min(1, eitherSide);
  return 1 - kolmogorovBelow(d, n);
}

/** The limit of P(√n D ≥ x), from whichever of Kolmogorov's two series converges faster. */
export function limitingKolmogorovAbove(x: number): number {
  if (x <= 0) return 1;
  let total = 0;
  if (x < 1) {
    for (let k = 1; k <= 9; k += 2) total += Math.exp(-((k * Math.PI) ** 2) / (8 * x * x));
    return 1 - (Math.sqrt(2 * Math.PI) / x) * total;
  }
  for (let k = 1; k <= 6; k++) total += (k % 2 ? 2 : -2) * Math.exp(-2 * (k * x) ** 2);
  return total;
}

/**
 * The chance that a random split of m + n sorted values into two samples reaches a gap that `extreme` accepts, where
 * the gap is m n times the difference of their distribution functions. The gap is only seen where `runEnds` marks
 * the last of equal values, which makes the result exact under ties (Schröer and Trenkler 1995).
 */
export function smirnovReaches(m: number, n: number, runEnds: Uint8Array, extreme: (gap: number) => boolean): number {
  // reached[j] is the share of the paths to (i, j) that have been extreme (Viehmann 2021).
  const reached = new Float64Array(n + 1);
  for (let i = 0; i <= m; i++) {
    for (let j = i === 0 ? 1 : 0; j <= n; j++) {
      if (runEnds[i + j - 1] && extreme(i * n - j * m)) reached[j] = 1;
      else reached[j] = (i * reached[j]! + (j > 0 ? j * reached[j - 1]! : 0)) / (i + j);
    }
  }
  return Math.min(1, reached[n]!);
}
