import { isNumericType, isTemporalType, numbersOf, valueReader } from "@ogive/data-frame/internal";
import { exactText } from "./cell-text.ts";
import type { EditedColumn } from "./edited-column.ts";

export type RowTest = (row: number) => boolean;

const MOST_REMEMBERED = 50_000;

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
  const isFigures = isNumericType(type) || isTemporalType(type);
  // Writing out millions of numbers is slow, and no word is among them.
  if (isFigures && !valueLabels && !/^([\d\s.:+-]|\de)+$|^-?inf/.test(wanted)) return () => false;
  if (isFigures && !valueLabels && !wanted.includes(".")) return textTest(column, (text) => text.includes(wanted));
  return valueTest(column, (value) => {
    const { text, exact, label } = column.write(value);
    return holds(text) || holds(exact) || holds(label);
  });
}
