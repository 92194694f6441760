import { timeOfDate, valueReader, valueText, vectorsOf, type Table, type Vector } from "@ogive/data-frame/internal";
import { quoted, shortestFloat32 } from "@ogive/numeric/internal";
import { jsonText } from "../../json/json-text.ts";
import { columnLetters, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS } from "../cell-range.ts";
import { serialOfTime } from "../serial-dates.ts";
import { escapeCell } from "../xml.ts";

export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** The positions of the cell styles in {@link STYLES_XML}. `literal` keeps a text from becoming a formula when it is edited. */
const STYLE = { plain: 0, name: 1, date: 2, datetime: 3, literal: 4 };

export const STYLES_XML: string = `<styleSheet xmlns="${MAIN_NAMESPACE}">\
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>\
<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>\
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
<cellXfs count="5"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>\
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>\
<xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>\
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const MAX_CELL_CHARACTERS = 32_767;
/** A spreadsheet rounds a number to this many digits when it is edited. */
const LARGEST_KEPT_INTEGER = 10 ** 15 - 1;

/** What follows a cell's reference in its element. */
function textCell(text: string, column: string, style?: number): string {
  if (text.length > MAX_CELL_CHARACTERS) {
    throw new RangeError(
      `Column ${quoted(column)} has a text of ${text.length} characters, but a cell holds ${MAX_CELL_CHARACTERS}.`,
    );
  }
  style ??= /^[\s=+@\d-]/.test(text) ? STYLE.literal : STYLE.plain;
  return ` s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeCell(text)}</t></is></c>`;
}

function cellOf(value: unknown, { type }: Vector, name: string): string {
  if (type === "object") return textCell(typeof value === "string" ? value : jsonText(value), name);
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v></c>`;
  if (type === "date" || type === "datetime") {
    const serial = serialOfTime(timeOfDate(value as Date));
    if (serial !== undefined) return ` s="${STYLE[type]}"><v>${serial}</v></c>`;
  }
  const isNumber =
    type === "bigint" || type === "integer" ? Math.abs(Number(value)) <= LARGEST_KEPT_INTEGER : Number.isFinite(value);
  if (!isNumber) return textCell(valueText(value, type), name);
  return `><v>${type === "float32" ? shortestFloat32(value as number) : (value as number)}</v></c>`;
}

/** Wide enough for the name and the first values, since a date in a narrow column shows as ####. */
function widthOf(name: string, vector: Vector, nrow: number): number {
  const read = valueReader(vector);
  const isText = vector.storage.layout === "codes";
  const lengths = Array.from({ length: isText ? Math.min(nrow, 100) : 0 }, (_, row) => String(read(row) ?? "").length);
  return Math.min(50, Math.max(vector.type === "datetime" ? 19 : 10, name.length, ...lengths) + 2);
}

export function checkFitsSheet({ columns, nrow }: Table): void {
  if (nrow < MAX_SHEET_ROWS && columns.size <= MAX_SHEET_COLUMNS) return;
  const most = `${MAX_SHEET_ROWS - 1} rows under its names and ${MAX_SHEET_COLUMNS} columns`;
  throw new RangeError(
    `A sheet holds ${most}, but the frame has ${nrow} and ${columns.size}. Write CSV or Parquet instead.`,
  );
}

/** A sheet of the names, frozen at the top, and then the rows. */
export function* sheetXml(table: Table): Generator<string> {
  const { nrow } = table;
  const all = Array.from(vectorsOf(table), ([name, vector], i) => ({
    name,
    vector,
    letters: columnLetters(i),
    read: valueReader(vector),
  }));
  const widths = all.map(
    ({ name, vector }, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${widthOf(name, vector, nrow)}" customWidth="1"/>`,
  );
  yield `<worksheet xmlns="${MAIN_NAMESPACE}"><dimension ref="A1:${all.at(-1)?.letters ?? "A"}${nrow + 1}"/>`;
  yield '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  if (all.length > 0) yield `<cols>${widths.join("")}</cols>`;
  yield `<sheetData><row r="1">${all.map(({ name, letters }) => `<c r="${letters}1"${textCell(name, name, STYLE.name)}`).join("")}</row>`;
  for (let row = 0; row < nrow; row++) {
    let xml = `<row r="${row + 2}">`;
    for (const { name, vector, letters, read } of all) {
      const value = read(row);
      if (value !== null) xml += `<c r="${letters}${row + 2}"${cellOf(value, vector, name)}`;
    }
    yield `${xml}</row>`;
  }
  yield "</sheetData></worksheet>";
}
