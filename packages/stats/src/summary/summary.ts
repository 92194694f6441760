import type { AnyRow, DataFrame } from "@ogive/data-frame";
import { chooseColumns, type ColumnChoice, frameOf, type KnownColumns, type Picked } from "@ogive/data-frame/internal";
import type { TableOptions, TextOptions } from "@ogive/display";
import type { Document, Form, View } from "@ogive/display/internal";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { Frame, Observations, Values } from "../input/types.ts";
import { Result } from "../print/result.ts";
import { readTable } from "./kind.ts";
import { summarize, type SummaryData } from "./summary-data.ts";
import { summaryDocument } from "./summary-document.ts";
import { kindTable, type VariableJson, variablesJson } from "./summary-tables.ts";

/** The options of {@link summary}. */
export interface SummaryOptions<By = ColumnChoice | readonly ColumnChoice[]> {
  /** The column or columns whose values make the groups. Groups are sorted, with missing last. */
  by?: By | undefined;
}

/** How a summary is printed. */
export interface SummaryPrintOptions extends TextOptions {
  /** Significant digits; by default 4, or all of a number that has at most four decimals. */
  digits?: number | undefined;
  /** The most groups to show; 20 by default. */
  groups?: number | undefined;
}

/** A summary as JSON. With groups, `variables` has an entry, with its `group`, for each variable in each group. */
export type SummaryJson = { rows: number; title?: string; by?: string[]; variables: VariableJson[] };

type Row<Keys, Fields> = Keys & { variable: string; n: number; missing: number } & Fields;
type NumericField = "mean" | "sd" | "se" | "min" | "p25" | "median" | "p75" | "max" | "skewness" | "kurtosis";

/** A description of every column, as a frame for each kind of column. A statistic that is undefined is missing. */
export class Summary<Keys = unknown> extends Result<TableOptions, SummaryPrintOptions> {
  /** The number of rows that were summarised. */
  readonly rows: number;
  /** Numbers: their moments and quartiles. Skewness and kurtosis are of type 2. */
  readonly numeric: DataFrame<Row<Keys, Record<NumericField, number | null>>>;
  /** Strings and categories. Lengths are in code points, and `top` is the most frequent value. */
  readonly text: DataFrame<
    Row<Keys, { unique: number; minLength: number | null; maxLength: number | null; top: string | null }>
  >;
  /** Booleans. `proportion` is the share that is true. */
  readonly boolean: DataFrame<Row<Keys, { true: number; false: number; proportion: number | null }>>;
  /** Dates and times. */
  readonly temporal: DataFrame<Row<Keys, { unique: number; start: Date | null; end: Date | null }>>;
  readonly #data: SummaryData;

  /** @internal */
  constructor(data: SummaryData) {
    super();
    this.rows = data.rows;
    this.numeric = frameOf(kindTable(data, "numeric"));
    this.text = frameOf(kindTable(data, "text"));
    this.boolean = frameOf(kindTable(data, "boolean"));
    this.temporal = frameOf(kindTable(data, "temporal"));
    this.#data = data;
  }

  override toJSON(): SummaryJson {
    const { rows, title, keys } = this.#data;
    return {
      rows,
      ...(title && { title }),
      ...(keys.columns.size > 0 && { by: [...keys.columns.keys()] }),
      variables: variablesJson(this.#data),
    };
  }

  protected override ownOptions(form: Form): string[] {
    return form === "text" ? ["groups"] : [];
  }

  protected toDocument(view: View<SummaryPrintOptions>): Document {
    const { digits, groups = view.brief ? 20 : Infinity } = view.options;
    const isSignificant = view.form === "text" && digits !== undefined;
    return summaryDocument(this.#data, {
      view,
      significant: isSignificant ? checkInteger(digits, "digits", { min: 1, max: 15 }) : undefined,
      groups: checkInteger(groups, "groups", { min: 1, infinite: true }),
    });
  }
}

/**
 * Describes every column of a frame, or one sample, as suits its type. Missing values are counted and skipped.
 *
 * @example
 * const plants = dataFrame({ kind: ["a", "a", "b"], height: [1.5, 2.5, null] });
 * summary(plants).numeric.col("mean"); // => [2]
 * summary(plants, { by: "kind" }).numeric.col("missing"); // => [0, 1]
 */
export function summary<S, K extends ColumnChoice = never>(
  frame: DataFrame<S>,
  options?: SummaryOptions<KnownColumns<K, S>>,
): Summary<Picked<S, K>>;
export function summary(data: Values | Exclude<Observations, Frame>): Summary;
export function summary(data: unknown, options: SummaryOptions = {}): Summary<AnyRow> {
  checkOptions(options, ["by"], "summary");
  const table = readTable(data);
  return new Summary(summarize(table, chooseColumns(table.columns, options.by ?? [], "by")));
}
