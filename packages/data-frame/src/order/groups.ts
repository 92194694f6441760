import { indexRange } from "@ogive/numeric/internal";
import type { HeldColumn } from "../column/late-column.ts";
import { takeInt32 } from "../column/take.ts";
import { partitionRows, type Grouping, type Partition } from "./group-rows.ts";
import { slotsFor, type Slots } from "./slots.ts";

/** The groups that a verb works within, numbered in order of their keys. Each part is worked out when first needed. */
export class Groups implements Grouping {
  readonly #keys: readonly HeldColumn[];
  readonly nrow: number;
  #slots: Slots | undefined;
  #ids: Int32Array | undefined;
  #partition: Partition | undefined;

  constructor(keys: readonly HeldColumn[], nrow: number) {
    this.#keys = keys;
    this.nrow = nrow;
  }

  /** Whether there are no keys, so that all the rows are one group. */
  get isWhole(): boolean {
    return this.#keys.length === 0;
  }

  get slots(): Slots {
    return (this.#slots ??= slotsFor(this.#keys, this.nrow));
  }

  get count(): number {
    return this.slots.order?.length ?? this.slots.count;
  }

  get ids(): Int32Array {
    const { ids, count, order } = this.slots;
    if (order && !this.#ids) {
      const groupOfSlot = new Int32Array(count);
      order.forEach((slot, group) => (groupOfSlot[slot] = group));
      this.#ids = takeInt32(groupOfSlot, ids, false);
    }
    return this.#ids ?? ids;
  }

  get firstRows(): Int32Array {
    return this.#inOrder(this.slots.firstRows);
  }

  get sizes(): Int32Array {
    return this.#inOrder(this.slots.sizes);
  }

  #inOrder(bySlot: Int32Array): Int32Array {
    return this.slots.order ? takeInt32(bySlot, this.slots.order, false) : bySlot;
  }

  /** A number for each group, moved to its slot. */
  bySlot(numbers: Float64Array): Float64Array {
    const { order, count } = this.slots;
    if (!order) return numbers;
    const moved = new Float64Array(count);
    for (let group = 0; group < order.length; group++) moved[order[group]!] = numbers[group]!;
    return moved;
  }

  get partition(): Partition {
    return (this.#partition ??= this.isWhole
      ? { rows: indexRange(0, this.nrow), offsets: Int32Array.of(0, this.nrow) }
      : partitionRows(this));
  }

  /** Visits each group's range in `partition.rows`. */
  forEach(visit: (start: number, end: number, rows: Int32Array) => void): void {
    const { rows, offsets } = this.partition;
    for (let group = 0; group + 1 < offsets.length; group++) visit(offsets[group]!, offsets[group + 1]!, rows);
  }
}
