import { escapeTerminal, formatColumn, terminalWidth, type TextColumn } from "@ogive/display/internal";
import { wrappedBlocks } from "./fitted-table.ts";

const MOST_LINES = 20;

/** The first rows and columns of numbers under headings and beside names, wrapped to the terminal. */
export function matrixText(
  names: readonly string[],
  headings: readonly string[],
  entry: (row: number, column: number) => number,
): string {
  const shown = names.slice(0, MOST_LINES);
  const stub: TextColumn = { align: "left", lines: ["", ...shown.map(escapeTerminal)] };
  const columns = headings.slice(0, MOST_LINES).map((heading, j): TextColumn => {
    const cells = formatColumn(
      shown.map((_, i) => entry(i, j)),
      4,
    );
    return { align: "right", lines: [escapeTerminal(heading), ...cells.map((cell) => cell ?? "NA")] };
  });
  const blocks = wrappedBlocks([stub], columns, terminalWidth()).map((lines) => lines.join("\n"));
  const cut = names.length > MOST_LINES || headings.length > MOST_LINES;
  return blocks.join("\n\n") + (cut ? `\n(part of ${names.length} x ${headings.length})` : "");
}
