import { formatCount } from "@ogive/display/internal";
import { markup, type Markup, percentText } from "./markup.ts";

/** Something that is counted. */
export interface Count {
  readonly name: Markup | string;
  readonly count: number;
}

/** The lines that show before a table is unfolded. */
const OPEN_LINES = 12;

/** Counts with their shares of `total`, each on a bar of that length. A long table is folded, and `last` ends it. */
export function countTable(
  heads: readonly [string, string],
  counts: readonly Count[],
  total: number,
  last?: Count,
): Markup {
  const line = ({ name, count }: Count): Markup =>
    markup`<tr><th class="bar" style="--share:${((100 * count) / total).toFixed(1)}%">${name}</th><td>${formatCount(count)}</td><td>${percentText(count / total)}</td></tr>`;
  const open = counts.length > OPEN_LINES + 3 ? OPEN_LINES : Infinity;
  const lines = (last ? [...counts, last] : counts).map(line);
  const folded = lines.slice(open);
  return markup`<table class="counts"><thead><tr><th>${heads[0]}</th><td>${heads[1]}</td><td>Share</td></tr></thead><tbody>${lines.slice(0, open)}</tbody></table>${
    folded.length > 0 &&
    markup`<details><summary>${formatCount(folded.length)} more</summary><table class="counts">${folded}</table></details>`
  }`;
}
