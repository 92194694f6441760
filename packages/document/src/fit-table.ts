import { type Panel, panelsOf, proportionalWidth, type TableBlock, wholePanel, widthOf } from "@ogive/display/internal";

// All widths are in digits.

/** Longer text is broken into lines, unless there is room for it. */
const LONGEST_CELL = 32;

/** Some of a table's columns, which fit across a page. */
export interface Piece {
  readonly table: TableBlock;
  readonly widths: readonly number[];
}

/** With some to spare for the widest letters, so that no word is broken. */
export function textWidth(text: string): number {
  const signs = [[/[MW@—▁-█]/g, 1.6]] as const;
  return text.split("\n").reduce((most, line) => Math.max(most, proportionalWidth(line, signs)), 0);
}

function measure(text: string): number {
  return Math.min(LONGEST_CELL, textWidth(text));
}

/** The width of a table in one piece. */
export function naturalWidth(table: TableBlock, gap: number): number {
  return widthOf(wholePanel(table, { width: Infinity, gap, measure }), gap) + gap;
}

function pieceOf(table: TableBlock, panel: Panel): Piece {
  const columns = panel.flatMap((span) => span.columns);
  const spans = panel.flatMap(({ lines, columns: under }) => {
    const { at } = under[0]!;
    const text = table.spans?.find(({ start, count }) => start <= at && at < start + count)?.text;
    return text && lines.length > 0 ? [{ text, start: columns.indexOf(under[0]!), count: under.length }] : [];
  });
  return {
    table: { ...table, columns: columns.map(({ at }) => table.columns[at]!), spans },
    widths: columns.map(({ width }) => width),
  };
}

/** A table as pieces to go one under another, each with the columns that name the rows. No column is left out. */
export function piecesOf(table: TableBlock, width: number, gap: number): Piece[] {
  const panels = panelsOf(table, table.stub ?? 1, { width: width - gap, gap, measure });
  return panels.map((panel, i) => {
    const piece = pieceOf(table, panel);
    const [caption, notes] = [i === 0 ? table.caption : "", i === panels.length - 1 ? (table.notes ?? []) : []];
    return { ...piece, table: { ...piece.table, caption, notes } };
  });
}

/** Widths that fill at most `room`. Each column has its `least`, and shares what is left until it has its `most`. */
export function shareWidths(least: readonly number[], most: readonly number[], room: number): number[] {
  const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  if (sum(least) >= room) return least.map((width) => (width * room) / sum(least));
  const wants = least.map((width, j) => Math.max(0, most[j]! - width));
  const share = Math.min(1, (room - sum(least)) / (sum(wants) || 1));
  return least.map((width, j) => width + share * wants[j]!);
}
