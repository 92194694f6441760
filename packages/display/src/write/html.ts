import {
  type Block,
  type Document,
  hasHeadings,
  rowCount,
  spanRow,
  type TableBlock,
  type TableColumn,
} from "../document/blocks.ts";
import { escapeHtmlLines } from "../text/escape.ts";
import { displayWidth } from "../text/width.ts";
import { alignDecimals, type AlignedCells, hasDecimals, proportionalWidth, sideOf } from "./decimals.ts";

const RULE = "1px solid";
/** In a table that is wider than the window, the browser would leave one word to a line. */
const LEAST_LABELS = 24;

type Style = string | false | undefined;

function cell(tag: "td" | "th", html: string, styles: readonly Style[], attributes = ""): string {
  return `<${tag}${attributes} style="${styles.filter(Boolean).join(";")}">${html}</${tag}>`;
}

function textAlign(column: TableColumn): string {
  return `text-align:${column.align === "centered" ? "center" : sideOf(column)}`;
}

/** In a box as wide as the column's widest, so that the points line up however the column is stretched. */
function alignedHtml(html: string, { indents, width }: AlignedCells, row: number): string {
  const [indent, rest] = [indents[row]!, width - indents[row]!].map((size) => Number(size.toFixed(2)));
  return (
    html && `<span style="display:inline-block;text-align:left;margin-left:${indent}ch;width:${rest}ch">${html}</span>`
  );
}

function headRows(table: TableBlock, room: Style): string[] {
  // The rule is inside the cell, so that those of neighbours do not run together.
  const spans = spanRow(table).map(({ text, count }) => {
    const html = text && `<div style="border-bottom:${RULE}">${escapeHtmlLines(text)}</div>`;
    return cell("th", html, ["text-align:center;vertical-align:bottom", room], ` colspan="${count}"`);
  });
  const headings = table.columns.map((column) =>
    cell("th", escapeHtmlLines(column.heading ?? ""), [
      textAlign(column),
      room,
      table.wraps && "vertical-align:bottom",
      table.ruled && `border-bottom:${RULE}`,
    ]),
  );
  const rows = [...(table.spans?.length ? [spans] : []), ...(hasHeadings(table) ? [headings] : [])];
  return rows.length > 0 ? ["<thead>", ...rows.map((cells) => `<tr>${cells.join("")}</tr>`), "</thead>"] : [];
}

function bodyRows(table: TableBlock, room: Style): string[] {
  const { columns, rows = [], stub = 0 } = table;
  const aligned = columns.map((column) => hasDecimals(column) && alignDecimals(column, proportionalWidth));
  return Array.from({ length: rowCount(table) }, (_, i) => {
    const { indent, group, ruleAbove } = rows[i] ?? {};
    const cells = columns.map((column, j) => {
      const decimals = aligned[j];
      const isBold = j === 0 && group;
      const styles = [
        textAlign(column),
        room,
        table.wraps && "vertical-align:top",
        decimals && "white-space:nowrap;font-variant-numeric:tabular-nums",
        column.drawn && "font-family:monospace;white-space:pre",
        j === 0 && !!indent && `padding-left:${indent + 0.5}em`,
        (isBold || j < stub) && `font-weight:${isBold ? "bold" : "normal"}`,
        j === 0 && table.wraps && `min-width:${Math.min(LEAST_LABELS, displayWidth(column.cells[i] ?? ""))}ch`,
        ruleAbove && `border-top:${RULE}`,
      ];
      const text = escapeHtmlLines(column.cells[i] ?? "");
      const html = decimals ? alignedHtml(text, decimals, i) : text;
      return j < stub ? cell("th", html, styles, ' scope="row"') : cell("td", html, styles);
    });
    return `<tr>${cells.join("")}</tr>`;
  });
}

function tableHtml(table: TableBlock): string {
  const { caption, ruled, notes = [], columns } = table;
  const room = ruled && "padding:0.15em 0.5em";
  const noteStyles = ["text-align:left;font-size:smaller", room, ruled && `border-top:${RULE}`];
  // With no width of their own, the notes take that of the table and do not stretch it.
  const foot = cell(
    "td",
    escapeHtmlLines(notes.join("\n")),
    [...noteStyles, table.wraps && "max-width:0"],
    ` colspan="${columns.length}"`,
  );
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
