import { escapeTerminal, layOut } from "@ogive/data-frame/internal";

/** Rows of cells as lines: the first column to the left, the others to the right. */
export function labelledRows(rows: readonly (readonly string[])[], leftAligned: readonly number[] = [0]): string[] {
  const columns = (rows[0] ?? []).map((_, j) => ({
    lines: rows.map((row) => escapeTerminal(row[j]!)),
    align: leftAligned.includes(j) ? ("left" as const) : ("right" as const),
  }));
  return layOut(columns, " ");
}
