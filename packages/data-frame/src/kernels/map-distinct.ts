import type { ColumnType } from "../column/column-type.ts";
import { fromValues } from "../column/from-values.ts";
import { valuesOf } from "../column/read.ts";
import { take, withoutUnusedCodes } from "../column/take.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { groupRows } from "../order/group-rows.ts";

/**
 * Calls `fn` once for each distinct combination of the operands' values, of which an operand with one value is a
 * constant. Where any is missing the result is missing, and `fn` is not called.
 */
export function mapDistinct(
  operands: readonly Vector[],
  type: ColumnType | undefined,
  fn: (...values: never[]) => unknown,
): Vector {
  const varying = operands.filter((operand) => lengthOf(operand) !== 1);
  const { ids, count, distinct } = distinctCombinations(varying);
  const lists = operands.map((operand) =>
    lengthOf(operand) === 1 ? Array<unknown>(count).fill(valuesOf(operand)[0]) : distinct(operand),
  );
  const results = Array.from({ length: count }, (_, i) => {
    const values = lists.map((list) => list[i]);
    return values.includes(null) ? null : fn(...(values as never[]));
  });
  return take(fromValues(results, type), ids);
}

function distinctCombinations(vectors: readonly Vector[]): {
  ids: Int32Array;
  count: number;
  distinct(vector: Vector): unknown[];
} {
  const [first] = vectors;
  if (vectors.length === 1 && first!.storage.layout === "codes") {
    const { values, dictionary } = withoutUnusedCodes(first!.storage);
    return { ids: values, count: dictionary.size, distinct: () => dictionary.toArray() };
  }
  const { ids, count, firstRows } = groupRows(vectors, first ? lengthOf(first) : 1, "any");
  return { ids, count, distinct: (vector) => valuesOf(take(vector, firstRows, false)) };
}
