import { DEFAULT_MISSING, type Vector } from "@ogive/data-frame/internal";
import { quoted, warn } from "@ogive/numeric/internal";
import { ParseError, placed } from "../parse-error.ts";
import { inZoneOfTyping } from "../infer-types/date-column.ts";
import { namesZone } from "../infer-types/date-text.ts";
import { warnOfSerialDates } from "../infer-types/serial-dates.ts";
import type { Typing } from "../infer-types/text-cells.ts";
import { onceForAllColumns, type HeldWarning } from "./column-warnings.ts";
import type { LooseOptions } from "./loose-options.ts";
import type { PlannedColumn } from "./plan-columns.ts";
import type { ReadOptions } from "./read-options.ts";
import { asDeclared } from "./as-declared.ts";
import type { Turns } from "../source/turns.ts";
import type { LooseColumn } from "./loose-column.ts";
import { reconciled } from "./reconcile-cells.ts";

function typeLooseColumn(loose: LooseColumn, column: PlannedColumn, typing: Typing, options: LooseOptions): Vector {
  // Dates that are text and dates that are not move to their zone together. A number counts from 1970 in UTC.
  const isLocal = (row: number, value = loose.values()[row]): boolean =>
    typeof value === "string" ? !namesZone(value) : value instanceof Date;
  const read = reconciled(loose, column, { ...typing, timeZone: undefined }, options);
  const vector = read.type === "datetime" ? inZoneOfTyping(read, typing, isLocal) : read;
  if (column.type === undefined) warnOfSerialDates(vector, typing);
  return asDeclared(vector, column, typing.error);
}

/** The vector of each planned column, with one warning of each kind for them all. */
export async function typeLooseColumns(
  columns: readonly PlannedColumn[],
  cellsOf: (column: PlannedColumn) => LooseColumn,
  options: LooseOptions & ReadOptions,
  turns: Turns,
): Promise<Vector[]> {
  const warnings: HeldWarning[] = [];
  const vectors: Vector[] = [];
  for (const column of columns) {
    const loose = cellsOf(column);
    vectors.push(typeLooseColumn(loose, column, typingOf(loose, column, options, warnings), options));
    await turns.giveWay();
  }
  for (const { code, message } of onceForAllColumns(warnings)) warn(options, code, message);
  return vectors;
}

function typingOf(
  { placeOf }: LooseColumn,
  { name }: PlannedColumn,
  options: LooseOptions & ReadOptions,
  warnings: HeldWarning[],
): Typing {
  const label = quoted(name);
  return {
    label,
    missing: new Set(options.missing === undefined ? DEFAULT_MISSING : []),
    decimal: options.decimal,
    thousands: undefined,
    dateOrder: options.dateOrder,
    centuryStart: options.centuryStart,
    timeZone: options.timeZone,
    amounts: options.amounts,
    delimiter: undefined,
    inherited: false,
    warn: (code, message, row) => {
      const place = row === undefined ? { source: placeOf(0).source } : placeOf(row);
      warnings.push({ code, message: placed(place, message), about: { label, line: place.line } });
    },
    error: (message, row) => new ParseError(message, placeOf(row)),
  };
}
