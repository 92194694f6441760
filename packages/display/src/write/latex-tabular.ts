import { hasHeadings, type TableBlock } from "../document/blocks.ts";
import { escapeLatex } from "../text/escape.ts";
import { layOut, type TextColumn } from "../text/lay-out.ts";
import { displayWidth } from "../text/width.ts";
import { alignDecimals, hasDecimals, proportionalWidth, sideOf } from "./decimals.ts";
import type { Panel, SetColumn } from "./panels.ts";

/** A cell of more characters than this is set as a paragraph, or it would push the table off the page. */
export const LONGEST_CELL = 45;
/** The share of the line that such a paragraph takes. */
export const PARAGRAPH_SHARE = 0.45;

/** Where LaTeX's own font differs from the usual ones, by this width less one. A minus is no hyphen there. */
const SIGNS = [
  [/(?<![\w-])-(?=\d)/g, 1.94],
  [/[()]/g, 1.16],
  [/ /g, 1.05],
  [/[<>]/g, 1.36],
  [/[×=+]/g, 1.56],
  [/[bdhnpuvxyk]/g, 1.1],
  [/[cesz]/g, 0.87],
] as const;

export function latexWidth(text: string): number {
  return proportionalWidth(text, SIGNS);
}

/** A width in digits, each of which is half an em. */
export function ems(digits: number): string {
  return `${Number((digits / 2).toFixed(2))}em`;
}

function space(digits: number): string {
  return digits > 0.01 ? `\\hspace*{${ems(digits)}}` : "";
}

function stacked(lines: readonly string[], side: string): string {
  const escaped = lines.map(escapeLatex);
  return lines.length > 1
    ? `\\begin{tabular}[b]{@{}${side}@{}}${escaped.join("\\\\")}\\end{tabular}`
    : escaped.join("");
}

/** The heading, and then each cell. */
function columnOf(table: TableBlock, { at, width, heading }: SetColumn): TextColumn {
  const column = table.columns[at]!;
  const cells = column.cells.map((cell) => cell ?? "");
  if (hasDecimals(column)) {
    const aligned = alignDecimals(column, latexWidth);
    const texts = cells.map((cell) => escapeLatex(cell).replace(/(?<![\w}-])-\d+(\.\d+)?(?![\d.e])/g, "$$$&$$"));
    if (column.align === "decimal") {
      const lines = texts.map((text, i) => text + space(aligned.width - aligned.indents[i]! - latexWidth(cells[i]!)));
      return { align: "right", lines: [stacked(heading, "r"), ...lines] };
    }
    const lines = texts.map((text, i) => text && space(aligned.indents[i]! + (width - aligned.width) / 2) + text);
    return { align: "left", lines: [`\\multicolumn{1}{c}{${stacked(heading, "c")}}`, ...lines] };
  }
  const lines = cells.map((cell, i) => {
    let text = escapeLatex(cell);
    if (column.drawn) return text.trimEnd().replaceAll(" ", "\\hspace*{0.5em}");
    const { indent = 0, group } = (at === 0 && table.rows?.[i]) || {};
    if (group) text = `\\textbf{${text}}`;
    const room = width - 2 * indent;
    if (table.wraps && latexWidth(cell) > room + 0.01)
      text = `\\parbox[t]{${ems(room)}}{\\raggedright\\hangindent=0.5em ${withBreaks(text)}\\strut}`;
    else if (!table.wraps && displayWidth(cell) > LONGEST_CELL)
      text = `\\parbox[t]{${PARAGRAPH_SHARE}\\linewidth}{\\raggedright ${text}\\strut}`;
    return indent ? `\\hspace*{${indent}em}${text}` : text;
  });
  return { align: sideOf(column), lines: [stacked(heading, sideOf(column)[0]!), ...lines] };
}

/** Lets a long name break after its punctuation or after every twelve letters, and keeps `mean (SD)`, `[Q1, Q3]` and `mg/dL` whole. */
function withBreaks(escaped: string): string {
  return escaped
    .replace(/ (?=\((SD|\\%)\)|Q3)/g, "~")
    .replace(/\\_|[/:](?=\w{5})|(?<![\\\w])\w{13,}/g, (part) =>
      part.length > 2 ? part.replace(/\w{12}(?=\w\w)/g, "$&\\-") : `${part}\\allowbreak{}`,
    );
}

function spanLines(panel: Panel): string[] {
  if (panel.every(({ lines }) => lines.length === 0)) return [];
  let end = 0;
  const ranges = panel.map(({ lines, columns }) => ({ lines, start: end + 1, end: (end += columns.length) }));
  const heads = ranges.map(({ lines, start, end }) =>
    lines.length > 0 ? `\\multicolumn{${end - start + 1}}{c}{${stacked(lines, "c")}}` : "",
  );
  // Lines drawn with \cline would run together, so each span has a rule as wide as its cells.
  const rules = ranges.map(({ lines, start, end }) =>
    lines.length > 0 ? `\\multicolumn{${end - start + 1}}{c}{\\hrulefill}` : "",
  );
  return [`${heads.join(" & ")} \\\\[-1.8ex]`, `${rules.join(" & ")} \\\\`];
}

/** Writes any run of a panel's rows as one `tabular`, under the panel's headings. */
export function tabularWriter(table: TableBlock, panel: Panel): (start: number, end: number) => string {
  const { rows = [] } = table;
  const columns = panel.flatMap((span) => span.columns).map((column) => columnOf(table, column));
  const [headings, ...lines] = layOut(columns, " & ").map((line) => `${line} \\\\`);
  const ruled = (line: string, i: number, start: number): string[] =>
    i > start && rows[i]?.ruleAbove ? ["\\hline", line] : [line];
  return (start, end) =>
    [
      `\\begin{tabular}{${columns.map(({ align }) => align[0]).join("") || "l"}}`,
      "\\hline",
      ...spanLines(panel),
      ...(hasHeadings(table) ? [headings, "\\hline"] : []),
      ...lines.slice(start, end).flatMap((line, i) => ruled(line, start + i, start)),
      "\\hline",
      "\\end{tabular}",
    ].join("\n");
}
