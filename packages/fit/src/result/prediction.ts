import { Column, column, type ColumnInput, DataFrame, dataFrame, fromRows } from "@ogive/data-frame";
import { type Table, tableOf } from "@ogive/data-frame/internal";
import { showValue, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { errorNotes } from "../inference/uncertainty.ts";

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

/** Its title names any errors that are not classical, if it shows them. */
export function predictionFrame<O>(
  estimation: Estimation,
  columns: Partial<Record<"fit" | "lower" | "upper" | "stdError", Float64Array>>,
  meaning?: string,
): Prediction<O> {
  const title = predictionTitle(meaning, (columns.lower ?? columns.stdError) && errorNotes(estimation)[0]);
  return resultFrame<Record<string, number | null>>(columns, title) as Prediction<O>;
}

export function predictionTitle(meaning: string | undefined, errors: string | undefined): string | undefined {
  return meaning && errors ? `${meaning}. ${errors}` : (meaning ?? errors);
}

/** What the predictions of a model with a baseline hazard are. */
export function risksInWords(reference: string, scale: string | undefined): string {
  return `${scale === "link" ? "Log relative" : "Relative"} risks, against ${reference}`;
}
