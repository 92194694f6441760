import { checkBoolean, checkInteger, checkOptions, checkString, indexRange } from "@ogive/numeric/internal";
import { counted, entriesOf, keepRows, vectorNamed, type Table } from "../frame/table.ts";
import { alignmentOf, formatCells } from "./cells.ts";
import { escapeHtml, escapeLatex, escapeMarkdown, escapeTerminal } from "./escape.ts";
import { defaultRowCount, formatTable, layOut } from "./text-table.ts";
import { displayWidth, type Alignment } from "./width.ts";

/** How a frame is written as a Markdown, HTML or LaTeX table. Every row and column is written. */
export interface TableOptions {
  /**
   * Decimal places for floats, in every column or by name. A value that would round to zero is written in scientific
   * notation. Default: enough for about seven significant digits.
   */
  readonly digits?: number | Readonly<Record<string, number>> | undefined;
  /** The text of a missing value. Default `"NA"`. */
  readonly missing?: string | undefined;
  /** Default: the frame's title. */
  readonly caption?: string | null | undefined;
  /** Whether a column that has a label is headed by it instead of its name. Default false. */
  readonly labels?: boolean | undefined;
}

interface Sheet {
  readonly caption: string;
  /** Each column's heading and then its cells, escaped. */
  readonly columns: { lines: string[]; align: Alignment }[];
}

function sheetOf(table: Table, options: TableOptions, caller: string, escape: (text: string) => string): Sheet {
  checkOptions(options, ["digits", "missing", "caption", "labels"], caller);
  const { digits, missing = "NA", caption = table.title, labels = false } = options;
  checkString(missing, "missing");
  checkBoolean(labels, "labels");
  const byName = typeof digits === "object" ? new Map(entriesOf<number>(digits, "digits")) : undefined;
  byName?.forEach((_, name) => vectorNamed(table, name));
  const columns = Array.from(table.columns, ([name, vector]) => {
    const places = byName ? byName.get(name) : (digits as number | undefined);
    if (places !== undefined) checkInteger(places, "digits", { min: 0, max: 20 });
    const heading = ((labels && vector.label) || name) + (vector.unit ? ` (${vector.unit})` : "");
    const cells = formatCells(vector, { digits: places, significant: 7 });
    return { lines: [heading, ...cells].map((text) => escape(text ?? missing)), align: alignmentOf(vector) };
  });
  return { caption: escape(checkString(caption ?? "", "caption")), columns };
}

export function toMarkdown(table: Table, options: TableOptions = {}): string {
  const { caption, columns } = sheetOf(table, options, "toMarkdown", escapeMarkdown);
  const ruled = columns.map(({ lines, align }) => {
    const dashes = "-".repeat(lines.reduce((most, line) => Math.max(most, displayWidth(line)), 3) - 1);
    return { align, lines: lines.toSpliced(1, 0, align === "right" ? `${dashes}:` : `:${dashes}`) };
  });
  const edge = { align: "left", lines: ruled[0]?.lines.map(() => "") ?? [] } as const;
  const rows = layOut([edge, ...ruled, edge], " | ").map((line) => line.trimStart());
  return [...(caption ? [`Table: ${caption}`, ""] : []), ...rows].join("\n");
}

export function toHtml(table: Table, options: TableOptions = {}): string {
  const { caption, columns } = sheetOf(table, options, "toHtml", (text) =>
    text
      .split(/\r?\n/)
      .map((line) => escapeHtml(escapeTerminal(line)))
      .join("<br>"),
  );
  const row = (line: number, tag: string) =>
    `<tr>${columns.map(({ lines, align }) => `<${tag} style="text-align:${align}">${lines[line]}</${tag}>`).join("")}</tr>`;
  return [
    "<table>",
    ...(caption ? [`<caption>${caption}</caption>`] : []),
    `<thead>\n${row(0, "th")}\n</thead>`,
    "<tbody>",
    ...Array.from({ length: table.nrow }, (_, i) => row(i + 1, "td")),
    "</tbody>",
    "</table>",
  ].join("\n");
}

export function toLatex(table: Table, options: TableOptions = {}): string {
  const { caption, columns } = sheetOf(table, options, "toLatex", escapeLatex);
  const rows = layOut(columns, " & ").map((line) => `${line} \\\\`);
  const tabular = [
    `\\begin{tabular}{${columns.map(({ align }) => align[0]).join("") || "l"}}`,
    "\\hline",
    ...rows.slice(0, 1),
    "\\hline",
    ...rows.slice(1),
    "\\hline",
    "\\end{tabular}",
  ].join("\n");
  return caption ? `\\begin{table}\n\\centering\n\\caption{${caption}}\n${tabular}\n\\end{table}` : tabular;
}

const NOTEBOOK_COLUMNS = 50;

/** The first rows and columns for a Jupyter notebook, by media type. */
export function notebookBundle(table: Table): Record<string, string> {
  const columns = new Map([...table.columns].slice(0, NOTEBOOK_COLUMNS));
  const corner = keepRows({ ...table, columns }, indexRange(0, defaultRowCount(table.nrow)));
  const size = `${counted(table.nrow, "row")} × ${counted(table.columns.size, "column")}`;
  return { "text/html": `${toHtml(corner)}\n<p>${size}</p>`, "text/plain": formatTable(table) };
}
