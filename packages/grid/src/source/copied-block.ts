import type { ColumnType } from "@ogive/data-frame";
import { isCompoundType, isTextType } from "@ogive/data-frame/internal";
import { escapeHtml, looksLikeFormula } from "@ogive/display/internal";
import { exactText } from "./cell-text.ts";
import type { EditedColumn } from "./edited-column.ts";

type Field = { readonly text: string; readonly isText: boolean } | null;

/** A spreadsheet keeps 15 digits of a number, so a longer whole one must go as text. */
const LONG_INTEGER = /^-?\d{16,}$/;

function fieldOf(value: unknown, type: ColumnType): Field {
  if (value === null) return null;
  const text = exactText(value, type);
  return { text, isText: isTextType(type) || isCompoundType(type) || text === "-Infinity" };
}

function plainField(field: Field): string {
  if (!field?.isText) return field?.text ?? "";
  const text = looksLikeFormula(field.text) ? `'${field.text}` : field.text;
  return /^$|["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Text is marked as such for Excel, LibreOffice and Google Sheets in turn, so that 007 and =1+1 stay as they are. */
function htmlField(field: Field): string {
  if (!field || !(field.isText || LONG_INTEGER.test(field.text))) return `<td>${field?.text ?? ""}</td>`;
  const forSheets = escapeHtml(JSON.stringify({ 1: 2, 2: field.text }));
  const content = escapeHtml(field.text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">');
  return `<td style="mso-number-format:'\\@';white-space:pre-wrap" sdnum="1033;0;@" data-sheets-value="${forSheets}">${content}</td>`;
}

/** A block as a spreadsheet pastes it, with every digit. A missing value is an empty cell. */
export function copiedBlock(
  rows: readonly number[],
  columns: readonly EditedColumn[],
  names: readonly string[] | undefined,
): { text: string; html: string } {
  const lines = rows.map((row) => columns.map((column) => fieldOf(column.get(row), column.note.type)));
  if (names) lines.unshift(names.map((name) => fieldOf(name, "string")));
  const text = lines.map((line) => line.map(plainField).join("\t")).join("\n");
  const body = lines.map((line) => `<tr>${line.map(htmlField).join("")}</tr>`).join("");
  // A last line that is empty needs its end, to be a line at all.
  return { text: /(^|\n)$/.test(text) ? `${text}\n` : text, html: `<meta charset="utf-8"><table>${body}</table>` };
}
