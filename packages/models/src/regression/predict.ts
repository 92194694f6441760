import { Column, column, type ColumnInput, DataFrame, dataFrame, fromRows } from "@ogive/data-frame";
import { counted, type Table, tableOf } from "@ogive/data-frame/internal";
import type { MatrixRows, ModelData } from "@ogive/formula/internal";
import { checkBoolean, showValue, warn, type WarningOptions } from "@ogive/numeric/internal";
import { departures } from "../least-squares/estimable.ts";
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

/**
 * One row for each row given: `fit`, and the columns that the options `O` ask for.
 * They are missing where an input is, or where the fit cannot estimate them.
 */
export type Prediction<O = object> = DataFrame<
  Record<
    | "fit"
    | (O extends { interval: "confidence" | "prediction" } ? "lower" | "upper" : never)
    | (O extends { stdError: true } ? "stdError" : never),
    number | null
  >
>;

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
  const inestimable = inestimableRows(regression, rows);
  const aliased = factor.aliases.map(({ column }) => rows.columns[column]!);
  const isUnknown = (i: number) => inestimable?.[i] || aliased.some((column) => Number.isNaN(column[i]));
  const blanked = (values: Float64Array) =>
    aliased.length > 0 ? values.map((value, i) => (isUnknown(i) ? NaN : value)) : values;
  if (inestimable) {
    const count = inestimable.reduce((total, flag) => total + flag, 0);
    warn(
      options,
      "inestimable",
      `The prediction is missing for ${counted(count, "row")} that the fit cannot estimate.`,
    );
  }
  return {
    values: blanked(combineColumns(columns, coefficients, rows.offset, new Float64Array(rows.length))),
    stdErrors: () => blanked(unscaledVariances(columns, factor.r, rows.length).map((v) => Math.sqrt(dispersion * v))),
  };
}

/** A copy of a fit's values for its own rows, with NaN in any row of weight 0 that the others leave undetermined. */
export function whereEstimable(regression: Regression, data: ModelData, values: Float64Array): Float64Array {
  const { weights } = data;
  const flags = weights && inestimableRows(regression, data);
  return flags ? values.map((value, i) => (flags[i] && weights[i] === 0 ? NaN : value)) : values.slice();
}

/** Flags the rows whose prediction depends on an aliased coefficient; `undefined` if there are none. */
function inestimableRows({ factor, n }: Regression, { columns, length }: MatrixRows): Uint8Array | undefined {
  let flags: Uint8Array | undefined;
  for (const alias of factor.aliases) {
    departures(factor, alias, columns, n).forEach((departure, i) => {
      if (departure !== 0) (flags ??= new Uint8Array(length))[i] = 1;
    });
  }
  return flags;
}

export function predictionFrame<O>(
  columns: Partial<Record<"fit" | "lower" | "upper" | "stdError", Float64Array>>,
): Prediction<O> {
  return resultFrame<Record<string, number | null>>(columns) as Prediction<O>;
}
