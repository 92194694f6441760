import { groupedMeans, groupedSums, groupedVariances, indexRange } from "@ogive/numeric/internal";
import { isTemporalType } from "../column/column-type.ts";
import { numbersOf, validityOf } from "../column/read.ts";
import type { Validity } from "../column/storage.ts";
import { take } from "../column/take.ts";
import { floatVector, intVector, wholeVector, type Vector } from "../column/vector.ts";
import type { Aggregate } from "../expression/node.ts";
import { groupRows } from "../order/group-rows.ts";
import { nearestMicrosecond } from "../time/microseconds.ts";
import { bigSums, nearZero } from "./big-integers.ts";
import {
  extremeIntegers,
  extremeRows,
  groupedCorrelations,
  groupedQuantiles,
  groupedSds,
  groupedWeightedMeans,
  integerSums,
} from "./group-kernels.ts";
import type { Groups } from "./groups.ts";
import { orderKeys } from "./order-keys.ts";
import type { Slots } from "./slots.ts";

/** One value for each group. The operands have a value for each row. */
export function aggregate(node: Aggregate, operands: readonly Vector[], { slots }: Groups): Vector {
  let result = skippingMissing(node, operands as [Vector, Vector], slots);
  if ("missing" in node && node.missing === "propagate" && node.op !== "first" && node.op !== "last") {
    const kept = indexRange(0, slots.count);
    for (const { storage } of operands)
      validityOf(storage)?.forEach((present, row) => present || (kept[slots.ids[row]!] = -1));
    result = take(result, kept);
  }
  return slots.order ? take(result, slots.order, false) : result;
}

/** The values of an integer column with none missing, which have kernels that need no conversion. */
function plainIntegers({ storage }: Vector): Int32Array | undefined {
  return storage.layout === "int32" && !storage.valid ? storage.values : undefined;
}

function skippingMissing(node: Aggregate, [x, y]: [Vector, Vector], slots: Slots): Vector {
  if (node.op === "rowCount") return intVector(slots.sizes);
  const { ids, count } = slots;
  const integers = plainIntegers(x);
  const center = (values: Float64Array) =>
    isTemporalType(x.type) ? floatVector(values.map(nearestMicrosecond), "datetime") : floatVector(values);
  switch (node.op) {
    case "count":
      return intVector(countPresent(validityOf(x.storage), slots));
    case "nUnique":
      return intVector(countDistinct(x, slots));
    case "sum": {
      if (x.type === "bigint") return bigSums(x, slots);
      const sums = integers ? integerSums(integers, ids, count) : groupedSums(numbersOf(x), ids, count);
      return x.type.startsWith("float") ? floatVector(sums) : wholeVector(sums);
    }
    case "mean":
      return center(means(x, slots));
    case "variance":
      return floatVector(groupedVariances(numbersOf(nearZero(x, slots)), ids, count, node.ddof));
    case "sd":
      return floatVector(groupedSds(numbersOf(nearZero(x, slots)), ids, count, node.ddof));
    case "quantile":
      return center(groupedQuantiles(numbersOf(x), ids, slots.sizes, node.p, node.type));
    case "min":
    case "max":
      if (integers?.length) return intVector(extremeIntegers(integers, ids, count, node.op === "max"));
      return take(x, extremeRows(orderKeys(x), ids, count, node.op === "max"));
    case "first":
    case "last":
      return take(x, endRows(slots, node.op === "last", node.missing === "skip" ? validityOf(x.storage) : undefined));
    case "cor": {
      const [a, b] = completePairs(nearZero(x, slots), nearZero(y, slots));
      return floatVector(groupedCorrelations(numbersOf(a), numbersOf(b), ids, means(a, slots), means(b, slots)));
    }
    case "weightedMean": {
      const [values, weights] = completePairs(x, y);
      return floatVector(groupedWeightedMeans(numbersOf(values), numbersOf(weights), ids, count));
    }
  }
}

function means(vector: Vector, slots: Slots): Float64Array {
  const integers = plainIntegers(vector);
  if (!integers) return groupedMeans(numbersOf(vector), slots.ids, slots.count);
  const { sizes } = slots;
  return integerSums(integers, slots.ids, slots.count).map((sum, slot) => sum / sizes[slot]!);
}

function countPresent(valid: Validity, slots: Slots): Int32Array {
  if (!valid) return slots.sizes;
  const { ids } = slots;
  const counts = new Int32Array(slots.count);
  for (let row = 0; row < ids.length; row++) counts[ids[row]!]! += valid[row]!;
  return counts;
}

function countDistinct(vector: Vector, { ids, count }: Slots): Int32Array {
  const valid = validityOf(vector.storage);
  const counts = new Int32Array(count);
  for (const row of groupRows([intVector(ids), vector], ids.length, "any").firstRows)
    counts[ids[row]!]! += valid ? valid[row]! : 1;
  return counts;
}

/** The first or last row of each group, among those that `valid` marks; -1 if there is none. */
function endRows({ ids, count, firstRows }: Slots, last: boolean, valid: Validity): Int32Array {
  if (!last && !valid) return firstRows;
  const rows = new Int32Array(count).fill(-1);
  for (let i = 0; i < ids.length; i++) {
    const row = last ? i : ids.length - 1 - i;
    if (!valid || valid[row]) rows[ids[row]!] = row;
  }
  return rows;
}

/** Two numeric columns, each missing wherever either is. */
function completePairs(x: Vector, y: Vector): [Vector, Vector] {
  const masked = (vector: Vector, valid: Validity) =>
    valid ? floatVector(numbersOf(vector).map((value, row) => (valid[row] ? value : NaN))) : vector;
  return [masked(x, validityOf(y.storage)), masked(y, validityOf(x.storage))];
}
