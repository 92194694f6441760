// The statistics of a local regression, and its robust form, follow Cleveland, Grosse and Shyu (1992).
import { difference, largest, sumOfSquares, weighted, weightedMean } from "@ogive/fit/internal";
import { identity, selfProduct, transposed } from "@ogive/linalg/internal";
import { quantilesInPlace, sumOf } from "@ogive/numeric/internal";
import { LocalFit, type Neighbourhoods } from "./local-fit.ts";

/** Beyond this many rows, the t distribution's degrees of freedom are the residual ones, which costs no n³ work. */
const EXACT_DF_UP_TO = 1000;

export interface Sample extends Neighbourhoods {
  readonly y: Float64Array;
  readonly weights: Float64Array;
  /** The rows, with any that have the same predictors together. */
  readonly order: readonly number[];
}

export interface Surface {
  readonly sample: Sample;
  /** It is taken from the responses before they are smoothed. */
  readonly centre: number;
  /** Those of the last fit. */
  readonly robustness: Float64Array;
  readonly residuals: Float64Array;
  /** The diagonal of the operator L, which is that of the first fit. */
  readonly leverage: Float64Array;
  /** The variance of each residual, over that of its response. */
  readonly freedom: Float64Array;
  /** The trace of L'L. */
  readonly enp: number;
  /** The trace of (I - L)'(I - L). */
  readonly residualDf: number;
  readonly sigma: number;
}

/** Visits each row with the local fit there. A row of weight 0 that has none is passed over. */
function sweep(sample: Sample, weights: Float64Array, visit: (row: number, fit: LocalFit) => void): void {
  const { predictors, order, span } = sample;
  const fit = new LocalFit(sample, weights);
  let isKnown = false;
  order.forEach((row, i) => {
    if (i === 0 || predictors.some((values) => values[row] !== values[order[i - 1]!])) {
      isKnown = fit.moveTo(predictors.map((values) => values[row]!));
    }
    if (isKnown) visit(row, fit);
    else if (sample.weights[row]! > 0) {
      throw new RangeError(`With a span of ${span}, an outlier has too few neighbours left to fit. Raise span.`);
    }
  });
}

export function fitSurface(sample: Sample, iterations: number, onRow: () => void): Surface {
  const { weights } = sample;
  const centre = weightedMean(sample.y, weights);
  const y = sample.y.map((value) => value - centre);
  const unknown = () => y.map(() => NaN);
  const residualsOf = (values: Float64Array, using: Float64Array, also?: (row: number, fit: LocalFit) => void) => {
    const residuals = unknown();
    sweep(sample, using, (row, fit) => {
      residuals[row] = values[row]! - fit.apply(values);
      also?.(row, fit);
      onRow();
    });
    return residuals;
  };
  const [leverage, freedom, squares] = [unknown(), unknown(), unknown()];
  let residuals = residualsOf(y, weights, (row, fit) => {
    const { rows, multipliers, count } = fit;
    const own = multipliers[rows.subarray(0, count).indexOf(row)] ?? 0;
    leverage[row] = own;
    squares[row] = sumOfSquares(multipliers.subarray(0, count));
    freedom[row] = 1 - 2 * own + weights[row]! * varianceFactor(fit, weights);
  });
  const used = (values: Float64Array) => values.filter((_, i) => weights[i]! > 0);
  const enp = sumOf(used(squares));
  const residualDf = Math.max(0, used(y).length - 2 * sumOf(used(leverage)) + enp);

  const rounding = 1e-12 * largest(used(y));
  let robustness = y.map(() => 1);
  let scattered = residuals;
  let round = 1;
  for (; round < iterations; round++) {
    const cutoff = cutoffOf(used(residuals));
    if (cutoff <= rounding) break;
    robustness = residuals.map((residual) => biweight(Math.abs(residual) / cutoff));
    residuals = residualsOf(
      y,
      weights.map((weight, i) => weight * robustness[i]!),
    );
  }
  if (round > 1) {
    // Pseudo-values, whose least squares fit behaves as the robust one does.
    const standard = weighted(residuals, weights);
    const cutoff = cutoffOf(used(standard));
    const slopes = robustness.map((each, i) => Math.sqrt(each) * (1 - 5 * (standard[i]! / cutoff) ** 2));
    const stretch = cutoff > 0 ? used(y).length / sumOf(used(slopes)) : 1;
    const shrunk = residuals.map((residual, i) => residual - stretch * robustness[i]! * residual);
    scattered = residualsOf(difference(y, shrunk), weights);
  }
  const sigma = residualDf > 1e-8 ? Math.sqrt(sumOfSquares(used(weighted(scattered, weights))) / residualDf) : NaN;
  return { sample, centre, robustness, residuals, leverage, freedom, enp, residualDf, sigma };
}

/** The variance of the local fit, over that of a response of weight 1. */
export function varianceFactor({ rows, multipliers, count }: LocalFit, weights: Float64Array): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += (multipliers[k]! * multipliers[k]!) / weights[rows[k]!]!;
  return total;
}

function cutoffOf(residuals: Float64Array): number {
  return 6 * quantilesInPlace(residuals.map(Math.abs), [0.5])[0]!;
}

/** Its ends are rounded off, as in `lowess`. */
function biweight(share: number): number {
  return share <= 0.001 ? 1 : share <= 0.999 ? (1 - share * share) ** 2 : 0;
}

/** Satterthwaite's degrees of freedom for the estimate of sigma. */
export function intervalDf({ sample, residualDf }: Surface): number {
  const size = sample.y.length;
  if (size > EXACT_DF_UP_TO) return residualDf;
  const rest = identity(size);
  sweep(sample, sample.weights, (row, { rows, multipliers, count }) => {
    for (let k = 0; k < count; k++) rest.data[row * size + rows[k]!]! -= multipliers[k]!;
  });
  sample.weights.forEach((weight, row) => weight === 0 && rest.data.fill(0, row * size, (row + 1) * size));
  return residualDf ** 2 / sumOfSquares(selfProduct(transposed(rest)).data);
}
