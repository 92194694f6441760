import {
  inColumn,
  Dictionary,
  fromValues,
  numbersOf,
  valueReader,
  valuesOf,
  vectorsOf,
  withoutUnusedCodes,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { LIKELY_NOTE, NOTE } from "../../shape/markers.ts";
import { cellOfObject } from "../object-cells.ts";
import { cellNeedsQuotes, nameNeedsQuotes } from "../quoting.ts";
import { HELD_BYTES } from "../scan/dialect.ts";
import type { Field } from "./field.ts";
import { FloatField, IntegerField, SpelledField } from "./number-fields.ts";
import { RowWriter } from "./row-writer.ts";
import type { Style } from "./style.ts";
import { TextField } from "./text-field.ts";
import { TimeField } from "./time-field.ts";
import { isCountryCode } from "../../infer-types/country-codes.ts";

const CHUNK_BYTES = 1 << 19;

function fieldOf(vector: Vector, alone: boolean, style: Style): Field {
  const { type, storage } = vector;
  switch (storage.layout) {
    case "codes": {
      const used = storage.dictionary.size > 2 * storage.values.length ? withoutUnusedCodes(storage) : storage;
      return new TextField(used.values, used.dictionary, alone, style);
    }
    case "list":
    case "object":
      return fieldOf(
        fromValues(
          valuesOf(vector).map((value) => (value === null ? null : cellOfObject(value))),
          "string",
        ),
        alone,
        style,
      );
    case "int32":
      return new IntegerField(storage.values, storage.valid);
    case "float32":
      return new FloatField(
        numbersOf(vector).map((value) => (Number.isFinite(value) ? shortestFloat32(value) : value)),
        alone,
        style,
      );
    case "float64":
      return type === "date" || type === "datetime"
        ? new TimeField(storage.values, type === "datetime")
        : new FloatField(storage.values, alone, style);
    default:
      return new SpelledField(valueReader(vector));
  }
}

function nameField(name: string, alone: boolean, style: Style): Field {
  const field = new TextField(Int32Array.of(0), Dictionary.of([name]), alone, style);
  if (nameNeedsQuotes(name, alone)) field.guard(0);
  return field;
}

/**
 * A reader looks for titles, notes and totals in the first row and in the last ones. This quotes what would pass for
 * them, and gives the rows that must spell out their missing values so as not to look like a lone note.
 */
function guardEnds(fields: readonly Field[], nrow: number): number[] {
  const texts = fields.filter((field) => field instanceof TextField);
  const noteLike = new Set<number>();
  const tail = Math.max(1, nrow - 1 - Math.ceil(HELD_BYTES / fields.length));
  for (let row = 0; row < nrow; row = Math.max(row + 1, tail)) {
    for (const field of texts) {
      const text = field.textAt(row);
      if (text === undefined) continue;
      if (cellNeedsQuotes(text, false)) field.guard(row);
      if (NOTE.test(text.trim()) || LIKELY_NOTE.test(text.trim())) noteLike.add(row);
    }
  }
  return [...noteLike];
}

/** Among bare country codes, a missing value spelled `NA` would be read as Namibia. One code in quotes prevents it. */
function guardCountries(field: TextField, nrow: number, spellsNa: (row: number) => boolean): void {
  let [first, inDoubt] = [-1, false];
  for (let row = 0; row < nrow; row++) {
    const text = field.textAt(row);
    if (text === undefined) inDoubt ||= spellsNa(row);
    else if (!isCountryCode(text)) return;
    else if (first < 0) first = row;
  }
  if (inDoubt && first >= 0) field.guard(first);
}

/** The table as UTF-8, in chunks that each end a line and are overwritten by the next. */
export function* csvChunks(table: Table, style: Style): Generator<Uint8Array> {
  const [columns, nrow] = [vectorsOf(table), table.nrow];
  if (columns.size === 0) return;
  const alone = columns.size === 1;
  const writer = new RowWriter(style);
  if (style.header)
    writer.add(
      [...columns.keys()].map((name) => nameField(name, alone, style)),
      0,
      1,
      false,
    );
  const fields = Array.from(columns, ([name, vector]) => inColumn(name, () => fieldOf(vector, alone, style)));
  const noteLikeRows = guardEnds(fields, nrow);
  const readers = Array.from(columns.values(), (vector) => valueReader(vector));
  const spellsNa = (row: number): boolean =>
    style.missing === "NA" || noteLikeRows.includes(row) || readers.every((read) => read(row) === null);
  for (const field of fields) if (field instanceof TextField) guardCountries(field, nrow, spellsNa);
  let row = 0;
  for (const noteLike of [...noteLikeRows, nrow]) {
    while (row < Math.min(noteLike + 1, nrow)) {
      row += writer.add(fields, row, Math.max(noteLike, row + 1), row === noteLike);
      if (writer.length >= CHUNK_BYTES) yield writer.take();
    }
  }
  yield writer.take();
}
