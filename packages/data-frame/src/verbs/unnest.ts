import { checkOptions, checkString } from "@ogive/numeric/internal";
import { fromValues } from "../column/from-values.ts";
import { valuesOf } from "../column/read.ts";
import { checkWideSize } from "../column/storage.ts";
import { quoted } from "../column/value-text.ts";
import { vectorNamed, type NamedVector, type Table } from "../frame/table.ts";
import { inPlaceOf } from "./columns.ts";

/** The options of `unnest`. */
export interface UnnestOptions<Separator = string> {
  /** If given, each new name is the column's, this text and the field's. */
  readonly namesSeparator?: Separator | undefined;
}

export function unnest(table: Table, name: string, options: UnnestOptions): Table {
  checkOptions(options, ["namesSeparator"], "unnest");
  const { namesSeparator } = options;
  const prefix = namesSeparator === undefined ? "" : name + checkString(namesSeparator, "namesSeparator");
  const records = valuesOf(vectorNamed(table, name)).map((value, row) => checkRecord(value, name, row));
  const fields = new Set<string>();
  for (const record of records) {
    if (record) for (const field of Object.keys(record)) fields.add(field);
    checkWideSize(table.nrow, fields.size, "unnest");
  }
  const added = Array.from(fields, (field): NamedVector => {
    if (prefix + field !== name && table.columns.has(prefix + field))
      throw new RangeError(
        `The name ${quoted(prefix + field)} would be repeated. Rename that column, or pass namesSeparator.`,
      );
    const values = records.map((record) => (record && Object.hasOwn(record, field) ? record[field] : null));
    return [prefix + field, fromValues(values)];
  });
  return inPlaceOf(table, name, added);
}

function checkRecord(value: unknown, name: string, row: number): Record<string, unknown> | null {
  if (value === null || (typeof value === "object" && !(Symbol.iterator in value) && !(value instanceof Date)))
    return value as never;
  const advice = Array.isArray(value) ? " To give each item a row, use explode." : "";
  throw new TypeError(
    `unnest needs objects with fields, but row ${row} of ${quoted(name)} has ${quoted(value)}.${advice}`,
  );
}
