import type { AnyRow, DataFrame, TableOptions } from "@ogive/data-frame";
import { frameOf, noSuchColumn, type Table } from "@ogive/data-frame/internal";
import { terminalWidth } from "@ogive/display/internal";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { Frame, Observations, Values } from "../input/types.ts";
import { Printable } from "../print/printable.ts";
import { readTable } from "./kind.ts";
import type { VariableProfiles } from "./profile.ts";
import { summarize, type SummaryData } from "./summary-data.ts";
import { kindTable, type VariableJson, variablesJson } from "./summary-tables.ts";
import { summaryText } from "./summary-text.ts";

/** The options of {@link summary}. */
export interface SummaryOptions<Name extends string = string> {
  /** The column or columns whose values make the groups. Groups are sorted, with missing last. */
  by?: Name | readonly Name[] | undefined;
}

/** How a summary is printed. */
export interface SummaryPrintOptions {
  /** The width to fit: by default the terminal's, or 80. */
  width?: number | undefined;
  /** Significant digits; 4 by default. */
  digits?: number | undefined;
  /** The most groups to show; 20 by default. */
  groups?: number | undefined;
}

/** A summary as JSON. With groups, `variables` has an entry, with its `group`, for each variable in each group. */
export type SummaryJson = { rows: number; title?: string; by?: string[]; variables: VariableJson[] };

type Row<Keys, Fields> = Keys & { variable: string; n: number; missing: number } & Fields;
type NumericField = "mean" | "sd" | "se" | "min" | "p25" | "median" | "p75" | "max" | "skewness" | "kurtosis";

const KINDS = ["numeric", "text", "boolean", "temporal", "object"] as const;

/** A description of every column, as a frame for each kind of column. A statistic that is undefined is missing. */
export class Summary<Keys = unknown> extends Printable {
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

  /** The report that `console.log` shows. */
  toString(options: SummaryPrintOptions = {}): string {
    checkOptions(options, ["width", "digits", "groups"], "toString");
    return summaryText(this.#data, {
      width: Math.min(1e6, checkInteger(options.width ?? terminalWidth(), "width", { min: 1, infinite: true })),
      digits: checkInteger(options.digits ?? 4, "digits", { min: 1, max: 15 }),
      groups: checkInteger(options.groups ?? 20, "groups", { min: 1, infinite: true }),
    });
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

  /** A Markdown table for each kind of column that there is. */
  toMarkdown(options: TableOptions = {}): string {
    return this.#publish("toMarkdown", options);
  }

  /** An HTML table for each kind of column that there is. */
  toHtml(options: TableOptions = {}): string {
    return this.#publish("toHtml", options);
  }

  /** A LaTeX table for each kind of column that there is. */
  toLatex(options: TableOptions = {}): string {
    return this.#publish("toLatex", options);
  }

  #publish(format: "toMarkdown" | "toHtml" | "toLatex", options: TableOptions): string {
    checkOptions(options, ["digits", "missing", "caption", "labels"], format);
    const { digits = 2, labels, caption = this.#data.title } = options;
    const heading = ({ name, vector }: VariableProfiles): string =>
      ((labels && vector.label) || name) + (vector.unit ? ` (${vector.unit})` : "");
    const tables = KINDS.map((kind) => kindTable(this.#data, kind, heading));
    const known = tables.flatMap(({ columns }) => [...columns.keys()]);
    if (typeof digits === "object")
      for (const name in digits) if (!known.includes(name)) throw noSuchColumn(name, new Set(known));
    const digitsFor = ({ columns }: Table): TableOptions["digits"] =>
      typeof digits === "object"
        ? Object.fromEntries(Object.entries(digits).filter(([name]) => columns.has(name)))
        : digits;
    return tables
      .filter(({ nrow }) => nrow > 0)
      .map((table, i) =>
        frameOf(table)[format]({ ...options, digits: digitsFor(table), caption: i === 0 ? caption : null }),
      )
      .join("\n\n");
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
export function summary<S, Name extends keyof S & string = never>(
  frame: DataFrame<S>,
  options?: SummaryOptions<Name>,
): Summary<Pick<S, Name>>;
export function summary(data: Values | Exclude<Observations, Frame>): Summary;
export function summary(data: unknown, options: SummaryOptions = {}): Summary<AnyRow> {
  checkOptions(options, ["by"], "summary");
  return new Summary(summarize(readTable(data), [options.by ?? []].flat()));
}
