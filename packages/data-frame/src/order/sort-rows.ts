import { RadixOrder } from "@ogive/numeric/internal";
import type { Vector } from "../column/vector.ts";
import { keyWords, type Direction, type Word } from "./key-words.ts";

export interface SortKey {
  readonly vector: Vector;
  readonly direction: Direction;
}

/** The words of all the keys, with neighbours packed into one where their spans allow. Each is made when asked for. */
export function* packedWords(keys: readonly SortKey[]): Generator<Word, void> {
  let pending: Word | undefined;
  for (const { vector, direction } of keys) {
    for (const word of keyWords(vector, direction)) {
      if (pending && pending.span * word.span < 2 ** 31) pending = pack(pending, word);
      else {
        if (pending) yield pending;
        pending = word;
      }
    }
  }
  if (pending) yield pending;
}

function pack(major: Word, minor: Word): Word {
  const values = new Int32Array(major.values.length);
  packInto(values, major.values, major.min, minor.values, minor.min, minor.span);
  return { values, min: 0, span: major.span * minor.span };
}

export function packInto(
  out: Int32Array,
  major: Int32Array,
  majorMin: number,
  minor: Int32Array,
  minorMin: number,
  span: number,
): void {
  const base = (Math.imul(majorMin, span) + minorMin) | 0;
  let i = 0;
  for (; i < out.length - 3; i += 4) {
    out[i] = Math.imul(major[i]!, span) + minor[i]! - base;
    out[i + 1] = Math.imul(major[i + 1]!, span) + minor[i + 1]! - base;
    out[i + 2] = Math.imul(major[i + 2]!, span) + minor[i + 2]! - base;
    out[i + 3] = Math.imul(major[i + 3]!, span) + minor[i + 3]! - base;
  }
  for (; i < out.length; i++) out[i] = Math.imul(major[i]!, span) + minor[i]! - base;
}

/** Sorts by each word in turn until no rows are tied. */
export function sortByWords(words: Iterable<Word>, length: number): RadixOrder {
  const sorter = new RadixOrder(length);
  for (const word of words) {
    sorter.refine(word.values);
    if (!sorter.hasTies()) break;
  }
  return sorter;
}

/** The rows in stable order of the keys, with missing values last. */
export function sortRows(keys: readonly SortKey[], length: number): Int32Array {
  return sortByWords(packedWords(keys), length).order;
}
