import { indexRange } from "@ogive/numeric/internal";
import { rowLocator, toVector, type HeldColumn } from "../column/late-column.ts";
import { notNegative } from "../column/read.ts";
import { RowIndex } from "../column/row-index.ts";
import { rowsWhere, takeInt32 } from "../column/take.ts";
import { firstRowOfEach, groupRows, groupSizes, type Grouping } from "./group-rows.ts";
import { smallWord } from "./small-word.ts";
import { sortRows } from "./sort-rows.ts";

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
export function slotsFor(keys: readonly HeldColumn[], nrow: number): Slots {
  if (keys.length === 0)
    return new Slots({ ids: new Int32Array(nrow), count: 1, firstRows: Int32Array.of(nrow > 0 ? 0 : -1) });
  const slots = fewSlots(keys, nrow);
  if (!slots) return new Slots(groupRows(keys.map(toVector), nrow));
  const used = slotsInUse(slots.firstRows);
  const locate = rowLocator(RowIndex.of(takeInt32(slots.firstRows, used, false), false));
  const examples = keys.map(locate).map(({ source, index }) => index.take(source));
  const sorted = sortRows(
    examples.map((vector) => ({ vector, direction: "ascending" })),
    used.length,
  );
  return new Slots(slots, takeInt32(used, sorted, false));
}

function slotsInUse(firstRows: Int32Array): Int32Array {
  const used = notNegative(firstRows);
  return used ? rowsWhere(used) : indexRange(0, firstRows.length);
}

/** Slots that are the keys' own codes or integers, if there are at most a quarter as many as rows. */
export function fewSlots(keys: readonly HeldColumn[], nrow: number): Grouping | undefined {
  const word = keys.length > 0 ? smallWord(keys, nrow) : undefined;
  if (!word) return undefined;
  const firstRows = new Int32Array(word.min + word.span).fill(-1);
  firstRows.set(firstRowOfEach(word), word.min);
  return { ids: word.values, count: firstRows.length, firstRows };
}
