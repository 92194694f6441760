import { checkOptions } from "@ogive/numeric/internal";
import { chooseColumns, type TypedColumns } from "../choose/selector.ts";
import { checkSize } from "../column/storage.ts";
import { take, takeInt32 } from "../column/take.ts";
import { quoted } from "../column/value-text.ts";
import { intVector, type Vector } from "../column/vector.ts";
import { entriesOf, makeTable, takeRows, vectorsOf, type NamedVector, type Table } from "../frame/table.ts";
import { groupRows, groupSizes, offsetsFromSizes } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import { drop, select } from "./columns.ts";
import { groupKeys } from "./expressions.ts";
import { fillMissing } from "./missing.ts";

/** The options of `complete`. */
export interface CompleteOptions<M> {
  /** Values, by column, in place of missing ones. As in tidyr, they also replace those that were missing before. */
  readonly fill?: M | undefined;
}

/** The values that a column takes in each group, numbered from 0 in sorted order. */
interface Choices {
  readonly counts: Int32Array;
  /** The number of each row's value. */
  readonly numbers: Int32Array;
  valuesAt(groups: Int32Array, numbers: Int32Array): Vector;
}

function choicesOf(vector: Vector, { ids, count, nrow }: Groups): Choices {
  const { storage } = vector;
  if (vector.type === "categorical" && storage.layout === "codes") {
    const { size } = storage.dictionary;
    const counts = new Int32Array(count).fill(size);
    for (let row = 0; row < nrow; row++) if (storage.values[row]! < 0) counts[ids[row]!] = size + 1;
    return {
      counts,
      numbers: storage.values.map((code) => (code < 0 ? size : code)),
      valuesAt: (_, numbers) => ({
        ...vector,
        storage: { ...storage, values: numbers.map((n) => (n < size ? n : -1)) },
      }),
    };
  }
  const distinct = groupRows([intVector(ids), vector], nrow);
  const counts = groupSizes(takeInt32(ids, distinct.firstRows, false), count);
  const offsets = offsetsFromSizes(counts);
  return {
    counts,
    numbers: distinct.ids.map((id, row) => id - offsets[ids[row]!]!),
    valuesAt(groups, numbers) {
      const rows = numbers.map((number, i) => distinct.firstRows[offsets[groups[i]!]! + number]!);
      return take(vector, rows, false);
    },
  };
}

/** Checks the arguments of `complete`. */
export function planComplete(
  columns: TypedColumns,
  keys: readonly string[],
  given: unknown,
  options: unknown,
): { names: string[]; fill: Map<string, unknown> } {
  checkOptions(options, ["fill"], "complete");
  const names = chooseColumns(columns, given, "complete", keys);
  if (names.length === 0) throw new RangeError("complete needs at least one column, but none was named or matched.");
  const key = names.find((name) => keys.includes(name));
  if (key !== undefined)
    throw new RangeError(`complete works within each group, so it cannot take the key ${quoted(key)}.`);
  return { names, fill: new Map(entriesOf((options as { fill?: unknown }).fill ?? {}, "fill")) };
}

/** A cell is one combination in one group. It gives a row for each row that it has, or else one new row. */
export function complete(
  table: Table,
  keys: readonly string[],
  groups: Groups,
  given: unknown,
  options: unknown,
): Table {
  const { names, fill } = planComplete(table.columns, keys, given, options);
  const choices = Array.from(vectorsOf(select(table, names)).values(), (vector) => choicesOf(vector, groups));
  const sizes = new Float64Array(groups.count).map((_, group) =>
    choices.reduce((size, { counts }) => size * counts[group]!, 1),
  );
  const cellCount = sizes.reduce((sum, size) => sum + size, 0);
  checkSize(cellCount, table.columns.size, "complete", "", "at least ");

  const starts = offsetsFromSizes(new Int32Array(sizes));
  const cellOf = groups.ids.map(
    (group, row) =>
      starts[group]! + choices.reduce((cell, { counts, numbers }) => cell * counts[group]! + numbers[row]!, 0),
  );
  const offsets = offsetsFromSizes(groupSizes(cellOf, cellCount).map((size) => size || 1));
  const nrow = offsets[cellCount]!;
  checkSize(nrow, table.columns.size, "complete");
  const groupAt = new Int32Array(nrow);
  const remainders = new Int32Array(nrow);
  for (let cell = 0, group = 0, at = 0; cell < cellCount; cell++) {
    while (cell >= starts[group + 1]!) group++;
    for (; at < offsets[cell + 1]!; at++) {
      groupAt[at] = group;
      remainders[at] = cell - starts[group]!;
    }
  }
  const rows = new Int32Array(nrow).fill(-1);
  cellOf.forEach((cell, row) => (rows[offsets[cell]!++] = row));

  const grid: NamedVector[] = [];
  for (let i = names.length - 1; i >= 0; i--) {
    const { counts, valuesAt } = choices[i]!;
    const numbers = remainders.map((remainder, at) => remainder % counts[groupAt[at]!]!);
    for (let at = 0; at < nrow; at++) remainders[at]! /= counts[groupAt[at]!]!;
    grid.unshift([names[i]!, valuesAt(groupAt, numbers)]);
  }
  const front = takeRows(makeTable(groupKeys(table, keys, groups)), groupAt, false);
  const rest = takeRows(drop(table, [...keys, ...names]), rows);
  return fillMissing(makeTable([...front.columns, ...grid, ...rest.columns], rest), fill);
}
