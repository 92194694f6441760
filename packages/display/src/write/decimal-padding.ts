import { displayWidth } from "../text/width.ts";
import type { TableColumn } from "../document/blocks.ts";

/** What follows the whole part of a cell's first number. */
function tailOf(cell: string): string {
  return /\d(?:\d|,(?=\d{3}))*(.*)/.exec(cell)?.[1] ?? "";
}

/** In digits, for the usual proportional fonts, whose digits are all of one width. */
export function proportionalWidth(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return displayWidth(text) - 0.45 * count(/[.,:;[\]]/g) - 0.3 * count(/[() -]/g) + 0.65 * count(/%/g);
}

/** The room to leave after each cell of a column set to the right, so that its decimal points line up. */
export function decimalPadding({ cells, align }: TableColumn, measure: (text: string) => number): number[] {
  if (align !== "decimal") return [];
  const tails = cells.map((cell) => measure(tailOf(cell ?? "")));
  const longest = tails.reduce((most, tail) => Math.max(most, tail), 0);
  return tails.map((tail) => Number((longest - tail).toFixed(2)));
}

export function sideOf({ align = "left" }: TableColumn): "left" | "right" {
  return align === "left" ? "left" : "right";
}
