import { hasHeadings, rowCount, type TableBlock } from "../document/blocks.ts";
import { escapeTerminal } from "../text/escape.ts";
import { breakText, wrapText } from "../text/lay-out.ts";
import { displayWidth, pad, truncate, widest } from "../text/width.ts";
import { alignDecimals, hasDecimals, sideOf } from "./decimals.ts";
import { type Page, type Panel, panelsOf, type SetColumn, wholePanel, widthOf } from "./panels.ts";

/** Lines of one width. */
interface Box {
  readonly lines: readonly string[];
  readonly width: number;
}

function escaped(table: TableBlock): TableBlock {
  const columns = table.columns.map(({ heading, cells, ...rest }) => ({
    ...rest,
    ...(heading !== undefined && { heading: escapeTerminal(heading) }),
    cells: cells.map((cell) => escapeTerminal(cell ?? "")),
  }));
  return { ...table, columns, spans: table.spans?.map((span) => ({ ...span, text: escapeTerminal(span.text) })) ?? [] };
}

function pageOf({ gap = 2 }: TableBlock, width: number): Page {
  return { width, gap, measure: displayWidth };
}

/** The width that a table takes as text, if it is not wrapped. */
export function tableWidth(table: TableBlock): number {
  const page = pageOf(table, Infinity);
  return widthOf(wholePanel(escaped(table), page), page.gap);
}

function centered(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - displayWidth(text)) >> 1) + text;
}

/** Boxes side by side, level at their tops or at their feet. */
function beside(boxes: readonly Box[], gap: number, level: "top" | "foot"): string[] {
  const height = boxes.reduce((most, { lines }) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, i) =>
    boxes
      .map(({ lines, width }) => pad(lines[level === "top" ? i : i - height + lines.length] ?? "", width))
      .join(" ".repeat(gap))
      .trimEnd(),
  );
}

/** The lines of a column's heading, and then those of each cell. */
function linesOf(table: TableBlock, { at, width, heading }: SetColumn): string[][] {
  const column = table.columns[at]!;
  if (hasDecimals(column)) {
    const aligned = alignDecimals(column, displayWidth);
    const isCentered = column.align === "centered";
    const margin = (width - aligned.width) >> Number(isCentered);
    const cells = column.cells.map((cell, i) => [" ".repeat(margin + aligned.indents[i]!) + cell]);
    return [heading.map((line) => (isCentered ? centered(line, width) : pad(line, width, "right"))), ...cells];
  }
  const cells = column.cells.map((cell, i) => {
    const indent = at === 0 ? "  ".repeat(table.rows?.[i]?.indent ?? 0) : "";
    if (!table.wraps || displayWidth(indent + cell) <= width) return [indent + cell];
    return breakText(cell!, width - indent.length - 1).map((line, k) => (k > 0 ? " " : "") + indent + line);
  });
  return [heading, ...cells].map((lines) => lines.map((line) => pad(line, width, sideOf(column))));
}

/** A number with its end cut off would be misread, so it is the stub that gives way in a panel that is too wide. */
function boxesOf(table: TableBlock, panel: Panel, { width, gap }: Page): Box[][] {
  const { stub = 0, wraps } = table;
  const isTooWide = !wraps && widthOf(panel, gap) > width;
  const share = Math.max(1, Math.floor((width - widthOf(panel.slice(stub), gap)) / stub) - gap);
  return panel
    .flatMap(({ columns }) => columns)
    .map((column) => {
      const cells = linesOf(table, column);
      if (!isTooWide || column.at >= stub) return cells.map((lines) => ({ lines, width: column.width }));
      const cut = cells.map(([line]) => truncate(line!.trimEnd(), share));
      const narrowed = widest(cut);
      return cut.map((line) => ({ lines: [line], width: narrowed }));
    });
}

function panelLines(table: TableBlock, panel: Panel, page: Page): string[] {
  const { rows = [], ruled } = table;
  const { gap } = page;
  const boxes = boxesOf(table, panel, page);
  const row = (i: number): Box[] => boxes.map((column) => column[i]!);
  let next = 0;
  const spans = panel.map(({ lines, columns }): Box => {
    const width = columns.reduce((total) => total + gap + boxes[next++]![0]!.width, -gap);
    return { width, lines: lines.length > 0 ? [...lines.map((line) => centered(line, width)), "─".repeat(width)] : [] };
  });
  const rule =
    ruled || rows.some((style) => style?.ruleAbove)
      ? "─".repeat(spans.reduce((total, { width }) => total + gap + width, -gap))
      : "";
  return [
    ...beside(spans, gap, "foot"),
    ...(hasHeadings(table) ? beside(row(0), gap, "foot") : []),
    ...(ruled ? [rule] : []),
    ...Array.from({ length: rowCount(table) }, (_, i) => [
      ...(rows[i]?.ruleAbove ? [rule] : []),
      ...beside(row(i + 1), gap, "top"),
    ]).flat(),
    ...(ruled && table.notes?.length ? [rule] : []),
  ];
}

export function tableLines(table: TableBlock, width: number): string[] {
  const wrapped = (text: string): string[] => (table.wraps ? breakText : wrapText)(escapeTerminal(text), width);
  const [safe, page] = [escaped(table), pageOf(table, width)];
  const panels = table.stub === undefined ? [wholePanel(safe, page)] : panelsOf(safe, table.stub, page);
  return [
    ...(table.caption ? wrapped(table.caption) : []),
    ...panels.flatMap((panel, i) => [...(i > 0 ? [""] : []), ...panelLines(safe, panel, page)]),
    ...(table.notes ?? []).flatMap(wrapped),
  ];
}
