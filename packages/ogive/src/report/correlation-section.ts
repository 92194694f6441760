import type { DataFrame } from "@ogive/data-frame";
import { counted, formatCount, formatFixed } from "@ogive/display/internal";
import { type Correlations, correlationsOf } from "./correlations.ts";
import { markup, type Markup } from "./markup.ts";
import { linkTo, type Variable } from "./variables.ts";

/** The matrix of so many takes 200 MB. */
const MOST_SEARCHED = 5000;
const MOST_MAPPED = 30;
/** Up to so many columns, a cell has room for its figure. */
const MOST_WRITTEN = 10;

/** Blue for a positive correlation and orange for a negative one, deeper as it is stronger. */
function shadeOf(r: number): string {
  const full = r < 0 ? [230, 120, 0] : [50, 136, 200];
  return `#${full
    .map((part) =>
      Math.round(255 + Math.abs(r) * (part - 255))
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

/** A heat map in HTML, so that each row has its whole name at any width. The columns are numbered as the rows are. */
function heatMap(variables: readonly Variable[], { pair, strengths }: Correlations): Markup {
  const places = [...variables.keys()]
    .sort((a, b) => strengths[b]! - strengths[a]!)
    .slice(0, MOST_MAPPED)
    .sort((a, b) => a - b);
  const shown = places.map((place) => variables[place]!);
  const cell = (first: number, second: number): Markup => {
    const { r } = pair(first, second);
    const names = `${variables[first]!.number} and ${variables[second]!.number}`;
    if (Number.isNaN(r)) return markup`<span title="${names}: not known">×</span>`;
    const figure = formatFixed(r, 2);
    return markup`<span style="background:${shadeOf(r)}" title="${names}: ${figure}">${shown.length <= MOST_WRITTEN && figure}</span>`;
  };
  const rows = places.map(
    (first, i) =>
      markup`<div>${linkTo(shown, i)}<div class="cells">${places.map((second) => cell(first, second))}</div></div>`,
  );
  const key = [-1, -0.5, 0, 0.5, 1].map((r) => markup`<span style="background:${shadeOf(r)}">${r}</span>`);
  return markup`<h3>Heat map</h3>
<p class="note">${shown.length < variables.length && `The ${shown.length} variables with the strongest correlations. `}Each column has the number of its variable.</p>
<div class="cells key">${key}</div>
<div class="map${shown.length > MOST_WRITTEN && " dense"}"><div class="head"><span></span><div class="cells">${shown.map(({ number }) => markup`<span>${number}</span>`)}</div></div>${rows}</div>`;
}

function pairTable(variables: readonly Variable[], { strongest }: Correlations): Markup {
  const lines = strongest.map(({ first, second, r, n }) => {
    const both = [variables[first]!, variables[second]!];
    return markup`<tr><th>${linkTo(both, 0)}${linkTo(both, 1)}</th><td>${formatFixed(r, 3)}</td><td>${formatCount(n)}</td></tr>`;
  });
  return markup`<table class="counts"><thead><tr><th>Strongest pairs</th><td>r</td><td>Rows</td></tr></thead><tbody>${lines}</tbody></table>`;
}

/** The strongest correlations among the numeric variables that vary and are no identifiers, and a heat map. */
export function correlationSection(frame: DataFrame, variables: readonly Variable[]): Markup {
  const numeric = variables.filter((variable) => "sd" in variable);
  const varying = numeric.filter(
    ({ sd, type, identifier }) => typeof sd === "number" && sd > 0 && type !== "bigint" && !identifier,
  );
  if (varying.length < 2) return markup`<p>Correlations need two numeric variables that vary.</p>`;
  const searched = varying.slice(0, MOST_SEARCHED);
  const found = correlationsOf(frame, searched);
  if (found.strongest.length === 0)
    return markup`<p>No two numeric variables vary together in ${found.fewestRows} rows.</p>`;
  const which =
    searched.length < varying.length
      ? `the first ${formatCount(searched.length)} of ${formatCount(varying.length)}`
      : formatCount(varying.length);
  const unused = numeric.length - varying.length;
  return markup`<p class="note">Pearson's correlations among ${which} numeric variables, each on the rows that have both values, if there are at least ${found.fewestRows}.${
    unused > 0 && ` Left out: ${counted(unused, "variable")} with identifiers, infinite values or no variation.`
  }</p>
${pairTable(searched, found)}
${heatMap(searched, found)}`;
}
