import { isCompoundType } from "../column/column-type.ts";
import { rowsWhere, take, takeInt32 } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { firstRowOfEach, groupRows, groupSizes, type Grouping } from "./group-rows.ts";
import { keyWords, type Word } from "./key-words.ts";
import { pack, sortRows } from "./sort-rows.ts";

/**
 * Group numbers in whatever order comes cheapest, some of them unused. Often they are a key's own codes or integers,
 * so that an aggregate needs no pass over the rows but its own. A slot that is unused has the first row -1.
 */
export class Slots implements Grouping {
  readonly ids: Int32Array;
  readonly count: number;
  readonly firstRows: Int32Array;
  /** The slots in use, sorted by key. Undefined if that is all of them as they stand. */
  readonly order: Int32Array | undefined;
  #sizes: Int32Array | undefined;

  constructor({ ids, count, firstRows }: Grouping, order?: Int32Array) {
    this.ids = ids;
    this.count = count;
    this.firstRows = firstRows;
    this.order = order;
  }

  get sizes(): Int32Array {
    return (this.#sizes ??= this.count === 1 ? Int32Array.of(this.ids.length) : groupSizes(this.ids, this.count));
  }
}

/** With no keys, all the rows are one group, even if there are none. */
export function slotsFor(keys: readonly Vector[], nrow: number): Slots {
  if (keys.length === 0)
    return new Slots({ ids: new Int32Array(nrow), count: 1, firstRows: Int32Array.of(nrow > 0 ? 0 : -1) });
  const slots = fewSlots(keys, nrow);
  if (!slots) return new Slots(groupRows(keys, nrow));
  const { firstRows } = slots;
  const used = rowsWhere(new Uint8Array(firstRows.length).map((_, slot) => +(firstRows[slot]! >= 0)));
  const examples = takeInt32(firstRows, used, false);
  const sorted = sortRows(
    keys.map((key) => ({ vector: take(key, examples, false), direction: "ascending" })),
    used.length,
  );
  return new Slots(slots, takeInt32(used, sorted, false));
}

/** Slots that are the keys' own codes or integers, if there are at most a quarter as many as rows. */
export function fewSlots(keys: readonly Vector[], nrow: number): Grouping | undefined {
  const word = smallWord(keys, nrow / 4);
  if (!word) return undefined;
  const firstRows = new Int32Array(word.min + word.span).fill(-1);
  firstRows.set(firstRowOfEach(word), word.min);
  return { ids: word.values, count: firstRows.length, firstRows };
}

/** The keys as one word whose values are all from 0 up to `limit`, if there is such a word. */
function smallWord(keys: readonly Vector[], limit: number): Word | undefined {
  const words: Word[] = [];
  let span = 1;
  for (const key of keys) {
    // Lists and objects have no order but that of their first rows, which the examples of the slots would lose.
    if (isCompoundType(key.type)) return undefined;
    for (const word of keyWords(key, "any")) {
      if ((span *= word.span) > limit) return undefined;
      words.push(word);
    }
  }
  const word = words.reduce(pack);
  return word.min >= 0 && word.min + word.span <= limit
    ? word
    : { ...word, values: word.values.map((value) => value - word.min), min: 0 };
}
