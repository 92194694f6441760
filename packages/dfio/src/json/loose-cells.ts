import {
  booleanVector,
  Dictionary,
  floatVector,
  textVector,
  type Vector,
  wholeVector,
} from "@ogive/data-frame/internal";
import { once } from "@ogive/numeric/internal";
import type { ByteStrings } from "../binary/byte-strings.ts";
import type { StringReader } from "../binary/string-reader.ts";
import type { AlikeCells, LooseColumn } from "../reading/loose-column.ts";
import { parsedValues, unescaped } from "./cell-values.ts";
import type { GatheredColumn } from "./gathered-column.ts";
import type { JsonCursor } from "./json-cursor.ts";
import { BOOLEAN, ESCAPED_TEXT, FRACTION, NESTED, NULL, RARE, TEXT, WHOLE } from "./value-scanner.ts";

/** The rows of the frame among those that were gathered, and the means to read them. */
export interface Reading {
  cursor: JsonCursor;
  reader: StringReader;
  firstRow: number;
  nrow: number;
}

/** The values that a column has in the frame's rows. */
interface Cells extends ByteStrings {
  rows: Int32Array;
  kinds: Uint8Array;
  starts: Uint32Array | Float64Array;
  ends: Uint32Array | Float64Array;
}

const FIRST_OF_TRUE = 0x74;

/** A gathered column for the rules that give it a type. Its values are made one by one only if those ask for them. */
export function looseCells(column: GatheredColumn, reading: Reading): Omit<LooseColumn, "placeOf"> {
  const { given, hasFractions: isWide, isInOrder } = column;
  const { firstRow, nrow } = reading;
  if (given) return { values: () => Array.from({ length: nrow }, (_, row) => given[firstRow + row] ?? null), isWide };
  const cells = cellsInFrame(column, reading);
  return { values: once(() => valuesOf(cells, reading)), isWide, alike: isInOrder ? alike(cells, reading) : undefined };
}

function cellsInFrame(column: GatheredColumn, { cursor, firstRow, nrow }: Reading): Cells {
  let [from, to] = [0, column.count];
  while (column.isInOrder && from < to && column.rows[from]! < firstRow) from++;
  while (column.isInOrder && from < to && column.rows[to - 1]! >= firstRow + nrow) to--;
  const rows = column.rows.subarray(from, to);
  return {
    bytes: cursor.bytes,
    rows: firstRow === 0 ? rows : rows.map((row) => row - firstRow),
    kinds: column.kinds.subarray(from, to),
    starts: column.starts.subarray(from, to),
    ends: column.ends.subarray(from, to),
  };
}

function valuesOf(cells: Cells, { cursor, nrow }: Reading): unknown[] {
  const { bytes, rows, kinds, starts, ends } = cells;
  const isCommon = (i: number): boolean => kinds[i] !== RARE && kinds[i] !== NULL;
  const only = (places: Cells["starts"]) => places.filter((_, i) => isCommon(i));
  const common = parsedValues(
    kinds.includes(RARE) || kinds.includes(NULL) ? { bytes, starts: only(starts), ends: only(ends) } : cells,
  );
  const values = new Array<unknown>(nrow).fill(null);
  for (let i = 0, next = 0; i < rows.length; i++) {
    const value = isCommon(i) ? common[next++] : cursor.valueAt(starts[i]!);
    if (rows[i]! < nrow) values[rows[i]!] = value;
  }
  return values;
}

function kindsAmong(kinds: Uint8Array): number {
  let all = 0;
  for (let i = 0; i < kinds.length; i++) all |= kinds[i]!;
  return all;
}

function booleansOf({ bytes, rows, starts }: Cells, nrow: number): Vector {
  const [flags, valid] = [new Uint8Array(nrow), new Uint8Array(nrow)];
  for (let i = 0; i < rows.length; i++) {
    flags[rows[i]!] = +(bytes[starts[i]!] === FIRST_OF_TRUE);
    valid[rows[i]!] = 1;
  }
  return booleanVector(flags, valid);
}

function alike(cells: Cells, reading: Reading): AlikeCells | undefined {
  const { reader, nrow } = reading;
  const { rows } = cells;
  const kinds = kindsAmong(cells.kinds);
  const areAll = (allowed: number): boolean => kinds !== 0 && (kinds & ~allowed) === 0;
  if (areAll(BOOLEAN)) return { vector: () => booleansOf(cells, nrow) };
  if (areAll(NESTED))
    return { vector: () => ({ type: "object", storage: { layout: "object", values: valuesOf(cells, reading) } }) };
  if (areAll(WHOLE | FRACTION)) {
    const isInteger = (value: number) => value !== value || (Number.isSafeInteger(value) && !Object.is(value, -0));
    return {
      vector(isWide) {
        const numbers = inRows(reader.numbers(cells), rows, nrow, NaN);
        return !isWide && (kinds === WHOLE || numbers.every(isInteger)) ? wholeVector(numbers) : floatVector(numbers);
      },
    };
  }
  if (!areAll(TEXT | ESCAPED_TEXT)) return undefined;
  const strings = once(() => (kinds & ESCAPED_TEXT ? unescaped(insideQuotes(cells)) : insideQuotes(cells)));
  return {
    vector() {
      const { codes, texts } = reader.texts([strings()]);
      return textVector(inRows(codes, rows, nrow, -1), Dictionary.ofUtf8(texts));
    },
    times() {
      const read = reader.times(strings());
      return read && { ...read, times: inRows(read.times, rows, nrow, NaN) };
    },
  };
}

function insideQuotes({ bytes, starts, ends }: Cells): ByteStrings {
  const inside = { bytes, starts: starts.slice(), ends: ends.slice() };
  for (let i = 0; i < starts.length; i++) {
    inside.starts[i]!++;
    inside.ends[i]!--;
  }
  return inside;
}

function inRows<T extends Float64Array | Int32Array>(values: T, rows: Int32Array, nrow: number, missing: number): T {
  if (values.length === nrow) return values;
  const spread = new (values.constructor as new (length: number) => T)(nrow);
  spread.fill(missing);
  for (let i = 0; i < rows.length; i++) spread[rows[i]!] = values[i]!;
  return spread;
}
