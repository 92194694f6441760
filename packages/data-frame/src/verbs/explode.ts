import { counted } from "@ogive/display/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { chooseSome } from "../choose/selector.ts";
import { fromValues } from "../column/from-values.ts";
import { isSequence, itemsOf, listsFrom } from "../column/list.ts";
import { isAllMissing, valuesOf } from "../column/read.ts";
import { checkSize, type ListStorage } from "../column/storage.ts";
import { take } from "../column/take.ts";
import { quoted } from "../column/value-text.ts";
import { describedAs, type Vector } from "../column/vector.ts";
import { makeTable, takeRows, vectorNamed, type Table } from "../frame/table.ts";
import { drop } from "./columns.ts";

/** The options of `explode`. */
export interface ExplodeOptions {
  /** Whether a row whose list is empty or missing stays, with a missing value. Default true. */
  readonly keepEmpty?: boolean | undefined;
}

export function explode(table: Table, choices: unknown, options: ExplodeOptions): Table {
  checkOptions(options, ["keepEmpty"], "explode");
  const least = checkBoolean(options.keepEmpty ?? true, "keepEmpty") ? 1 : 0;
  const names = chooseSome(table.columns, choices, "explode");
  const lists = new Map(names.map((name) => [name, asLists(table, name)]));
  const offsets = sharedOffsets(lists);
  const nrow = countRows(offsets, least);
  checkSize(nrow, table.columns.size, "explode");
  const rows = repeatedRows(offsets, least, nrow);
  const itemRows = nrow > offsets.at(-1)! && itemsWithGaps(offsets, nrow);
  const rest = takeRows(drop(table, names), rows, false);
  const exploded = (list: Vector) => (itemRows ? take(itemsOf(list), itemRows, true) : itemsOf(list));
  return makeTable(
    Array.from(table.columns.keys(), (name) => [name, rest.columns.get(name) ?? exploded(lists.get(name)!)]),
    { nrow, title: table.title },
  );
}

/** In a column of objects, a value that is no array stands for a list of itself. */
function asLists(table: Table, name: string): Vector {
  const vector = vectorNamed(table, name);
  if (vector.type === "list") return vector;
  if (vector.type !== "object" && !isAllMissing(vector))
    throw new TypeError(
      `explode needs lists, but ${quoted(name)} is ${vector.type}. To make lists of text, use split.`,
    );
  const arrays = valuesOf(vector).map((value) => (value === null || isSequence(value) ? value : [value]));
  const count = arrays.reduce((total, array) => total + (array?.length ?? 0), 0);
  checkSize(count, table.columns.size, "explode");
  if (count > MAX_GATHERED)
    throw new RangeError(
      `explode would gather ${count} values from the arrays in ${quoted(name)}, which is too large to hold.`,
    );
  return listsFrom(arrays, (items) => describedAs(fromValues(items), vector));
}

/** A JavaScript array cannot grow much longer. */
const MAX_GATHERED = 1e8;

function sharedOffsets(lists: ReadonlyMap<string, Vector>): Int32Array {
  const [first, ...others] = Array.from(lists, ([name, { storage }]) => ({ name, ...(storage as ListStorage) }));
  for (const other of others) {
    const row = other.offsets.findIndex((end, i) => end !== first!.offsets[i]) - 1;
    if (row < 0) continue;
    const [a, b] = [first!, other].map(
      ({ name, offsets }) => `${quoted(name)} has ${counted(offsets[row + 1]! - offsets[row]!, "item")}`,
    );
    throw new RangeError(`Lists that are exploded together must be equally long, but in row ${row} ${a} and ${b}.`);
  }
  return first!.offsets;
}

function countRows(offsets: Int32Array, least: number): number {
  let count = offsets.at(-1)!;
  if (least > 0) for (let row = 1; row < offsets.length; row++) count += +(offsets[row] === offsets[row - 1]);
  return count;
}

/** Each row's number goes where its run starts, and is carried on from there, with no branch on a list's length. */
function repeatedRows(offsets: Int32Array, least: number, nrow: number): Int32Array {
  const rows = new Int32Array(nrow + 1);
  for (let row = 1, at = 0; row < offsets.length; row++) {
    const length = offsets[row]! - offsets[row - 1]!;
    rows[(at += length + (least & ((length - 1) >>> 31)))]!++;
  }
  for (let at = 0, row = 0; at < nrow; at++) rows[at] = row += rows[at]!;
  return rows.subarray(0, nrow);
}

/** The position of each item, with -1 for each empty list. */
function itemsWithGaps(offsets: Int32Array, nrow: number): Int32Array {
  const items = new Int32Array(nrow + 1);
  for (let row = 1, gaps = 0; row < offsets.length; row++) {
    const isEmpty = (offsets[row]! - offsets[row - 1]! - 1) >>> 31;
    items[offsets[row - 1]! + gaps] = -isEmpty;
    gaps += isEmpty;
  }
  for (let at = 0, item = 0; at < nrow; at++) {
    const gap = items[at]!;
    items[at] = item | gap;
    item += 1 + gap;
  }
  return items.subarray(0, nrow);
}
