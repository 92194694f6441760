import { DEFAULT_MISSING, fromValues, inferType, isAmountText, valueText } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { ColumnSum } from "../shape/column-sums.ts";
import { findFoot } from "../shape/find-foot.ts";
import { findHead, type Head } from "../shape/find-head.ts";
import { BLOCK_ROWS, otherTables, tableBounds } from "../shape/find-tables.ts";
import { footerRows, type ShapeOptions } from "../shape/options.ts";
import type { Row } from "../shape/row.ts";
import { judgeTotal } from "../shape/total-row.ts";
import type { CellRange } from "./cell-range.ts";
import { Fault, type Cell, type Sheet } from "./sheet.ts";

/** How many rows at the top and at the bottom of a sheet are searched for what is not data. */
const ROWS_SEARCHED = 120;
/** How many are searched for another table, unless the caller has chosen one. */
const ROWS_SAMPLED = 1000;
const MISSING: ReadonlySet<string> = /* @__PURE__ */ new Set(DEFAULT_MISSING);

/** Where the table lies in a sheet. Rows and columns are counted from 0. */
export interface TablePlace {
  columns: number[];
  names: Map<number, string | null>;
  labels?: Map<number, string | null>;
  units?: Map<number, string | null>;
  rows: number[];
}

export interface TableSearch extends ShapeOptions {
  /** The cells that the caller chose, within which nothing is left out. */
  range: CellRange | undefined;
  warn(code: string, message: string, row: number): void;
  error(message: string, row: number): Error;
}

function cellText(cell: Cell | undefined): string | null {
  if (cell === undefined) return null;
  return cell instanceof Fault ? "#N/A" : valueText(cell, inferType([cell]));
}

function span(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}

/** The columns from the first to the last that any of the rows uses. */
function usedColumns(sheet: Sheet, rows: readonly number[], range?: CellRange): number[] {
  let [left, end] = [Infinity, 0];
  for (const row of rows) {
    const cells = sheet.rows[row];
    if (!cells) continue;
    if (left > 0) left = Math.min(left, Number(Object.keys(cells)[0]));
    end = Math.max(end, cells.length);
  }
  return span(range?.left ?? left, (range?.right ?? end - 1) + 1);
}

/** A sheet that Ogive wrote: the names, and then every row. */
function wholeSheet(sheet: Sheet, header = true): TablePlace {
  const columns = usedColumns(sheet, span(0, sheet.end));
  return {
    columns,
    names: new Map(columns.map((column) => [column, header ? cellText(sheet.rows[0]?.[column]) : null])),
    rows: span(Number(header), sheet.end),
  };
}

/** The rows that have content, where one blank row stands for any run of them, and a way to see each as text. */
function outlineOf(sheet: Sheet, used: readonly number[], range: CellRange | undefined) {
  const all = usedColumns(sheet, used, range);
  const outline = used.flatMap((row, i) => (i > 0 && !sheet.rows[row - 1] ? [row - 1, row] : [row]));
  const asRow = (row: number): Row => {
    const cells = all.map((column) => sheet.rows[row]?.[column]);
    return {
      cells: cells.map(cellText),
      guarded: cells.map((cell) => typeof cell === "string" && /^[\d.]+$/.test(cell)),
    };
  };
  return { all, outline, asRow };
}

/** The used rows of the table that the caller chose. */
function chosenRows(sheet: Sheet, used: readonly number[], { table, header, range, error }: TableSearch): number[] {
  const { outline, asRow } = outlineOf(sheet, used, range);
  let length = 0;
  const tops = outline.filter((row) => (length = sheet.rows[row] ? length + 1 : 0) <= BLOCK_ROWS);
  const [start, end] = tableBounds(tops.map(asRow), table!, { header, missing: MISSING }, (text) => error(text, 0));
  return used.filter((row) => row >= tops[start]! && (end === undefined || row < tops[end]!));
}

/** Finds the table among titles, units, totals and notes, by the same rules as in delimited text. */
export function findTable(sheet: Sheet, isOurs: boolean, search: TableSearch): TablePlace {
  const { range, header, headerRows, labelsRow, unitsRow, footer, table } = search;
  if (isOurs && ![range, headerRows, labelsRow, unitsRow, footer, table].some(Boolean))
    return wholeSheet(sheet, header);
  const used = Object.keys(sheet.rows).map(Number);
  return tableIn(sheet, table === undefined ? used : chosenRows(sheet, used, search), search);
}

function tableIn(sheet: Sheet, used: readonly number[], search: TableSearch): TablePlace {
  const { range, table, footer, warn } = search;
  const { all, outline, asRow } = outlineOf(sheet, used, range);
  const leftOut = (code: string, what: string, rows: number[], advice = ""): void => {
    const first = asRow(rows[0]!).cells.find((cell) => cell !== null) ?? "";
    const count = rows.length === 1 ? "1 row" : `${rows.length} rows`;
    warn(code, `Left out ${count} ${what}, from ${quoted(first)}. Set range to choose the cells.${advice}`, rows[0]!);
  };

  const error = (message: string, index: number) => search.error(message, outline[index]!);
  const options = { ...search, names: undefined, titles: !range || Boolean(table), missing: MISSING, error };
  const head = findHead(outline.slice(0, ROWS_SEARCHED).map(asRow), options);
  if (!head) return { columns: [], names: new Map(), rows: [] };
  const sample = outline.slice(0, ROWS_SAMPLED);
  const isOpen = !range && table === undefined && footer === undefined && sample.some((row) => !sheet.rows[row]);
  const other = isOpen ? otherTables(sample.map(asRow), head, MISSING) : undefined;
  if (other) warn(other.code, other.message, outline[other.index]!);
  if (other?.end)
    return tableIn(
      sheet,
      used.filter((row) => row < outline[other.end!]!),
      search,
    );
  if (head.titles.length > 0)
    leftOut(
      "skipped-rows",
      "above the table",
      head.titles.map((index) => outline[index]!),
      head.titlesAdvice,
    );
  const headerRow = head.header === undefined ? undefined : outline[head.header];
  if (head.doubtful) {
    const guess = headerRow === undefined ? "data, not names" : "the names";
    warn("header", `This row was taken for ${guess}. Set header to settle it.`, headerRow ?? outline[head.dataStart]!);
  }
  for (const { code, message, index } of head.remarks) warn(code, message, outline[index]!);
  const byColumn = (texts: Head["units"] = []) => new Map(texts.map((text, i) => [all[i]!, text]));
  const described = { names: byColumn(head.names?.cells), labels: byColumn(head.labels), units: byColumn(head.units) };

  let body = outline.slice(head.dataStart);
  const unwanted = footerRows(search.footer) ?? (range && 0);
  if (unwanted === undefined) body = withoutFoot(sheet, body, head, { ...search, all, asRow, leftOut });
  else if (unwanted > 0) {
    const first = body.filter((row) => sheet.rows[row]).at(-unwanted);
    if (first === undefined) throw search.error(`footer is ${unwanted}, but the table has fewer rows.`, body[0] ?? 0);
    body = body.filter((row) => row < first);
  }
  const rows = body.filter((row) => sheet.rows[row]);
  const named = all.filter((column) => described.names.get(column));
  const edges = [...usedColumns(sheet, rows, range), ...named];
  const columns = span(Math.min(...edges), Math.max(...edges) + 1);
  const start = head.names ? outline[head.dataStart - 1]! + 1 : ((table ? undefined : range?.top) ?? rows[0]!);
  const everyRow = span(start, (rows.at(-1) ?? -1) + 1);
  // Under a single name, a blank row is a missing value.
  if (range || columns.length === 1) return { ...described, columns, rows: everyRow };
  const blank = everyRow.filter((row) => !sheet.rows[row]);
  if (blank.length > 0)
    warn(
      "blank-rows",
      `Left out ${blank.length === 1 ? "1 blank row" : `${blank.length} blank rows`}. Set range to keep them.`,
      blank[0]!,
    );
  return { ...described, columns, rows };
}

interface Outline extends TableSearch {
  all: number[];
  asRow(row: number): Row;
  leftOut(code: string, what: string, rows: number[]): void;
}

function withoutFoot(sheet: Sheet, body: number[], head: Head, outline: Outline): number[] {
  const { all, asRow, leftOut, warn } = outline;
  const offset = Math.max(0, body.length - ROWS_SEARCHED);
  const width = Math.max(1, head.columns.findLastIndex((kind) => kind !== "absent") + 1);
  const { notesStart, total } = findFoot(body.slice(offset).map(asRow), head, all.length, width);
  const notes = body.slice(offset + notesStart).filter((row) => sheet.rows[row]);
  if (notes.length > 0) leftOut("skipped-rows", "under the table", notes);
  if (!total) return body.slice(0, offset + notesStart);

  const [terms, totalRow] = [body.slice(0, offset + total.index), body[offset + total.index]!];
  const sums = new Map(all.map((column, i) => [i, sumOf(terms.map((row) => sheet.rows[row]?.[column]))]));
  const { action, message } = judgeTotal(total, sums, terms.length);
  if (action === "refuse") throw outline.error(message!, totalRow);
  if (message) warn(action === "keep" ? "kept-total" : "total-row", message, totalRow);
  return action === "keep" ? [...terms, totalRow] : terms;
}

/** The sum of a column's numbers, with those that are stored as text. */
function sumOf(cells: readonly (Cell | undefined)[]): ColumnSum {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const amounts = cells.filter((cell) => typeof cell === "string" && isAmountText(cell.trim()));
  return new ColumnSum().add(fromValues(numbers, "float64")).add(fromValues(amounts, "string"));
}
