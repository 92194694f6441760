import type { DataFrame } from "@ogive/data-frame";
import { formatCount } from "@ogive/display/internal";
import type { Warning } from "@ogive/numeric";
import { correlationSection } from "./correlation-section.ts";
import { Markup, markup, percentText } from "./markup.ts";
import { missingSection } from "./missing-section.ts";
import { STYLE } from "./style.ts";
import { variableCard } from "./variable-card.ts";
import { variableList } from "./variable-list.ts";
import { variablesOf } from "./variables.ts";
import { REPORT_MARK } from "./report-mark.ts";

const MOST_CHARTS = 200;

function overview(frame: DataFrame, missing: number): Markup {
  const figures = [
    [formatCount(frame.nrow), "rows"],
    [formatCount(frame.ncol), "variables"],
    [percentText(missing / (frame.nrow * frame.ncol)), "of values missing"],
    [formatCount(frame.dropMissing().nrow), "complete rows"],
  ];
  return markup`<div class="figures">${figures.map(([figure, meaning]) => markup`<div><b>${figure}</b>${meaning}</div>`)}</div>`;
}

function warningList(warnings: Warning[]): Markup {
  if (warnings.length === 0) return markup`<p class="note">The data was read without warnings.</p>`;
  return markup`<div class="panel warnings"><h3>Warnings from reading</h3><ul>${warnings.map(({ message }) => markup`<li>${message}</li>`)}</ul></div>`;
}

/** One self-contained page that profiles a frame. It holds summaries only, so it does not grow with the rows. */
export async function reportPage(frame: DataFrame, source: string, warnings: Warning[]): Promise<string> {
  const variables = variablesOf(frame);
  const cards: Markup[] = [];
  for (const variable of variables) cards.push(await variableCard(variable, cards.length < MOST_CHARTS));
  const missing = variables.reduce((total, variable) => total + variable.missing, 0);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
${new Markup(REPORT_MARK)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${source}</title>
<style>${new Markup(STYLE)}</style>
<main>
<h1>${source}</h1>
${!!frame.title && markup`<p class="note">${frame.title ?? ""}</p>`}
<nav><a href="#variables">Variables</a> <a href="#missing">Missing</a> <a href="#correlations">Correlations</a> <a href="#details">Details</a></nav>
<h2>Overview</h2>
${overview(frame, missing)}
${warningList(warnings)}
<h2 id="variables">Variables</h2>
<div class="panel">${variableList(variables)}</div>
<h2 id="missing">Missing values</h2>
<div class="panel">${missingSection(variables, frame.nrow)}</div>
<h2 id="correlations">Correlations</h2>
<div class="panel">${correlationSection(frame, variables)}</div>
<h2 id="details">Each variable in detail</h2>
<p class="note">A value's share is of the rows that have a value. Text that occurs in one row only is counted and not shown.${cards.length > MOST_CHARTS && ` Only the first ${MOST_CHARTS} variables can have a histogram.`}</p>
<div class="cards">${cards}</div>
</main>
</html>
`.text;
}
