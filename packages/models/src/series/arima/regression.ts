import { innerProduct, solveLeastSquares } from "@ogive/fit/internal";
import { type Block, entry, invertUpper, rowMajor } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import { presentSpan } from "../gaps.ts";
import { autoregress } from "../levinson.ts";
import { magnitudeOf } from "../series.ts";
import { whitenAcrossGaps } from "./whiten.ts";

/** A column of the regression: the intercept, the drift or a regressor. */
export interface Term {
  readonly name: string;
  readonly values: Float64Array;
}

/**
 * The regression as it would be if the differenced series were white noise. What is left for the search is then well
 * scaled, whatever the units of the data: residuals, and orthonormal regressors.
 */
export interface PlainRegression {
  readonly differencing: readonly number[];
  /** The new regressors and then the residuals, not differenced, from the first value to the last. All have its gaps. */
  readonly columns: readonly Float64Array[];
  /** Whether the only term is the mean, in which case the series came centred. */
  readonly isMeanOnly: boolean;
  /** The differenced residuals over the whole length of the series, with all its gaps. */
  readonly changes: Float64Array;
  readonly coefficients: Float64Array;
  /** Takes coefficients of the new regressors to those of the terms. */
  readonly toTerms: Block;
  /** How many values are predicted: those that are present, less those that start the differencing. */
  readonly n: number;
  readonly sigma2: number;
  /** The sum of the logs of the predictions' variances, which gaps make more than 0. */
  readonly logVariances: number;
  /** Whether the residuals are only rounding errors. */
  readonly isExact: boolean;
}

export function differenced(values: Float64Array, differencing: readonly number[]): Float64Array {
  const { length } = differencing;
  return values.subarray(length).map((value, t) => value - autoregress(differencing, values, t + length));
}

/** There must be more values than `terms` and `otherCount` parameters. `size` is that of the values before any centring. */
export function plainRegression(
  series: Float64Array,
  terms: readonly Term[],
  differencing: readonly number[],
  { otherCount, size }: { otherCount: number; size: number },
): PlainRegression {
  const span = presentSpan(series);
  const y = series.subarray(...span);
  const xs = terms.map(({ values }) => values.subarray(...span).map((value, t) => (y[t] === y[t] ? value : NaN)));
  const { errors, logVariances } = plainErrors([...xs, y], differencing);
  const response = errors.pop()!;
  const n = response.length;
  const count = terms.length + otherCount;
  if (n <= count)
    throw new RangeError(`arima needs more than ${count} values after differencing here, but x leaves ${n}.`);

  const rounding = Number.EPSILON * Math.hypot(1, ...differencing);
  const columns = errors.map((column, j) =>
    magnitudeOf(column) > 4 * rounding * magnitudeOf(xs[j]!) ? column : column.fill(0),
  );
  const { factor, coefficients, residuals } = solveLeastSquares({ columns, y: response, intercept: false });
  if (factor.aliases.length > 0) {
    throw new RangeError(
      `${quoted(terms[factor.aliases[0]!.column]!.name)} is constant or a combination of the terms before it` +
        `${differencing.length > 0 ? ", once it is differenced" : ""}, so its effect cannot be estimated. Leave it out.`,
    );
  }
  const toTerms = terms.length > 0 ? invertUpper(factor.r) : rowMajor(0, 0);
  const combined = (weight: (j: number) => number) =>
    y.map((_, t) => xs.reduce((total, x, j) => total + weight(j) * x[t]!, 0));
  const explained = combined((j) => coefficients[j]!);
  const isMeanOnly = terms.length === 1 && terms[0]!.name === "intercept";
  const left = isMeanOnly ? response : residuals;
  return {
    differencing,
    columns: [
      ...xs.map((_, k) => combined((j) => (j <= k ? entry(toTerms, j, k) : 0))),
      y.map((value, t) => value - explained[t]!),
    ],
    isMeanOnly,
    changes: differenced(isMeanOnly ? series : series.map((value, t) => value - explained[t - span[0]]!), differencing),
    coefficients,
    toTerms,
    n,
    sigma2: innerProduct(left, left) / n,
    logVariances,
    isExact: !(Math.sqrt(innerProduct(residuals, residuals) / n) > rounding * size),
  };
}

function plainErrors(
  columns: Float64Array[],
  differencing: readonly number[],
): { errors: Float64Array[]; logVariances: number } {
  if (!columns[0]!.some(Number.isNaN))
    return { errors: columns.map((column) => differenced(column, differencing)), logVariances: 0 };
  const errors = columns.map((column) => column.slice());
  const { count, logVariances } = whitenAcrossGaps({ ar: [], ma: [], differencing }, columns, errors);
  return { errors: errors.map((column) => column.subarray(0, count)), logVariances };
}
