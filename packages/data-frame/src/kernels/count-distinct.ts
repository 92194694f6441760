import type { Validity } from "../column/storage.ts";
import { offsetsFromSizes } from "../order/group-rows.ts";
import type { Word } from "../order/key-words.ts";
import type { Slots } from "../order/slots.ts";

/** The distinct values that are present in each slot, for a word with a span small enough to have a table. */
export function countDistinctWords(word: Word, valid: Validity, { ids, count, sizes }: Slots): Int32Array {
  const starts = offsetsFromSizes(sizes);
  const ends = starts.slice(0, count);
  const bySlot = scatter(word.values, word.min, valid, ids, ends);
  // The last slot, from 1, in which each value was met.
  const metIn = new Int32Array(word.span);
  return ends.map((end, slot) => countUnmet(bySlot, starts[slot]!, end, metIn, slot + 1));
}

function scatter(values: Int32Array, min: number, valid: Validity, ids: Int32Array, next: Int32Array): Int32Array {
  const bySlot = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++)
    if (valid === undefined || valid[row]) bySlot[next[ids[row]!]!++] = values[row]! - min;
  return bySlot;
}

function countUnmet(values: Int32Array, start: number, end: number, metIn: Int32Array, mark: number): number {
  let count = 0;
  for (let i = start; i < end; i++) {
    count += +(metIn[values[i]!] !== mark);
    metIn[values[i]!] = mark;
  }
  return count;
}
