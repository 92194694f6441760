import { type Block, type Document, hasHeadings, rowCount, spanRow, type TableBlock } from "../document/blocks.ts";
import { escapeHtmlLines } from "../text/escape.ts";
import { decimalPadding, proportionalWidth, sideOf } from "./decimal-padding.ts";

const RULE = "1px solid";

type Style = string | false | undefined;

function cell(tag: "td" | "th", text: string, styles: readonly Style[], attributes = ""): string {
  return `<${tag}${attributes} style="${styles.filter(Boolean).join(";")}">${escapeHtmlLines(text)}</${tag}>`;
}

function headRows(table: TableBlock, room: Style): string[] {
  const spans = spanRow(table).map(({ text, count }) =>
    cell("th", text, ["text-align:center", room, text && `border-bottom:${RULE}`], ` colspan="${count}"`),
  );
  const headings = table.columns.map((column) =>
    cell("th", column.heading ?? "", [`text-align:${sideOf(column)}`, room, table.ruled && `border-bottom:${RULE}`]),
  );
  const rows = [...(table.spans?.length ? [spans] : []), ...(hasHeadings(table) ? [headings] : [])];
  return rows.length > 0 ? ["<thead>", ...rows.map((cells) => `<tr>${cells.join("")}</tr>`), "</thead>"] : [];
}

function bodyRows(table: TableBlock, room: Style): string[] {
  const { columns, rows = [], stub = 0 } = table;
  const paddings = columns.map((column) => decimalPadding(column, proportionalWidth));
  return Array.from({ length: rowCount(table) }, (_, i) => {
    const { indent, group, ruleAbove } = rows[i] ?? {};
    const cells = columns.map((column, j) => {
      const padding = paddings[j]![i];
      const isBold = j === 0 && group;
      const styles = [
        `text-align:${sideOf(column)}`,
        room,
        padding !== undefined && `padding-right:calc(0.5em + ${padding}ch);font-variant-numeric:tabular-nums`,
        column.drawn && "font-family:monospace;white-space:pre",
        j === 0 && !!indent && `padding-left:${indent + 0.5}em`,
        (isBold || j < stub) && `font-weight:${isBold ? "bold" : "normal"}`,
        ruleAbove && `border-top:${RULE}`,
      ];
      const text = column.cells[i] ?? "";
      return j < stub ? cell("th", text, styles, ' scope="row"') : cell("td", text, styles);
    });
    return `<tr>${cells.join("")}</tr>`;
  });
}

function tableHtml(table: TableBlock): string {
  const { caption, ruled, notes = [], columns } = table;
  const room = ruled && "padding:0.15em 0.5em";
  const noteStyles = ["text-align:left;font-size:smaller", room, ruled && `border-top:${RULE}`];
  const foot = cell("td", notes.join("\n"), noteStyles, ` colspan="${columns.length}"`);
  const bottom = notes.length > 0 ? "" : `;border-bottom:${RULE}`;
  const frame = ruled ? `border-collapse:collapse;border-top:${RULE}${bottom}` : "border-spacing:1em 0.15em";
  return [
    `<table style="${frame};margin-bottom:1em">`,
    ...(caption ? [`<caption>${escapeHtmlLines(caption)}</caption>`] : []),
    ...headRows(table, room),
    "<tbody>",
    ...bodyRows(table, room),
    "</tbody>",
    ...(notes.length > 0 ? [`<tfoot>\n<tr>${foot}</tr>\n</tfoot>`] : []),
    "</table>",
  ].join("\n");
}

function blockHtml(block: Block): string {
  if (block.kind === "table") return tableHtml(block);
  if (block.kind === "heading") return `<p><strong>${escapeHtmlLines(block.text)}</strong></p>`;
  return `<p>${escapeHtmlLines(block.lines.join("\n"))}</p>`;
}

/** A document as a fragment of HTML, which needs no style sheet. */
export function writeHtml(document: Document): string {
  return document.map(blockHtml).join("\n");
}
