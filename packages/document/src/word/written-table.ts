import type { FileChild } from "docx";
import type { Table } from "mdast";
import { shareWidths, textWidth } from "../fit-table.ts";
import { plainText } from "../tree.ts";
import type { WordContext } from "./context.ts";
import { digitTwips, GAP, gridTable, RULE, tableGap } from "./grid.ts";
import { runsOf } from "./runs.ts";
import { TABLE_STYLES } from "./styles.ts";

/** Any cell may be bold. */
const BOLD = 1.1;

/** A table that was written in Markdown. Its text is broken into lines until it fits. */
export function writtenTable({ children, align }: Table, context: WordContext): FileChild[] {
  const count = Math.max(...children.map((row) => row.children.length));
  const cells = children.map((row) => Array.from({ length: count }, (_, j) => row.children[j]?.children ?? []));
  const widest = (split: (text: string) => string[]): number[] =>
    cells[0]!.map((_, j) => GAP + BOLD * Math.max(...cells.flatMap((row) => split(plainText(row[j]!)).map(textWidth))));
  const least = widest((text) => text.split(" "));
  const roomIn = (style: (typeof TABLE_STYLES)[number]): number => (context.width - context.indent) / digitTwips(style);
  const style = TABLE_STYLES.find((each) => least.reduce((a, b) => a + b) <= roomIn(each)) ?? TABLE_STYLES.at(-1)!;
  const widths = shareWidths(
    least,
    widest((text) => [text]),
    roomIn(style),
  );
  const rows = cells.map((row, i) => ({
    isHead: i === 0,
    cells: row.map((nodes, j) => {
      const within = { ...context, indent: 0, width: (widths[j]! - GAP) * digitTwips(style) };
      const paragraph = {
        children: runsOf(nodes, within, i === 0 ? { bold: true } : {}),
        alignment: align?.[j] ?? "left",
      } as const;
      return { paragraph, text: plainText(nodes), ...(i === 0 && { borders: { bottom: RULE } }) };
    }),
  }));
  return [gridTable({ rows, widths, style, ruled: true, hasNotes: false }, context), tableGap()];
}
