import { isCompoundType } from "../column/column-type.ts";
import { locationOf, scan, toVector, type HeldColumn } from "../column/late-column.ts";
import type { RowIndex } from "../column/row-index.ts";
import type { CodeStorage } from "../column/storage.ts";
import { takeInt32 } from "../column/take.ts";
import { BLOCK } from "../sieve/row-tests.ts";
import { keyWords, type Word } from "./key-words.ts";
import { packInto } from "./sort-rows.ts";

/** A word whose values are still to be read through an index. */
interface LocatedWord extends Word {
  readonly index?: RowIndex | undefined;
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
    for (const word of keys.length > 1 && hasFewStrings(key) ? [codeWord(key)] : keyWords(toVector(key), "any")) {
      if ((span *= word.span) > limit) return undefined;
      words.push(word);
    }
  }
  const first = words[0]!;
  if (words.length === 1 && first.min >= 0 && first.min + first.span <= limit) return first;
  return { values: packed(words, nrow), min: 0, span };
}

function hasFewStrings(key: HeldColumn): boolean {
  const { storage } = locationOf(key).source;
  return storage.layout === "codes" && storage.dictionary.size <= FEW_STRINGS;
}

function codeWord(key: HeldColumn): LocatedWord {
  const { source, index } = scan(key);
  const { values, dictionary } = source.storage as CodeStorage;
  return { values, min: -1, span: dictionary.size + 1, index };
}

function packed(words: readonly LocatedWord[], nrow: number): Int32Array {
  const [all, taken] = [new Int32Array(nrow), new Int32Array(BLOCK)];
  for (let start = 0; start < nrow; start += BLOCK) {
    // Writing first spares each fresh page of memory a second fault.
    const block = all.subarray(start, start + BLOCK).fill(0);
    for (const { values, min, span, index } of words) {
      const part = index
        ? takeInt32(values, index.rows().subarray(start, start + BLOCK), index.gaps, taken)
        : values.subarray(start, start + BLOCK);
      packInto(block, block, 0, part, min, span);
    }
  }
  return all;
}
