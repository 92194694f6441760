import { isCompoundType, isTextType } from "../../column/column-type.ts";
import { concatVectors } from "../../column/concat.ts";
import { numbersOf, validityOf } from "../../column/read.ts";
import { floatVector, intVector, lengthOf, type Vector } from "../../column/vector.ts";
import { groupRows } from "../../order/group-rows.ts";

/**
 * Two columns that can be compared, as one column whose values are equal, and if `ordering` are ordered, just as theirs
 * are. Undefined where only the comparison itself can tell.
 */
export function comparable(parts: readonly [Vector, Vector], ordering: boolean): Vector | undefined {
  const [a, b] = parts;
  const bare = parts.map(({ type, storage, ordered }) => ({ type, storage, ordered }));
  if (isCompoundType(a.type) || isCompoundType(b.type)) return a.type === b.type ? concatVectors(bare) : undefined;
  if (isTextType(a.type) || isTextType(b.type)) {
    if (!ordering || (!a.ordered && !b.ordered)) return concatVectors(bare, "string");
    return a.ordered && b.ordered ? concatVectors(bare) : undefined;
  }
  const doubles = concatVectors(parts.map((part) => floatVector(numbersOf(part))));
  if (a.type !== "bigint" && b.type !== "bigint") return doubles;
  const { ids } = groupRows([doubles, concatVectors(parts.map(roundingErrors))], lengthOf(doubles));
  return intVector(ids, validityOf(doubles.storage));
}

/** What each value loses as a double. */
function roundingErrors(vector: Vector): Vector {
  const { storage } = vector;
  if (storage.layout !== "int64") return intVector(new Int32Array(lengthOf(vector)));
  return intVector(Int32Array.from(storage.values, (value) => Number(value - BigInt(Number(value)))));
}
