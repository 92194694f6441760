import { countTable } from "./count-table.ts";
import { markup, type Markup } from "./markup.ts";
import { linkTo, type Variable } from "./variables.ts";

/** The variables that have gaps, the worst first. */
export function missingSection(variables: readonly Variable[], rows: number): Markup {
  const gappy = variables
    .flatMap(({ missing }, i) => (missing > 0 ? [{ name: linkTo(variables, i), count: missing }] : []))
    .sort((a, b) => b.count - a.count);
  if (gappy.length === 0) return markup`<p>No value is missing.</p>`;
  return markup`<div class="gaps">${countTable(["Variable", "Missing"], gappy, rows)}</div>`;
}
