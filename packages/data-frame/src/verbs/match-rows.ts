import { indexRange } from "@ogive/numeric/internal";
import { toVector } from "../column/late-column.ts";
import { takeInt32 } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { fewSlots } from "../order/slots.ts";
import { makeTable, takeRows, vectorNamed, type Table } from "../frame/table.ts";
import { keyWords, type Word } from "../order/key-words.ts";
import { comparedKeys, numberKeys, type KeyNumbers, type KeyPair } from "./join-keys.ts";

/** The right rows that match each left row, as lists in row order. -1 ends a list. */
export interface Matches {
  /** The first for each left row. */
  readonly matches: Int32Array;
  /** The one after each right row. Undefined if no key is repeated. */
  readonly next: Int32Array | undefined;
}

/** Where the left side has few distinct keys, each is looked up only once. */
export function matchRows(left: Table, right: Table, pairs: readonly KeyPair[]): Matches {
  const keys = makeTable(new Map(pairs.map(([name]) => [name, vectorNamed(left, name)])), { nrow: left.nrow });
  const { sought, places, gaps = false } = possibleKeys(keys) ?? keysInUse(keys) ?? { sought: keys };
  const numbers = numberKeys(sought, right, comparedKeys(sought, right, pairs));
  const { heads, next } = indexRight(numbers);
  const matches = firstMatches(numbers, heads);
  return { matches: places ? takeInt32(matches, places, gaps) : matches, next };
}

/** The keys to look up, and the place of each row's among them, which is -1 for a missing one if there are `gaps`. */
interface Lookup {
  readonly sought: Table;
  readonly places?: Int32Array;
  readonly gaps?: boolean;
}

/** Every value that a lone key of text or small integers may have, which spares a search for those that it has. */
function possibleKeys({ columns, nrow }: Table): Lookup | undefined {
  if (columns.size !== 1) return undefined;
  const [name, column] = [...columns][0]!;
  const vector = toVector(column);
  const { storage } = vector;
  if (storage.layout === "codes" ? storage.dictionary.size > nrow : storage.layout !== "int32" || storage.valid)
    return undefined;
  const [{ values, min, span }] = keyWords(vector, "any") as [Word];
  if (min < (storage.layout === "codes" ? -1 : 0) || min + span > nrow / 4) return undefined;
  const all = { ...vector, storage: { ...storage, values: indexRange(0, min + span) } } as Vector;
  return { sought: makeTable([[name, all]]), places: values, gaps: min < 0 };
}

function keysInUse(keys: Table): Lookup | undefined {
  const slots = fewSlots([...keys.columns.values()], keys.nrow);
  return slots && { sought: takeRows(keys, slots.firstRows), places: slots.ids };
}

/** The first right row of each key, and the rest as `next`. */
function indexRight({ right, min, span, matchable }: KeyNumbers): { heads: Int32Array; next: Matches["next"] } {
  const heads = new Int32Array(span).fill(-1);
  // Writing a large table is much quicker without reading it, so repeats are found by counting.
  let repeats = 0;
  for (let row = right.length - 1; row >= 0; row--) {
    if (!matchable[row]) continue;
    heads[right[row]! - min] = row;
    repeats++;
  }
  for (let slot = 0; slot < span; slot++) repeats -= ~heads[slot]! >>> 31;
  if (repeats === 0) return { heads, next: undefined };
  const next = new Int32Array(right.length).fill(-1);
  heads.fill(-1);
  for (let row = right.length - 1; row >= 0; row--) {
    if (!matchable[row]) continue;
    next[row] = heads[right[row]! - min]!;
    heads[right[row]! - min] = row;
  }
  return { heads, next };
}

function firstMatches({ left, min }: KeyNumbers, heads: Int32Array): Int32Array {
  const slots = new Int32Array(left.length);
  for (let row = 0; row < left.length; row++) slots[row] = left[row]! - min;
  return takeInt32(heads, slots, false, slots);
}

/** 1 for each left row that has a match, or for each that has none. */
export function matchMask(matches: Int32Array, wanted: boolean): Uint8Array {
  const mask = new Uint8Array(matches.length);
  const flip = wanted ? 1 : 0;
  for (let row = 0; row < mask.length; row++) mask[row] = (matches[row]! >>> 31) ^ flip;
  return mask;
}

/** The pairs of matching rows, when no left row has two. The right ones take over the memory of `matches`. */
export function dropUnmatched(matches: Int32Array): [left: Int32Array, right: Int32Array] {
  const leftRows = new Int32Array(matches.length);
  let count = 0;
  for (let row = 0; row < matches.length; row++) {
    const match = matches[row]!;
    leftRows[count] = row;
    matches[count] = match;
    count += ~match >>> 31;
  }
  return [leftRows.subarray(0, count), matches.subarray(0, count)];
}

/** How many rows `expandMatches` gives. */
export function countPairs(matches: Int32Array, next: Int32Array, keepUnmatched: boolean): number {
  const lengths = new Int32Array(next.length);
  for (let row = next.length - 1; row >= 0; row--) lengths[row] = 1 + (next[row]! < 0 ? 0 : lengths[next[row]!]!);
  let total = 0;
  for (let row = 0; row < matches.length; row++) total += matches[row]! < 0 ? +keepUnmatched : lengths[matches[row]!]!;
  return total;
}

/** Every pair of matching rows, in left order and then right order. */
export function expandMatches(
  matches: Int32Array,
  next: Int32Array,
  keepUnmatched: boolean,
  total: number,
): [left: Int32Array, right: Int32Array] {
  const leftRows = new Int32Array(total);
  const rightRows = new Int32Array(total);
  for (let row = 0, at = 0; row < matches.length; row++) {
    let match = matches[row]!;
    if (match < 0 && !keepUnmatched) continue;
    do {
      leftRows[at] = row;
      rightRows[at++] = match;
    } while (match >= 0 && (match = next[match]!) >= 0);
  }
  return [leftRows, rightRows];
}
