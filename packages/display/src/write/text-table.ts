import { hasHeadings, spanRow, type TableBlock } from "../document/blocks.ts";
import { escapeTerminal } from "../text/escape.ts";
import { layOut, type TextColumn, wrapText } from "../text/lay-out.ts";
import { displayWidth, pad, truncate, widest } from "../text/width.ts";
import { decimalPadding, sideOf } from "./decimal-padding.ts";

interface SetColumn extends TextColumn {
  /** Its position in the table. */
  readonly at: number;
  readonly width: number;
}

function setColumns(table: TableBlock): SetColumn[] {
  const { gap = 2, rows = [], spans = [] } = table;
  const headed = hasHeadings(table);
  const columns = table.columns.map((column, at) => {
    const padding = decimalPadding(column, displayWidth);
    const cells = column.cells.map(
      (cell, i) =>
        "  ".repeat(at === 0 ? (rows[i]?.indent ?? 0) : 0) + escapeTerminal(cell ?? "") + " ".repeat(padding[i] ?? 0),
    );
    const lines = headed ? [escapeTerminal(column.heading ?? ""), ...cells] : cells;
    return { at, lines, align: sideOf(column), width: widest(lines) };
  });
  for (const { text, start, count } of spans) {
    const lacking = displayWidth(escapeTerminal(text)) - totalWidth(columns.slice(start, start + count), gap);
    columns[start]!.width += Math.max(0, lacking);
  }
  return columns;
}

function totalWidth(columns: readonly SetColumn[], gap: number): number {
  return columns.reduce((total, { width }) => total + gap + width, -gap);
}

/** The width that a table takes as text, if it is not wrapped. */
export function tableWidth(table: TableBlock): number {
  return totalWidth(setColumns(table), table.gap ?? 2);
}

/** Sets of columns that fit `width`, each with the stub at its left and as many of the others as fit. */
function panelsOf(table: TableBlock, width: number): SetColumn[][] {
  const { gap = 2 } = table;
  const columns = setColumns(table);
  if (table.stub === undefined) return [columns];
  const stub = columns.slice(0, table.stub);
  const panels: SetColumn[][] = [[]];
  for (const { start, count } of spanRow(table).filter(({ start }) => start >= stub.length)) {
    const [panel, together] = [panels.at(-1)!, columns.slice(start, start + count)];
    if (panel.length > 0 && totalWidth([...stub, ...panel, ...together], gap) > width) panels.push(together);
    else panel.push(...together);
  }
  // A number with its end cut off would be misread, so it is the stub that gives way.
  return panels.map((panel) => {
    if (totalWidth([...stub, ...panel], gap) <= width) return [...stub, ...panel];
    const share = Math.max(1, Math.floor((width - totalWidth(panel, gap)) / stub.length) - gap);
    const cut = stub.map((column) => {
      const lines = column.lines.map((line) => truncate(line, share));
      return { ...column, lines, width: widest(lines) };
    });
    return [...cut, ...panel];
  });
}

/** The spanning heads of a panel, centred, and a rule under each. */
function spanLines(table: TableBlock, panel: readonly SetColumn[], gap: number): string[] {
  const heads = spanRow(table).flatMap(({ text, start, count }): TextColumn[] => {
    const under = panel.filter(({ at }) => start <= at && at < start + count);
    if (under.length === 0) return [];
    const width = totalWidth(under, gap);
    const head = truncate(escapeTerminal(text), Math.max(1, width));
    const margin = " ".repeat(Math.max(0, width - displayWidth(head)) >> 1);
    return [{ align: "left", lines: [margin + head, (text ? "─" : " ").repeat(width)] }];
  });
  return layOut(heads, " ".repeat(gap)).filter(Boolean);
}

function panelLines(table: TableBlock, panel: readonly SetColumn[]): string[] {
  const { gap = 2, rows = [], ruled } = table;
  const lines = layOut(
    panel.map(({ lines, width, align }) => ({ align, lines: lines.map((line) => pad(line, width, align)) })),
    " ".repeat(gap),
  );
  const rule = "─".repeat(widest(lines));
  const head = hasHeadings(table) ? lines.splice(0, 1) : [];
  return [
    ...(table.spans ? spanLines(table, panel, gap) : []),
    ...head,
    ...(ruled ? [rule] : []),
    ...lines.flatMap((line, i) => (rows[i]?.ruleAbove ? [rule, line] : [line])),
    ...(ruled && table.notes?.length ? [rule] : []),
  ];
}

export function tableLines(table: TableBlock, width: number): string[] {
  const wrapped = (text: string): string[] => wrapText(escapeTerminal(text), width);
  return [
    ...(table.caption ? wrapped(table.caption) : []),
    ...panelsOf(table, width).flatMap((panel, i) => [...(i > 0 ? [""] : []), ...panelLines(table, panel)]),
    ...(table.notes ?? []).flatMap(wrapped),
  ];
}
