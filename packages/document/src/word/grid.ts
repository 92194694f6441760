import { type IParagraphOptions, type ITableCellOptions, Paragraph, Table, TableCell, TableRow } from "docx";
import type { WordContext } from "./context.ts";

/** The room between columns, in digits. */
export const GAP = 2;
/** A table of no more rows than this is kept on one page. */
const SHORT = 20;
/** A row of more lines may run on to the next page. Word cuts off one that may not, if it is taller than a page. */
const MOST_LINES = 12;

export const RULE = { style: "single", size: 4, color: "000000" } as const;
const OUTER_RULE = { ...RULE, size: 8 } as const;
const NO_RULE = { style: "none", size: 0, color: "auto" } as const;

export interface GridCell {
  readonly paragraph: IParagraphOptions;
  /** Its words, if they could be many. */
  readonly text?: string;
  readonly span?: number;
  readonly borders?: ITableCellOptions["borders"];
}

export interface GridRow {
  readonly cells: readonly GridCell[];
  readonly isHead?: boolean;
  /** Whether no page may end between it and the next. */
  readonly holdsNext?: boolean;
}

export interface Grid {
  readonly rows: readonly GridRow[];
  /** In digits, with the gap. */
  readonly widths: readonly number[];
  readonly style: { readonly id: string; readonly size: number };
  readonly ruled: boolean;
  readonly hasNotes: boolean;
}

/** A digit of Times is half as wide as its size. */
export function digitTwips({ size }: Grid["style"]): number {
  return size * 5;
}

function lineCount(text: string, width: number): number {
  return text.split("\n").reduce((total, line) => total + Math.ceil((line.length || 1) / Math.max(1, width)), 0);
}

/** A table with rules above and below, as journals set it, whose heads are repeated on each page. */
export function gridTable({ rows, widths, style, ruled, hasNotes }: Grid, context: WordContext): Table {
  const digit = digitTwips(style);
  const columnWidths = widths.map((width) => Math.floor(width * digit));
  const across = (start: number, count: number): number =>
    columnWidths.slice(start, start + count).reduce((a, b) => a + b, 0);
  const tableRows = rows.map(({ cells, isHead = false, holdsNext }, i) => {
    const isLast = i === rows.length - 1;
    const keepNext = isLast ? hasNotes : isHead || holdsNext || rows.length <= SHORT || i === rows.length - 2;
    let start = 0;
    const children = cells.map(({ paragraph, span = 1, borders }) => {
      start += span;
      return new TableCell({
        children: [new Paragraph({ style: style.id, ...(keepNext && { keepNext }), ...paragraph })],
        width: { size: across(start - span, span), type: "dxa" },
        ...(span > 1 && { columnSpan: span }),
        ...(isHead && { verticalAlign: "bottom" }),
        ...(borders && { borders }),
      });
    });
    const cantSplit = cells.every(({ text = "" }, j) => lineCount(text, widths[j]! - GAP) <= MOST_LINES);
    return new TableRow({ children, ...(cantSplit && { cantSplit }), ...(isHead && { tableHeader: true }) });
  });
  const outer = ruled ? OUTER_RULE : NO_RULE;
  // The margins take less than the gap, which leaves room for text that is wider than it was reckoned.
  const margin = Math.round(0.3 * GAP * digit);
  return new Table({
    rows: tableRows,
    columnWidths,
    layout: "fixed",
    width: { size: across(0, widths.length), type: "dxa" },
    indent: { size: context.indent, type: "dxa" },
    margins: { left: margin, right: margin },
    tableLook: { firstRow: rows[0]?.isHead ?? false, noHBand: true, noVBand: true },
    borders: {
      top: outer,
      bottom: outer,
      left: NO_RULE,
      right: NO_RULE,
      insideHorizontal: NO_RULE,
      insideVertical: NO_RULE,
    },
  });
}

/** Word would join two tables that touch, and sets text hard against one. */
export function tableGap(): Paragraph {
  return new Paragraph({ style: "TableGap" });
}
