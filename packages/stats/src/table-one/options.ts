import type { ColumnSelector } from "@ogive/data-frame/internal";
import type { Numbers, RandomOptions, WarningOptions } from "@ogive/numeric";

type Names<Name, Listed> = Name | ColumnSelector | readonly (Listed | ColumnSelector)[];

/** The options of {@link tableOne}. `random` is for Fisher's test of a table that is too large to enumerate. */
export interface TableOneOptions<Name extends string = string, Listed extends string = Name>
  extends RandomOptions, WarningOptions {
  /** The column whose groups stand side by side. */
  by?: Name;
  /** The rows, in order. By default they are all the other columns, without identifiers and free text. */
  variables?: Names<Name, Listed>;
  /** The numbers to give as a median with quartiles, and to compare by ranks. */
  medians?: Names<Name, Listed>;
  /** The numbers or dates to count by level, such as a stage coded 1 to 4. */
  categorical?: Names<Name, Listed>;
  /** Whether to give a p-value for each variable. Default true. */
  tests?: boolean;
  /** Whether to give standardised mean differences. Default true. */
  smd?: boolean;
  /** The group that comes first, and that standardised differences are taken from. Between two groups they get a sign. */
  reference?: string | number | bigint | boolean | Date;
  /** Whether to add a column for all groups together. Default true. */
  overall?: boolean;
  /** Whether rows with no group get a column, which is in no comparison. By default they are left out. */
  missingGroup?: boolean;
  /** A weight for each row, or the name of the column that holds them. */
  weights?: Name | Numbers;
  /** `"probability"`, the default, is for sampling and propensity weights. A `"frequency"` says how often a row occurred. */
  weightType?: "probability" | "frequency";
}

export const TABLE_ONE_OPTIONS: readonly (keyof TableOneOptions)[] = [
  "by",
  "variables",
  "medians",
  "categorical",
  "tests",
  "smd",
  "reference",
  "overall",
  "missingGroup",
  "weights",
  "weightType",
  "random",
  "onWarning",
];
