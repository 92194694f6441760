import { isNumericType, isTemporalType, makeTable, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { didYouMean, quoted, warn } from "@ogive/numeric/internal";
import { damageError, type Spend } from "../binary/damage.ts";
import { ParseError, placed, type Place } from "../parse-error.ts";
import type { LooseColumn } from "../reading/loose-column.ts";
import { typeLooseColumns } from "../reading/loose-values.ts";
import { planColumns, type PlannedColumn } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { columnLetters } from "./cell-range.ts";
import { findTable, type TablePlace } from "./find-table.ts";
import type { ExcelReadOptions } from "./options.ts";
import { openWorkbook } from "./open-workbook.ts";
import { Fault, type Sheet } from "./sheet.ts";
import { timeOfSerial } from "./serial-dates.ts";
import type { SheetEntry } from "./workbook.ts";
import { resolveRange } from "./named-range.ts";
import { Turns } from "../source/turns.ts";

/** What a cell takes in memory. A few cells far apart make a table far larger than the file. */
const BYTES_PER_CELL = 8;

export async function decodeExcel(input: ByteSource, options: ExcelReadOptions): Promise<Table> {
  const place = { source: input.name };
  const { workbook, format, spend } = await openWorkbook(input, options);
  const given = options.sheet === undefined ? undefined : chooseSheet(workbook.sheets, options.sheet, options, place);
  const range =
    options.range === undefined ? undefined : resolveRange(options.range, given?.name, workbook.namedRanges);
  const entry = chooseSheet(workbook.sheets, range?.sheet ?? options.sheet, options, place);
  if (given && entry !== given) {
    throw new RangeError(`range lies in the sheet ${quoted(entry.name)}, which is not the one that sheet names.`);
  }
  const sheet = await entry.read(range ?? {}).catch((cause: unknown) => {
    throw damageError(format, place, cause);
  });
  const report = (code: string, message: string, line: number) =>
    warn(options, code, placed({ ...place, line: line + 1 }, message));
  const error = (message: string, line: number) => new ParseError(message, { ...place, line: line + 1 });
  const found = findTable(sheet, workbook.isOurs, { ...options, range, warn: report, error });
  if (found.columns.length === 0 && !workbook.isOurs) {
    warn(
      options,
      "empty-sheet",
      placed(place, `There is nothing in ${range ? "that range of " : ""}the sheet ${quoted(entry.name)}.`),
    );
  }
  return tableAt(sheet, { ...found, rows: found.rows.slice(0, options.limit) }, options, place, spend);
}

function chooseSheet(
  sheets: readonly SheetEntry[],
  wanted: string | number | undefined,
  options: ReadOptions,
  place: Place,
): SheetEntry {
  const listing = (entries: readonly SheetEntry[]) => entries.map(({ name }) => quoted(name)).join(", ");
  if (wanted === undefined) {
    const [first = sheets[0]!, ...others] = sheets.filter(({ isHidden }) => !isHidden);
    const message = `Read the sheet ${quoted(first.name)}. Set sheet to read another: ${listing(others)}.`;
    if (others.length > 0) warn(options, "other-sheets", placed(place, message));
    return first;
  }
  const found =
    typeof wanted === "number"
      ? sheets[wanted]
      : sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (found) return found;
  const missing =
    typeof wanted === "number"
      ? `at position ${wanted}, counting from 0.`
      : `${quoted(wanted)}.${didYouMean(
          wanted,
          sheets.map(({ name }) => name),
        )}`;
  throw new RangeError(placed(place, `No sheet ${missing} The sheets are ${listing(sheets)}.`));
}

async function tableAt(
  sheet: Sheet,
  found: TablePlace,
  options: ExcelReadOptions,
  place: Place,
  spend: Spend,
): Promise<Table> {
  const { columns, labels, units, rows } = found;
  const names = columns.map((column) => found.names.get(column));
  const planned = planColumns(names, options, place);
  spend(rows.length * planned.length * BYTES_PER_CELL);
  const placeOf = (row: number): Place => ({ ...place, line: (rows[row] ?? 0) + 1 });
  const faults: string[] = [];
  const cellsOf = (plan: PlannedColumn): LooseColumn => {
    const column = columns[plan.index]!;
    const wantsTimes = plan.type !== undefined && isTemporalType(plan.type);
    const values = rows.map((row) => {
      const cell = sheet.rows[row]?.[column] ?? null;
      if (typeof cell === "number" && wantsTimes) return asTime(cell, sheet.is1904);
      if (!(cell instanceof Fault)) return cell;
      if (cell.description !== "#N/A")
        faults.push(`${columnLetters(column)}${row + 1} is ${quoted(cell.description).slice(1, -1)}`);
      return null;
    });
    return { values: () => values, isWide: sheet.clockColumns.has(column), placeOf };
  };
  const typed = await typeLooseColumns(planned, cellsOf, options, new Turns(options.signal));
  const vectors = typed.map((vector, i): NamedVector => {
    const plan = planned[i]!;
    const unit = isNumericType(vector.type) ? units?.get(columns[plan.index]!) : undefined;
    const label = labels?.get(columns[plan.index]!);
    return [plan.name, { ...vector, ...(unit && { unit }), ...(label && { label }) }];
  });
  if (faults.length > 0) {
    const more = faults.length > 3 ? `, and ${faults.length - 3} more` : "";
    warn(
      options,
      "error-cells",
      placed(place, `Cells with no value were read as missing: ${faults.slice(0, 3).join(", ")}${more}.`),
    );
  }
  return makeTable(vectors, { nrow: rows.length });
}

/** A number that the caller says is a time: a serial number that has lost its format, or else digits such as 20240131. */
function asTime(number: number, is1904: boolean): Date | string {
  const time = timeOfSerial(number, is1904);
  return Number.isNaN(time) ? String(number) : new Date(time);
}
