import { takeFloat64 } from "@ogive/data-frame/internal";
import { sumOf } from "@ogive/numeric/internal";

/** The families of `elasticNet`, each with its canonical link. */
export type NetFamily = "gaussian" | "binomial" | "poisson";

/** The data of a penalised fit, without the intercept's column. */
export interface NetProblem {
  readonly family: NetFamily;
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  readonly offset: Float64Array | undefined;
  readonly weights: Float64Array | undefined;
  readonly intercept: boolean;
  readonly alpha: number;
  /** Each column's share of the penalty, with a mean of 1. */
  readonly factors: Float64Array;
  readonly standardize: boolean;
}

/** A column is worked with as (x - centre) / scale. The scale of a constant is Infinity, which makes it 0. */
export interface Scaling {
  readonly centre: number;
  readonly scale: number;
}

/** The penalty is lambda (lasso |b| + ridge b^2 / 2), summed over the working coefficients. */
export interface Penalty {
  readonly lasso: Float64Array;
  readonly ridge: Float64Array;
}

/** Some rows of a problem in standard form. The first column is the intercept's, and is 0 if there is none. */
export interface Standardized {
  readonly columns: readonly Float64Array[];
  readonly scalings: readonly Scaling[];
  readonly y: Float64Array;
  readonly offset: Float64Array | undefined;
  /** They add up to 1. */
  readonly weights: Float64Array;
}

function meanAndSd(values: Float64Array, weights: Float64Array): [number, number] {
  const anchor = values[0]!;
  let [shift, largest] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const departure = values[i]! - anchor;
    shift += weights[i]! * departure;
    if (Math.abs(departure) > largest) largest = Math.abs(departure);
  }
  if (largest === 0) return [anchor, 0];
  let squares = 0;
  for (let i = 0, unit = 1 / largest; i < values.length; i++) {
    const departure = (values[i]! - anchor - shift) * unit;
    squares += weights[i]! * departure * departure;
  }
  return [anchor + shift, largest * Math.sqrt(squares)];
}

/** The sd divides by n. As in glmnet, it is about the mean even where nothing is centred. */
export function scalingOf(values: Float64Array, weights: Float64Array, isCentred: boolean): Scaling {
  const [mean, sd] = meanAndSd(values, weights);
  return { centre: isCentred ? mean : 0, scale: sd > 4 * Number.EPSILON * Math.abs(mean) ? sd : Infinity };
}

export function rescale(values: Float64Array, { centre, scale }: Scaling): void {
  for (let i = 0, factor = 1 / scale; i < values.length; i++) values[i] = (values[i]! - centre) * factor;
}

/** The weights of these rows, scaled to add up to 1. */
export function sharesOf(weights: Float64Array | undefined, rows: Int32Array): Float64Array {
  const taken = weights ? takeFloat64(weights, rows) : new Float64Array(rows.length).fill(1);
  const total = sumOf(taken);
  return taken.map((weight) => weight / total);
}

/** Each of the rows has a weight above 0. */
export function standardized(problem: NetProblem, rows: Int32Array): Standardized {
  const weights = sharesOf(problem.weights, rows);
  const scalings: Scaling[] = [];
  const columns = problem.columns.map((column) => {
    const taken = takeFloat64(column, rows);
    scalings.push(scalingOf(taken, weights, problem.intercept));
    rescale(taken, scalings.at(-1)!);
    return taken;
  });
  return {
    columns: [new Float64Array(rows.length).fill(Number(problem.intercept)), ...columns],
    scalings,
    y: takeFloat64(problem.y, rows),
    offset: problem.offset && takeFloat64(problem.offset, rows),
    weights,
  };
}

export function penaltyOf({ alpha, factors, standardize }: NetProblem, scalings: readonly Scaling[]): Penalty {
  const penalty = { lasso: new Float64Array(factors.length + 1), ridge: new Float64Array(factors.length + 1) };
  scalings.forEach(({ scale }, j) => {
    const unit = standardize || scale === Infinity ? 1 : scale;
    penalty.lasso[j + 1] = (alpha * factors[j]!) / unit;
    penalty.ridge[j + 1] = ((1 - alpha) * factors[j]!) / unit / unit;
  });
  return penalty;
}

/** The intercept and then the columns' coefficients, in the units of the data. */
export function inDataUnits(working: Float64Array, scalings: readonly Scaling[], response: Scaling): Float64Array {
  const coefficients = new Float64Array(working.length);
  coefficients[0] = response.centre + response.scale * working[0]!;
  scalings.forEach(({ centre, scale }, j) => {
    if (working[j + 1] === 0) return;
    coefficients[j + 1] = (working[j + 1]! * response.scale) / scale;
    coefficients[0]! -= centre * coefficients[j + 1]!;
  });
  return coefficients;
}
