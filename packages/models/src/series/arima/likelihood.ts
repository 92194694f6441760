import { innerProduct } from "@ogive/fit/internal";
import { interpolated } from "../gaps.ts";
import { differenced, type PlainRegression } from "./regression.ts";
import { type Arma, stateSize } from "./stationary-covariance.ts";
import { whitenAcrossGaps, whitenConditionally, whitenUnbroken } from "./whiten.ts";

/** What the Gaussian likelihood needs once the regression and the innovations' variance are concentrated out. */
export interface Innovations {
  readonly n: number;
  readonly sigma2: number;
  /** The geometric mean of the prediction errors' variances, in units of `sigma2`. */
  readonly inflation: number;
}

export interface Evaluation extends Innovations {
  /** They last only until the next evaluation. */
  readonly residuals: Float64Array;
  /** The columns of R in the QR factorisation of the whitened regressors and series, each down to its diagonal. */
  readonly triangle: readonly (readonly number[])[];
}

/** Each gives `undefined` for a process that is not stationary, or that overflows. */
export interface Likelihood {
  readonly regression: PlainRegression;
  exact(process: Arma): Evaluation | undefined;
  /** The same by the Kalman filter, which is slower but keeps more digits very near a unit root. */
  filtered(process: Arma): Evaluation | undefined;
  /** From the conditional sum of squares. */
  conditional(process: Arma): Evaluation | undefined;
}

export function logLikelihood({ n, sigma2, inflation }: Innovations): number {
  return (-n / 2) * (Math.log(2 * Math.PI * sigma2 * inflation) + 1);
}

/** The prediction error decomposition (Gardner, Harvey and Phillips 1980), with the regression by generalised least squares. */
export function likelihoodOf(regression: PlainRegression): Likelihood {
  const { columns, differencing, n } = regression;
  const gaps = [...columns[0]!.keys()].filter((t) => Number.isNaN(columns[0]![t]));
  const changes = columns.map((column) => differenced(column, differencing));
  const [filled, ...errors] = [changes[0]!, ...changes].map((column) => column.slice()) as [
    Float64Array,
    ...Float64Array[],
  ];
  // A place in the cycle that is never seen leaves some gaps with no estimate.
  const areGapsEstimable = filled.length - gaps.length === n;
  let quick: Likelihood["exact"] | undefined;
  let general: Likelihood["exact"] | undefined;
  const filtered = (process: Arma) => (general ??= byKalmanFilter(regression))(process);
  return {
    regression,
    filtered,
    exact(process) {
      const size = stateSize(process);
      const isQuicker =
        gaps.length * (size + 2 * gaps.length) < 2 * Math.max(size, process.ar.length + differencing.length) ** 2;
      return isQuicker && areGapsEstimable
        ? (quick ??= withGapsAsOutliers(regression, gaps))(process)
        : filtered(process);
    },
    conditional(process) {
      errors.forEach((part, j) => whitenConditionally(process, changes[j]!, part, filled));
      let count = 0;
      for (let t = process.ar.length; t < filled.length; t++) if (changes[0]![t] === changes[0]![t]) count++;
      return evaluation(errors, Math.max(1, count), 0, 0);
    },
  };
}

function byKalmanFilter({ columns, differencing, n }: PlainRegression): Likelihood["exact"] {
  const errors = columns.map(() => new Float64Array(n));
  return (process) =>
    evaluation(errors, n, whitenAcrossGaps({ ...process, differencing }, columns, errors).logVariances, 0);
}

/**
 * Fills each gap and gives it an indicator, so that the series can be differenced beforehand. With the determinant of the
 * indicators, that is the exact likelihood (Gómez, Maravall and Peña 1999).
 */
function withGapsAsOutliers(
  { columns, differencing, n, logVariances }: PlainRegression,
  gaps: number[],
): Likelihood["exact"] {
  const indicators = gaps.map((gap) => columns[0]!.map((_, t) => Number(t === gap)));
  const changes = [...indicators, ...columns.map(interpolated)].map((column) => differenced(column, differencing));
  const errors = changes.map((column) => column.slice());
  // Gaps among the values that start the differencing add a constant, which the filter leaves out.
  const offset = gaps.length > 0 ? logVariances - n * Math.log(evaluation(errors, n, 0, gaps.length)!.inflation) : 0;
  return (process) => evaluation(errors, n, whitenUnbroken(process, changes, errors) + offset, gaps.length);
}

/** Modified Gram-Schmidt on the whitened columns, which it overwrites. The first `indicators` of them stand for gaps. */
function evaluation(
  errors: readonly Float64Array[],
  n: number,
  logVariances: number,
  indicators: number,
): Evaluation | undefined {
  if (Number.isNaN(logVariances)) return undefined;
  const squares: number[] = [];
  const triangle = errors.map((column, j) => {
    const above = squares.map((square, i) => {
      if (square === 0) return 0;
      const product = innerProduct(errors[i]!, column);
      subtractMultiple(column, errors[i]!, product / square);
      return product / Math.sqrt(square);
    });
    squares.push(innerProduct(column, column));
    above.push(Math.sqrt(squares[j]!));
    return indicators > 0 ? above.slice(indicators) : above;
  });
  const logs = squares.slice(0, indicators).reduce((total, square) => total + Math.log(square), logVariances);
  const sigma2 = squares.at(-1)! / n;
  if (!(sigma2 < Infinity)) return undefined;
  return { n, sigma2, inflation: Math.exp(logs / n), residuals: errors.at(-1)!, triangle: triangle.slice(indicators) };
}

function subtractMultiple(target: Float64Array, source: Float64Array, multiple: number): void {
  for (let t = 0; t < target.length; t++) target[t]! -= multiple * source[t]!;
}
