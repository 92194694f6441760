import { indexRange } from "@ogive/numeric/internal";
import { isCompoundType } from "../column/column-type.ts";
import { locationOf, scan, toVector, type HeldColumn } from "../column/late-column.ts";
import { take } from "../column/take.ts";
import { lengthOf } from "../column/vector.ts";
import { BLOCK } from "../sieve/row-tests.ts";
import { keyWords, type Word } from "./key-words.ts";
import { packInto } from "./sort-rows.ts";

/** A word whose value for a row may lie at `shift` past that row's entry in `rows`. */
interface LocatedWord extends Word {
  readonly rows?: Int32Array;
  readonly shift?: number;
}

/** Up to this many strings, text is packed by the size of its dictionary, with no pass to find which codes occur. */
const FEW_STRINGS = 256;

/** The keys as one word whose values are from 0 up to a quarter of the number of rows, if there is such a word. */
export function smallWord(keys: readonly HeldColumn[], nrow: number): Word | undefined {
  // Lists and objects have no order but that of their first rows, which the examples of the slots would lose.
  if (keys.some((key) => isCompoundType(key.type))) return undefined;
  const limit = nrow / 4;
  const words: LocatedWord[] = [];
  let span = 1;
  for (const key of keys) {
    for (const word of wordsOf(key, limit / span)) {
      if ((span *= word.span) > limit) return undefined;
      words.push(word);
    }
  }
  const first = words[0]!;
  if (words.length === 1 && !first.rows && first.min >= 0 && first.min + first.span <= limit) return first;
  return { values: packed(words, nrow), min: 0, span };
}

/** A key that is not yet gathered can often do with the words of its source. */
function wordsOf(key: HeldColumn, room: number): LocatedWord[] {
  const { source, index } = locationOf(key);
  const { storage } = source;
  if (index && 4 * lengthOf(source) <= index.length) {
    const [word, ...others] = keyWords(take(source, indexRange(-1, lengthOf(source)), true), "any");
    if (others.length === 0 && word!.span <= room) return [{ ...word!, rows: index.rows(), shift: 1 }];
  }
  if (index && !index.gaps && storage.layout === "codes" && storage.dictionary.size < Math.min(FEW_STRINGS, room))
    if (scan(key).index)
      return [{ values: storage.values, min: -1, span: storage.dictionary.size + 1, rows: index.rows() }];
  return keyWords(toVector(key), "any");
}

function packed(words: readonly LocatedWord[], nrow: number): Int32Array {
  const all = new Int32Array(nrow);
  for (let start = 0; start < nrow; start += BLOCK) {
    const end = start + BLOCK;
    // Writing first spares each fresh page of memory a second fault.
    const block = all.subarray(start, end).fill(0);
    for (const { values, min, span, rows, shift = 0 } of words) {
      if (rows) packThrough(block, values, rows.subarray(start, end), shift, min, span);
      else packInto(block, block, 0, values.subarray(start, end), min, span);
    }
  }
  return all;
}

function packThrough(
  block: Int32Array,
  values: Int32Array,
  rows: Int32Array,
  shift: number,
  min: number,
  span: number,
): void {
  for (let i = 0; i < block.length; i++) block[i] = Math.imul(block[i]!, span) + values[rows[i]! + shift]! - min;
}
