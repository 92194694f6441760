/**
 * How a column's values are written: `"percent"` (0.256 as `25.6%`), `"pValue"` (`0.035`, `<0.001`), a number of
 * decimals in fixed notation, or a function, which is not called for a missing value.
 */
export type ColumnFormat<Value = number> =
  | "percent"
  | "pValue"
  | { readonly decimals: number }
  // As a method, it may declare a narrower value than an untyped column has.
  | { write(value: Value): string }["write"];

/** How a result is written as Markdown, HTML or LaTeX. */
export interface TableOptions<Row = Record<string, number>> {
  /** Decimal places for floats, in every column or by name. A p-value below the last place is written as `<0.01`. */
  readonly digits?: number | Readonly<Record<string, number>> | undefined;
  /** The format of each column that is named. It comes before `digits`. */
  readonly format?: { readonly [Name in keyof Row]?: ColumnFormat<NonNullable<Row[Name]>> | undefined } | undefined;
  /** The text of a missing value. Default `"NA"`. */
  readonly missing?: string | undefined;
  /** The table's caption, or `null` for none. Default: a frame's title. */
  readonly caption?: string | null | undefined;
  /** Whether a variable that has a label goes by it instead of its name. Default false. */
  readonly labels?: boolean | undefined;
}

/** How a result is written as text. */
export interface TextOptions<Row = Record<string, number>> extends TableOptions<Row> {
  /** The width to fit. Default: the terminal's, or 80. */
  readonly width?: number | undefined;
  /** Whether to show all of a long result, and not only its beginning. Default false. */
  readonly whole?: boolean | undefined;
}

/** What `toLatex` takes beside a result's other options. */
export interface LatexOptions {
  /** How many digits a line of the page holds. Default 65, as in an `article`. `Infinity` keeps a table in one piece. */
  readonly width?: number | undefined;
}
