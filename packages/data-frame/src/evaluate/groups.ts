import { rowRange } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import {
  groupRows,
  groupSizes,
  offsetsFromSizes,
  partitionRows,
  type Grouping,
  type Partition,
} from "../order/group-rows.ts";

/** The groups that a verb works within. With no keys, all the rows are one group, even if there are none. */
export class Groups {
  readonly #keys: readonly Vector[];
  readonly nrow: number;
  #grouping: Grouping | undefined;
  #sizes: Int32Array | undefined;
  #partition: Partition | undefined;

  constructor(keys: readonly Vector[], nrow: number) {
    this.#keys = keys;
    this.nrow = nrow;
  }

  get isWhole(): boolean {
    return this.#keys.length === 0;
  }

  get #numbered(): Grouping {
    return (this.#grouping ??= this.isWhole
      ? { ids: new Int32Array(this.nrow), count: 1, firstRows: Int32Array.of(this.nrow > 0 ? 0 : -1) }
      : groupRows(this.#keys, this.nrow));
  }

  get ids(): Int32Array {
    return this.#numbered.ids;
  }

  get count(): number {
    return this.#numbered.count;
  }

  get firstRows(): Int32Array {
    return this.#numbered.firstRows;
  }

  get sizes(): Int32Array {
    return (this.#sizes ??= this.isWhole ? Int32Array.of(this.nrow) : groupSizes(this.ids, this.count));
  }

  get partition(): Partition {
    return (this.#partition ??= this.isWhole
      ? { rows: rowRange(0, this.nrow), offsets: offsetsFromSizes(this.sizes) }
      : partitionRows(this));
  }

  /** Visits each group's range in `partition.rows`. */
  forEach(visit: (start: number, end: number, rows: Int32Array) => void): void {
    const { rows, offsets } = this.partition;
    for (let group = 0; group + 1 < offsets.length; group++) visit(offsets[group]!, offsets[group + 1]!, rows);
  }
}
