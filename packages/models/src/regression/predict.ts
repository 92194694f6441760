import { Column, column, type ColumnInput, DataFrame, dataFrame, fromRows } from "@ogive/data-frame";
import { counted, type Table, tableOf } from "@ogive/data-frame/internal";
import { checkBoolean, showValue, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { MatrixRows } from "../data/new-data.ts";
import { combineColumns, unscaledVariances } from "../least-squares/linear-predictor.ts";
import { keptColumns, type Regression } from "./regression.ts";
import { resultFrame } from "./result-frame.ts";

type Scalar = number | bigint | string | boolean | Date | null;

/** The rows to predict for: a frame, a list of records, or columns by name, among which a single value is repeated. */
export type PredictionInput = DataFrame<unknown> | readonly object[] | Readonly<Record<string, ColumnInput | Scalar>>;

/** The options that every `predict` takes. */
export interface PredictOptions extends WarningOptions {
  /** The confidence level of the interval. Default 0.95. */
  level?: number;
  /** Whether to add the standard error of `fit` as `stdError`. */
  stdError?: boolean;
}

/** One row for each row given: `fit`, and the columns that the options `O` ask for. A missing input gives missing. */
export type Prediction<O = object> = DataFrame<
  Record<
    | "fit"
    | (O extends { interval: "confidence" | "prediction" } ? "lower" | "upper" : never)
    | (O extends { stdError: true } ? "stdError" : never),
    number | null
  >
>;

const ESTIMABLE = 1e-7;

export function tableToPredict(input: PredictionInput): Table {
  if (input instanceof DataFrame) return tableOf(input);
  if (Array.isArray(input) && input.every((row) => typeof row === "object")) return tableOf(fromRows(input));
  if (typeof input !== "object" || input === null || Symbol.iterator in input) {
    throw new TypeError(`predict needs a frame or columns by name, such as { x: [1, 2] }, not ${showValue(input)}.`);
  }
  const entries = Object.entries(input).map(
    ([name, values]) => [name, isScalar(values) ? values : column(values)] as const,
  );
  const length = entries.map(([, values]) => values).find((values) => values instanceof Column)?.length ?? 1;
  const stretched = entries.map(
    ([name, values]) => [name, isScalar(values) ? Array(length).fill(values) : values] as const,
  );
  return tableOf(dataFrame(new Map(stretched)));
}

function isScalar(value: unknown): value is Scalar {
  return typeof value !== "object" || value === null || value instanceof Date;
}

/** The linear predictor of each row, and on request its standard error. */
export function predictLinear(
  regression: Regression,
  rows: MatrixRows,
  options: PredictOptions,
): { values: Float64Array; stdErrors: () => Float64Array } {
  checkBoolean(options.stdError ?? false, "stdError");
  const { factor, coefficients, dispersion } = regression;
  const columns = keptColumns(factor, rows.columns);
  const doubtful = countInestimable(regression, rows);
  if (doubtful > 0) {
    const cause = "depends on an aliased coefficient, which is taken as 0";
    warn(options, "inestimable", `The prediction for ${counted(doubtful, "row")} ${cause}.`);
  }
  return {
    values: combineColumns(columns, coefficients, rows.offset, new Float64Array(rows.length)),
    stdErrors: () => unscaledVariances(columns, factor.r, rows.length).map((v) => Math.sqrt(dispersion * v)),
  };
}

/** A prediction is well defined only if the row keeps the linear relations that held among the fitted columns. */
function countInestimable({ factor, n }: Regression, { columns, length }: MatrixRows): number {
  const doubtful = new Uint8Array(factor.aliases.length > 0 ? length : 0);
  for (const { column, combination } of factor.aliases) {
    const earlier = keptColumns(factor, columns).slice(0, combination.length);
    const expected = combineColumns(earlier, combination, undefined, new Float64Array(length));
    const spread = combination.reduce(
      (sum, weight, k) => sum + Math.abs(weight * factor.r.data[k * (factor.r.cols + 1)]!),
      0,
    );
    expected.forEach((value, i) => {
      if (Math.abs(value - columns[column]![i]!) > ESTIMABLE * (Math.abs(value) + spread / Math.sqrt(n)))
        doubtful[i] = 1;
    });
  }
  return doubtful.reduce((count, flag) => count + flag, 0);
}

export function predictionFrame<O>(
  columns: Partial<Record<"fit" | "lower" | "upper" | "stdError", Float64Array>>,
): Prediction<O> {
  return resultFrame<Record<string, number | null>>(columns) as Prediction<O>;
}
