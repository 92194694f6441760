/** What a result shows. All text in it is plain: each writer escapes it. */
export type Document = readonly Block[];

export type Block = Heading | Paragraph | TableBlock;

interface Placed {
  /** In text, no blank line comes before it. */
  readonly tight?: boolean;
  /** In text, the spaces before each of its lines. */
  readonly indent?: number;
}

interface Prose extends Placed {
  /** In text, whether a long line is broken at the width. */
  readonly wrap?: boolean;
}

/** The name of a result or of a part of one. It is no section of the page that it is put in. */
export interface Heading extends Prose {
  readonly kind: "heading";
  readonly text: string;
}

/** Lines that stay apart in every form. */
export interface Paragraph extends Prose {
  readonly kind: "paragraph";
  readonly lines: readonly string[];
}

/** Null is a missing value. */
export type Cell = string | null;

export interface TableColumn {
  /** A table in which no column has one has no row of headings. */
  readonly heading?: string;
  readonly cells: readonly Cell[];
  /**
   * `"decimal"` lines up the points of each cell's first number, as in `12.5 (3.1)` over `<0.001`, at the right.
   * `"centered"` does so in the middle. Default `"left"`.
   */
  readonly align?: "left" | "right" | "decimal" | "centered";
  /** Whether its cells are drawings made of characters, in which every space counts. */
  readonly drawn?: boolean;
}

/** A heading over `count` columns, from the one at `start`. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly count: number;
}

export interface RowStyle {
  /** How many steps its first cell is set in by, as a level is under its variable. */
  readonly indent?: number;
  /** Whether its first cell names the group of rows that follows. */
  readonly group?: boolean;
  readonly ruleAbove?: boolean;
  /** Whether it goes on from the row above, as a standard error does, so that no page ends between them. */
  readonly continues?: boolean;
}

export interface TableBlock extends Placed {
  readonly kind: "table";
  readonly columns: readonly TableColumn[];
  /** In LaTeX it makes the whole result a numbered float, so the name of a mere part is a heading. */
  readonly caption?: string | undefined;
  /** From left to right, with none over another. */
  readonly spans?: readonly Span[];
  /** By the row's position. */
  readonly rows?: readonly (RowStyle | undefined)[];
  readonly notes?: readonly string[];
  /** How many columns name the rows. If it is given, text that is too wide goes on below, with these repeated. */
  readonly stub?: number;
  /**
   * Whether it is broken to fit a page: its headings and the labels of its one stub column into lines, and in LaTeX
   * its rows into pages.
   */
  readonly wraps?: boolean;
  /** Whether text and HTML draw rules, as LaTeX always does. */
  readonly ruled?: boolean;
  /** In text, the spaces between columns. Default 2. */
  readonly gap?: number;
}

export function heading(text: string, layout: Prose = {}): Heading {
  return { kind: "heading", text, ...layout };
}

/** With no lines it is left out. */
export function paragraph(lines: readonly string[], layout: Prose = {}): Paragraph {
  return { kind: "paragraph", lines, ...layout };
}

export function table(columns: readonly TableColumn[], layout: Omit<TableBlock, "kind" | "columns"> = {}): TableBlock {
  return { kind: "table", columns, ...layout };
}

/** A table with no headings, of labels and what they stand for. */
export function facts(
  rows: readonly (readonly [label: string, text: Cell])[],
  layout: Omit<TableBlock, "kind" | "columns"> & Pick<TableColumn, "align"> = {},
): TableBlock {
  const { align = "left", ...rest } = layout;
  return table([{ cells: rows.map(([label]) => label) }, { cells: rows.map(([, text]) => text), align }], rest);
}

export function hasHeadings({ columns }: TableBlock): boolean {
  return columns.some((column) => column.heading !== undefined);
}

export function rowCount({ columns }: TableBlock): number {
  return columns[0]?.cells.length ?? 0;
}

/** The spans, with an empty one over each column that has none. */
export function spanRow({ columns, spans = [] }: TableBlock): Span[] {
  return columns.flatMap((_, j) => {
    const span = spans.find(({ start, count }) => start <= j && j < start + count);
    return span === undefined ? [{ text: "", start: j, count: 1 }] : span.start === j ? [span] : [];
  });
}
