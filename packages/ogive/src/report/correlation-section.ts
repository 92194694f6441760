import type { DataFrame } from "@ogive/data-frame";
import { formatFixed, truncate } from "@ogive/display/internal";
import { heatmap } from "@ogive/plot";
import { cor } from "@ogive/stats";
import { markup, picture, type Markup } from "./markup.ts";
import type { Variable } from "./variable-card.ts";

const MOST_VARIABLES = 30;
const MOST_PAIRS = 10;

/** Pearson's correlations among the numeric variables that vary: a heat map, and the strongest pairs. */
export async function correlationSection(frame: DataFrame, variables: Variable[]): Promise<Markup> {
  const varying = variables
    .filter(({ sd, type }) => typeof sd === "number" && sd > 0 && type !== "bigint")
    .map(({ name }) => name);
  if (varying.length < 2) return markup`<p>Correlations need two numeric variables that vary.</p>`;
  const names = varying.slice(0, MOST_VARIABLES);
  const matrix = cor(frame.select(...names), { missing: "pairwise", onWarning() {} });
  const pairs = names
    .flatMap((first, i) => names.slice(i + 1).map((second, k) => ({ first, second, r: matrix.get(i, i + 1 + k) })))
    .filter(({ r }) => !Number.isNaN(r))
    .sort((a, b) => Math.abs(b.r) - Math.abs(a.r));
  const short = names.map((name) => truncate(name, 24));
  const labels = new Set(short).size === short.length ? short : short.map((name, i) => `${i + 1}. ${name}`);
  const lines = pairs
    .slice(0, MOST_PAIRS)
    .map(({ first, second, r }) => markup`<tr><th>${first}</th><th>${second}</th><td>${formatFixed(r, 3)}</td></tr>`);
  return markup`<p class="note">Pearson's, each on the rows where both values are present${
    varying.length > names.length && `, for the first ${names.length} of ${varying.length} numeric variables`
  }.</p>
${await picture(heatmap(matrix, { names: labels, colorLimits: [-1, 1] }), "Heat map of the correlations")}
<table><thead><tr><th colspan="2">Strongest pairs</th><td>r</td></tr></thead><tbody>${lines}</tbody></table>`;
}
