import type { TableColumn } from "../document/blocks.ts";
import { MARKS } from "../document/footnotes.ts";
import { displayWidth } from "../text/width.ts";

/** The width of unescaped text, in digits. */
export type Measure = (text: string) => number;

/** The cells of a column whose decimal points line up. */
export interface AlignedCells {
  /** The room to leave before each. */
  readonly indents: readonly number[];
  readonly width: number;
}

const WORDS_END = /* @__PURE__ */ new RegExp(`[.${MARKS}]+$`);

/** Up to the end of the whole part of a cell's first number., or of its words. */
function leadOf(cell: string): string {
  return /^\D*\d(?:\d|,(?=\d{3}))*/.exec(cell)?.[0] ?? cell.replace(WORDS_END, "");
}

export function hasDecimals({ align }: TableColumn): boolean {
  return align === "decimal" || align === "centered";
}

export function alignDecimals({ cells }: TableColumn, measure: Measure): AlignedCells {
  const most = (sizes: number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0);
  const leads = cells.map((cell) => measure(leadOf(cell ?? "")));
  const longest = most(leads);
  const indents = leads.map((lead, i) => (cells[i] ? longest - lead : 0));
  return { indents, width: most(cells.map((cell, i) => indents[i]! + measure(cell ?? ""))) };
}

/** For the usual proportional fonts, whose digits are all of one width. `signs` gives those that the form sets otherwise. */
export function proportionalWidth(text: string, signs: readonly (readonly [RegExp, number])[] = []): number {
  const widths = [
    [/[.,:;[\]il']/g, 0.55],
    [/[() -]/g, 0.62],
    [/[fjrt]/g, 0.72],
    [/[A-Z]/g, 1.45],
    [/[%mw]/g, 1.6],
    [/[<>]/g, 1.2],
    ...signs,
  ] as const;
  return widths.reduce(
    (total, [pattern, width]) => total + (width - 1) * (text.match(pattern)?.length ?? 0),
    displayWidth(text),
  );
}

export function sideOf({ align = "left" }: TableColumn): "left" | "right" {
  return align === "left" ? "left" : "right";
}
