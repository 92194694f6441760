import {
  alignDecimals,
  type Block,
  hasDecimals,
  hasHeadings,
  rowCount,
  spanRow,
  type TableBlock,
  type TableColumn,
} from "@ogive/display/internal";
import { type FileChild, Paragraph } from "docx";
import { naturalWidth, type Piece, piecesOf, shareWidths, textWidth } from "../fit-table.ts";
import type { WordContext } from "./context.ts";
import { digitTwips, GAP, type Grid, type GridCell, type GridRow, gridTable, RULE, tableGap } from "./grid.ts";
import { textRuns } from "./runs.ts";
import { TABLE_STYLES } from "./styles.ts";

/** Bold type is wider. */
const BOLD = 1.1;
/** A digit of the type that drawings are set in, as a multiple of the usual one. */
const MONOSPACED = 1.25;
const SIGNS = [
  [".,;: ", 0.5],
  ["()[]-ᵃᵇᶜᵈᵉᶠᵍʰ", 0.67],
  ["e", 0.89],
  ["<>+", 1.13],
  ["NA", 1.44],
  ["%", 1.67],
] as const;

function alignmentOf({ align = "left" }: TableColumn): "left" | "right" | "center" {
  return align === "left" ? "left" : align === "centered" ? "center" : "right";
}

function headRows(table: TableBlock): GridRow[] {
  const bold = { bold: true };
  // The rule is the paragraph's, so that those of neighbours do not run together.
  const spans = spanRow(table).map(({ text, count }): GridCell => {
    const border = text ? { border: { bottom: { ...RULE, space: 1 } } } : {};
    return { span: count, paragraph: { children: textRuns(text, bold), alignment: "center", ...border } };
  });
  const headings = table.columns.map((column) => ({
    paragraph: { children: textRuns(column.heading ?? "", bold), alignment: alignmentOf(column) },
    borders: { bottom: RULE },
  }));
  const rows = [...(table.spans?.length ? [spans] : []), ...(hasHeadings(table) ? [headings] : [])];
  return rows.map((cells) => ({ cells, isHead: true }));
}

/** The width of a number and what stands around it, in digits of Times. */
function numberWidth(text: string): number {
  return Array.from(text).reduce((total, sign) => total + (SIGNS.find(([signs]) => signs.includes(sign))?.[1] ?? 1), 0);
}

/** Points are lined up by indents. A decimal tab would look for the comma, on a machine set to German. */
function columnCells(table: TableBlock, j: number, width: number, digit: number): GridCell[] {
  const { columns, rows = [] } = table;
  const column = columns[j]!;
  const aligned = hasDecimals(column) ? alignDecimals(column, numberWidth) : undefined;
  const margin = aligned && column.align === "centered" ? Math.max(0, width - GAP - aligned.width) / 2 : 0;
  return column.cells.map((cell, i) => {
    const { indent: steps = 0, group, ruleAbove } = rows[i] ?? {};
    const after = aligned && cell ? margin + aligned.width - aligned.indents[i]! - numberWidth(cell) : 0;
    const [left, right] = [j === 0 ? 2 * steps * digit : 0, Math.round(after * digit)];
    const look = { ...(j === 0 && group && { bold: true }), ...(column.drawn && { font: "Courier New" }) };
    const indent = left > 0 ? { indent: { left } } : right > 0 ? { indent: { right } } : {};
    return {
      text: cell ?? "",
      paragraph: {
        children: textRuns(cell ?? "", look),
        alignment: aligned ? "right" : alignmentOf(column),
        ...indent,
      },
      ...(ruleAbove && { borders: { top: RULE } }),
    };
  });
}

function gridOf({ table, widths: least }: Piece, style: Grid["style"], room: number): Grid {
  const { columns, rows = [] } = table;
  const widest = ({ cells, heading = "", drawn }: TableColumn, j: number): number =>
    cells.reduce(
      (most, cell, i) => {
        const { indent = 0, group } = (j === 0 && rows[i]) || {};
        const width = drawn ? MONOSPACED * (cell ?? "").length : textWidth(cell ?? "") * (group ? BOLD : 1);
        return Math.max(most, 2 * indent + width);
      },
      BOLD * textWidth(heading),
    );
  const withGap = (width: number): number => width + GAP;
  const widths = shareWidths(least.map(withGap), columns.map(widest).map(withGap), room);
  const cells = columns.map((_, j) => columnCells(table, j, widths[j]!, digitTwips(style)));
  const body = Array.from({ length: rowCount(table) }, (_, i) => ({
    cells: cells.map((column) => column[i]!),
    holdsNext: Boolean(rows[i + 1]?.continues || (rows[i + 1]?.indent ?? 0) > (rows[i]?.indent ?? 0)),
  }));
  const ruled = Boolean(table.ruled || hasHeadings(table));
  return { rows: [...headRows(table), ...body], widths, style, ruled, hasNotes: Boolean(table.notes?.length) };
}

/** In the largest type in which it fits, or else in the largest that needs the fewest pieces. */
function tableBlocks(table: TableBlock, context: WordContext): FileChild[] {
  if (table.columns.length === 0) return [];
  const roomIn = (style: Grid["style"]): number => (context.width - context.indent) / digitTwips(style);
  const fitting = TABLE_STYLES.slice(0, 2).find((style) => naturalWidth(table, GAP) <= roomIn(style));
  const { style, pieces } = (fitting ? [fitting] : TABLE_STYLES.slice(1))
    .map((each) => ({ style: each, pieces: piecesOf(table, roomIn(each), GAP) }))
    .reduce((best, other) => (other.pieces.length < best.pieces.length ? other : best));
  const line = (id: string, text: string, keepNext?: boolean): Paragraph =>
    new Paragraph({ style: id, children: textRuns(text), indent: { left: context.indent }, keepNext });
  return pieces.flatMap((piece, i) => {
    const { caption, notes = [] } = piece.table;
    return [
      ...(caption ? [line("TableCaption", caption)] : i > 0 ? [line("ResultText", "(continued)", true)] : []),
      gridTable(gridOf(piece, style, roomIn(style)), context),
      notes.length > 0 ? line("TableNote", notes.join("\n")) : tableGap(),
    ];
  });
}

export function resultBlocks(blocks: readonly Block[], context: WordContext): FileChild[] {
  return blocks.flatMap((block, i) => {
    if (block.kind === "table") return tableBlocks(block, context);
    const [style, text] =
      block.kind === "heading" ? ["ResultTitle", block.text] : ["ResultText", block.lines.join("\n")];
    const keepNext = block.kind === "heading" || blocks[i + 1]?.kind === "table";
    return new Paragraph({ style, children: textRuns(text), indent: { left: context.indent }, keepNext });
  });
}
