import { indexRange } from "@ogive/numeric/internal";
import { validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { Slots } from "../order/slots.ts";
import { countPresent } from "./aggregates.ts";

/** An aggregate of each row of some columns. They are `stacked` end to end, so that a row is a group. */
export function alongRows(
  stacked: Vector,
  nrow: number,
  minCount: number,
  aggregate: (slots: Slots) => Vector,
): Vector {
  const rows = indexRange(0, nrow);
  const ids = new Int32Array(lengthOf(stacked));
  for (let start = 0; start < ids.length; start += nrow) ids.set(rows, start);
  const slots = new Slots({ ids, count: nrow, firstRows: rows });
  const [result, valid] = [aggregate(slots), validityOf(stacked.storage)];
  if (!valid) return result;
  return take(
    result,
    countPresent(valid, slots).map((count, row) => (count < minCount ? -1 : row)),
  );
}
