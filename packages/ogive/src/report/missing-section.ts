import { formatCount } from "@ogive/display/internal";
import { markup, percentText, type Markup } from "./markup.ts";
import type { Variable } from "./variable-card.ts";

/** The variables that have gaps, the worst first. */
export function missingSection(variables: Variable[], rows: number): Markup {
  const gappy = variables.filter(({ missing }) => missing > 0).sort((a, b) => b.missing - a.missing);
  if (gappy.length === 0) return markup`<p>No value is missing.</p>`;
  const lines = gappy.map(
    ({ name, missing }) =>
      markup`<tr><th>${name}</th><td>${formatCount(missing)}</td><td>${percentText(missing / rows)}</td><td><meter max="${rows}" value="${missing}"></meter></td></tr>`,
  );
  return markup`<table><thead><tr><th>Variable</th><td>Missing</td><td>Share</td><td></td></tr></thead><tbody>${lines}</tbody></table>`;
}
