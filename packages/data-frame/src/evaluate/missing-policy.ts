import { indexRange } from "@ogive/numeric/internal";
import { validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { describeValue, type ValueInfo } from "../expression/value-info.ts";
import type { Slots } from "../order/slots.ts";

/** Throws if any operand has a missing value. */
export function refuseMissing(method: string, operands: readonly Vector[], infos: readonly ValueInfo[]): void {
  operands.forEach(({ storage }, i) => {
    const row = validityOf(storage)?.indexOf(0);
    if (row !== undefined)
      throw new RangeError(`${method} found a missing value in row ${row} of ${describeValue(infos[i]!)}.`);
  });
}

/** An aggregate's result, made missing in each slot where an operand has a missing value. */
export function propagateMissing(result: Vector, operands: readonly Vector[], { ids, count }: Slots): Vector {
  const kept = indexRange(0, count);
  for (const { storage } of operands) validityOf(storage)?.forEach((present, row) => present || (kept[ids[row]!] = -1));
  return take(result, kept);
}
