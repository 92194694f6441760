import { numbersOf, validityOf } from "../column/read.ts";
import { intVector, lengthOf, type Vector } from "../column/vector.ts";
import { groupRows } from "../order/group-rows.ts";

/** Doubles that order as a column's values do, with NaN for missing. */
export function orderKeys(vector: Vector): Float64Array {
  if (vector.storage.layout !== "codes" && vector.storage.layout !== "int64") return numbersOf(vector);
  return numbersOf(intVector(groupRows([vector], lengthOf(vector)).ids, validityOf(vector.storage)));
}
