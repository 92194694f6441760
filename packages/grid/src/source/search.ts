import type { ColumnType } from "@ogive/data-frame";
import { isTemporalType, numbersOf, valueReader } from "@ogive/data-frame/internal";
import { exactText } from "./cell-text.ts";
import type { EditedColumn } from "./edited-column.ts";

export type RowTest = (row: number) => boolean;

const MOST_REMEMBERED = 50_000;

const FLOAT_PART = /^-?\d*\.?\d*(\de[+-]?\d*|e[+-]\d*)?$|^-?inf/;
/** What can be found in a column of each type, which spares writing out millions of values to look for anything else. */
const POSSIBLE_PARTS: Partial<Record<ColumnType, RegExp>> = {
  float64: FLOAT_PART,
  float32: FLOAT_PART,
  integer: /^-?\d*$/,
  bigint: /^-?\d*$/,
  date: /^[\d+-]+$/,
  datetime: /^[\d :+-]+$|^([\d :+-]*:\d\d|\d{0,2})\.\d*$/,
};

/** Tests the values that are present, and a value that recurs only once. */
function valueTest(column: EditedColumn, test: (value: unknown) => boolean): RowTest {
  const vector = column.vector();
  const { storage, type } = vector;
  const read = valueReader(vector);
  const testRow: RowTest = (row) => {
    const value = read(row);
    return value !== null && test(value);
  };
  if (storage.layout === "codes") {
    const verdicts = new Int8Array(storage.dictionary.size);
    return (row) => storage.values[row]! >= 0 && (verdicts[storage.values[row]!] ||= testRow(row) ? 1 : -1) > 0;
  }
  if (!isTemporalType(type)) return testRow;
  const [times, verdicts] = [numbersOf(vector), new Map<number, boolean>()];
  return (row) => {
    const verdict = verdicts.get(times[row]!) ?? testRow(row);
    if (verdicts.size < MOST_REMEMBERED) verdicts.set(times[row]!, verdict);
    return verdict;
  };
}

export function textTest(column: EditedColumn, test: (text: string) => boolean): RowTest {
  return valueTest(column, (value) => test(exactText(value, column.note.type)));
}

const folded = (text: string): string => text.normalize().toLowerCase();

/** Whether a row's value, as it is drawn or in full, or its label, holds `part` in either case. */
export function containing(column: EditedColumn, part: string): RowTest {
  const { type, valueLabels } = column.note;
  const wanted = folded(part);
  const holds = (text: string | null | undefined): boolean => text != null && folded(text).includes(wanted);
  const possible = POSSIBLE_PARTS[type];
  if (possible && !valueLabels) {
    if (!possible.test(wanted)) return () => false;
    const isRounded = type.startsWith("float") && /[.e]/.test(wanted);
    if (!isRounded) return textTest(column, (text) => text.toLowerCase().includes(wanted));
  }
  return valueTest(column, (value) => {
    const { text, exact, label } = column.write(value);
    return holds(text) || holds(exact) || holds(label);
  });
}
