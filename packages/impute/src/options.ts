import type { RandomOptions, WarningOptions } from "@ogive/numeric/internal";

/**
 * How a column is filled in. `"pmm"` is predictive mean matching, and `"normal"` a linear regression's prediction plus
 * noise. `"logistic"`, `"ordinal"` and `"multinomial"` are regressions for categories. `"sample"` draws from the observed
 * values with no predictors, and `"none"` leaves the column as it is.
 */
export type ImputeMethod = "pmm" | "normal" | "logistic" | "ordinal" | "multinomial" | "sample" | "none";

export const METHODS: readonly ImputeMethod[] = [
  "pmm",
  "normal",
  "logistic",
  "ordinal",
  "multinomial",
  "sample",
  "none",
];

/** How many passes over the incomplete columns are done, of all the imputations together. */
export interface ImputeProgress {
  readonly done: number;
  readonly total: number;
}

/** Options of `impute`. */
export interface ImputeOptions<N extends string = string, Methods = Partial<Record<N, ImputeMethod>>>
  extends RandomOptions, WarningOptions {
  /** How many completed frames to make. Default 20. */
  imputations?: number;
  /** How many passes over the incomplete columns each one takes. Default 10. */
  iterations?: number;
  /** By column. Default `"pmm"` for numbers and times, `"logistic"` for two levels, and `"ordinal"` or `"multinomial"` for more. */
  methods?: Methods;
  /** The columns to predict from: one list for all, or lists by column. Default: all but identifiers and free text. */
  predictors?: readonly N[] | Readonly<Record<string, readonly N[]>>;
  /** Called after each pass. */
  onProgress?: (progress: ImputeProgress) => void;
}
