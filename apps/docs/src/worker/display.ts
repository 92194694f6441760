import { isPlot } from "@ogive/cells";
import type { Shown } from "@ogive/display";
import { darkVersion } from "@ogive/plot/internal";
import { formatWithOptions } from "node-inspect-extracted";
import { Column, DataFrame, type plot } from "ogive";
import { fittedText } from "./fitted-text.ts";
import type { ChartOutput, Output, TextOutput } from "./messages.ts";
import { fitsGrid, tableOutput } from "./table-output.ts";

const MOST_CHARACTERS = 50_000;
const MOST_CELLS = 10_000;

const cut = (text: string): string => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

export function textOf(values: unknown[], width = 80): string {
  return cut(formatWithOptions({ depth: 3, breakLength: width }, ...values));
}

function chartOutput(chart: plot.Plot): ChartOutput {
  return { kind: "chart", spec: chart.toSpec(), darkSpec: darkVersion(chart)?.toSpec() };
}

const isResult = (value: unknown): value is Shown =>
  typeof value === "object" && typeof (value as Shown | null)?.toLatex === "function";

/** Columns, groups and arrays print only their first values, but their other forms would hold every one. */
function isBulky(result: Shown): boolean {
  const { size = 0 } = result as { size?: number };
  return result instanceof Column || "summarize" in result || result instanceof DataFrame || size > MOST_CELLS;
}

function resultOutput(result: Shown, width: number): TextOutput {
  if (isBulky(result)) return { kind: "text", text: cut(result.toString({ width })) };
  const forms = { html: result.toHtml(), md: result.toMarkdown(), tex: result.toLatex() };
  return { kind: "text", text: cut(fittedText(result, width)), forms };
}

/** The value as a chart, a grid or a result's tables, if it is one. */
function richOutput(value: unknown, width: number): Output | undefined {
  if (isPlot(value)) return chartOutput(value as plot.Plot);
  if (value instanceof DataFrame && fitsGrid(value)) return tableOutput(value);
  return isResult(value) ? resultOutput(value, width) : undefined;
}

/** What `console.log` shows for its arguments. */
export function outputsOf(values: unknown[], width: number): Output[] {
  const rich = values.map((value) => richOutput(value, width));
  if (!rich.some(Boolean)) return [{ kind: "text", text: textOf(values, width) }];
  return values.map((value, i) => rich[i] ?? { kind: "text", text: textOf([value], width) });
}
