import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, fromValues, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { contrastsDf, contrastStdError, errorsInWords } from "../inference/uncertainty.ts";
import type { Quantity } from "./quantity.ts";
import type { Setting } from "./setting.ts";

export interface Estimate {
  readonly outcome: string | undefined;
  readonly estimate: number;
  readonly stdError: number;
  readonly df: number;
}

/** The columns of a result that are missing where the fit cannot estimate it. */
export type Figures<Name extends string = never> = Record<
  "estimate" | "stdError" | "df" | "lower" | "upper" | Name,
  number | null
>;

/** A result's columns for these predictors. A class of numbers, as `cut` makes, is text. A model with several outcomes adds `level`. */
export type Keys<S, Name extends string> = {
  [Key in Name]: Key extends keyof S
    ? NonNullable<S[Key]> | (NonNullable<S[Key]> extends number | Date ? string : never)
    : unknown;
} & Omit<{ level?: string }, Name>;

export const TEST_FIGURES = ["estimate", "stdError", "df", "statistic", "pValue", "lower", "upper"] as const;

/** By the delta method. A model with no covariance gets no error. */
export function estimateOf(estimation: Estimation, { outcome, value, gradient }: Quantity): Estimate {
  const uncertainty = partOf(estimation, "uncertainty");
  if (!uncertainty || Number.isNaN(value) || gradient.includes(NaN)) {
    return { outcome, estimate: value, stdError: NaN, df: NaN };
  }
  const stdError = contrastStdError(uncertainty, estimation.parameters, gradient);
  return { outcome, estimate: value, stdError, df: contrastsDf(uncertainty, [gradient]) };
}

/** What a prediction is of, so that no one takes a mean of logarithms for a mean. */
export function responseInWords({ design: { response }, predictor, scale }: Setting): string {
  if (!predictor.inverseLink)
    return response.levels && scale === "link" ? `${response.label} (link scale)` : response.label;
  const success = response.type !== "boolean" && response.levels?.length === 2 ? ` = ${response.levels[1]!.label}` : "";
  return `${response.label}${success} (${scale} scale)`;
}

export interface MarginsTable<Row extends Estimate> {
  /** The columns that say what each row is. */
  readonly keys: readonly NamedVector[];
  readonly rows: readonly Row[];
  readonly figures: readonly (Exclude<keyof Row, "outcome"> & string)[];
  /** The clauses of the title. */
  readonly title: readonly string[];
  /** What one row is called. */
  readonly noun: string;
  readonly counts?: RowCounts;
}

/** Where a model has several outcomes, `level` comes first. */
export function marginsFrame<Row extends Estimate, Result>(
  { estimation }: Setting,
  { keys, rows, figures, title, noun, counts = estimation }: MarginsTable<Row>,
  options: WarningOptions,
): DataFrame<Result> & RowCounts {
  const missing = rows.filter(({ estimate }) => Number.isNaN(estimate)).length;
  if (missing > 0) {
    const causes = "an empty cell, an aliased term, separation, or a value at which the model is undefined";
    warn(options, "inestimable", `The fit cannot estimate ${counted(missing, noun)}, because of ${causes}.`);
  }
  const uncertainty = partOf(estimation, "uncertainty");
  const errors = uncertainty ? [`standard errors are ${errorsInWords(uncertainty)}`] : [];
  const outcomes = rows.map(({ outcome }) => outcome);
  const columns: NamedVector[] = [
    ...(outcomes[0] === undefined ? [] : [["level", fromValues(outcomes, "string")] as const]),
    ...keys,
    ...figures.map((name) => [name, floatVector(Float64Array.from(rows, (row) => row[name] as number))] as const),
  ];
  return withRowCounts(frameOf<Result>(makeTable(columns, { title: [...title, ...errors].join("; ") })), counts);
}
