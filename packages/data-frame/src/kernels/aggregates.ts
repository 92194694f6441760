import { groupedMeans, groupedSums, WideProduct } from "@ogive/numeric/internal";
import { numbersOf, validityOf } from "../column/read.ts";
import type { Validity } from "../column/storage.ts";
import { take } from "../column/take.ts";
import { floatVector, intVector, wholeVector, type Vector } from "../column/vector.ts";
import { denseLimit, groupByWords, groupRows, groupSizes } from "../order/group-rows.ts";
import { keyWords } from "../order/key-words.ts";
import type { Slots } from "../order/slots.ts";
import { bigSums } from "./big-integers.ts";
import { countDistinctWords } from "./count-distinct.ts";
import { extremeIntegers, extremeRows, groupedSds, integerSums, integerVariance } from "./group-kernels.ts";
import { orderKeys } from "./order-keys.ts";

// Each aggregate picks the loop that suits how its column is stored.

/** The values of an integer column with none missing, which have kernels that need no conversion. */
function plainIntegers({ storage }: Vector): Int32Array | undefined {
  return storage.layout === "int32" && !storage.valid ? storage.values : undefined;
}

export function sums(vector: Vector, slots: Slots): Vector {
  if (vector.type === "bigint") return bigSums(vector, slots);
  const { ids, count } = slots;
  const integers = plainIntegers(vector);
  const totals = integers ? integerSums(integers, ids, count) : groupedSums(numbersOf(vector), ids, count);
  return vector.type.startsWith("float") ? floatVector(totals) : wholeVector(totals);
}

export function products(values: Float64Array, { ids, count }: Slots): Float64Array {
  const running = Array.from({ length: count }, () => new WideProduct());
  for (let row = 0; row < values.length; row++)
    if (values[row] === values[row]) running[ids[row]!]!.multiply(values[row]!);
  return Float64Array.from(running, ({ value }) => value);
}

/** Whether any of each group's values is `sought`; or, where that is 0, whether none is. */
export function quantified(values: Float64Array, { ids, count }: Slots, sought: 0 | 1): Uint8Array {
  const results = new Uint8Array(count).fill(1 - sought);
  for (let row = 0; row < values.length; row++) if (values[row] === sought) results[ids[row]!] = sought;
  return results;
}

export function extremes(vector: Vector, { ids, count }: Slots, greatest: boolean): Vector {
  const integers = plainIntegers(vector);
  if (integers?.length) return intVector(extremeIntegers(integers, ids, count, greatest));
  return take(vector, extremeRows(orderKeys(vector), ids, count, greatest));
}

export function means(vector: Vector, slots: Slots): Float64Array {
  const integers = plainIntegers(vector);
  if (!integers) return groupedMeans(numbersOf(vector), slots.ids, slots.count);
  const { sizes } = slots;
  return integerSums(integers, slots.ids, slots.count).map((sum, slot) => sum / sizes[slot]!);
}

export function sds(vector: Vector, { ids, count }: Slots, ddof: number): Float64Array {
  const integers = plainIntegers(vector);
  if (integers && count === 1 && integers.length > 1024)
    return Float64Array.of(Math.sqrt(integerVariance(integers, ddof)));
  return groupedSds(numbersOf(vector), ids, count, ddof);
}

export function countPresent(valid: Validity, slots: Slots): Int32Array {
  if (!valid) return slots.sizes;
  const { ids } = slots;
  const counts = new Int32Array(slots.count);
  for (let row = 0; row < ids.length; row++) counts[ids[row]!]! += valid[row]!;
  return counts;
}

export function countDistinct(vector: Vector, slots: Slots): Int32Array {
  const { ids, count } = slots;
  const valid = validityOf(vector.storage);
  const [word, ...others] = keyWords(vector, "any");
  if (others.length === 0 && word!.span <= denseLimit(ids.length)) return countDistinctWords(word!, valid, slots);
  const counts = new Int32Array(count);
  for (const row of groupByWords([{ values: ids, min: 0, span: count }, word!, ...others], ids.length).firstRows)
    counts[ids[row]!]! += valid ? valid[row]! : 1;
  return counts;
}

/** The first or last row of each group, among those that `valid` marks; -1 if there is none. */
export function endRows({ ids, count, firstRows }: Slots, last: boolean, valid: Validity): Int32Array {
  if (!last && !valid) return firstRows;
  const rows = new Int32Array(count).fill(-1);
  for (let i = 0; i < ids.length; i++) {
    const row = last ? i : ids.length - 1 - i;
    if (!valid || valid[row]) rows[ids[row]!] = row;
  }
  return rows;
}

/** The row at an index in each group, among those that `valid` marks; -1 if there is none. */
export function nthRows({ ids, count }: Slots, index: number, valid: Validity): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  const seen = new Int32Array(count);
  const passed = index < 0 ? -index - 1 : index;
  for (let i = 0; i < ids.length; i++) {
    const row = index < 0 ? ids.length - 1 - i : i;
    if ((!valid || valid[row]) && seen[ids[row]!]!++ === passed) rows[ids[row]!] = row;
  }
  return rows;
}

/** A row of each group that has the least of its most frequent values; -1 if there is none. */
export function modeRows(vector: Vector, { ids, count }: Slots): Int32Array {
  const valid = validityOf(vector.storage);
  const pairs = groupRows([intVector(ids), vector], ids.length);
  const rows = new Int32Array(count).fill(-1);
  const most = new Int32Array(count);
  groupSizes(pairs.ids, pairs.count).forEach((size, pair) => {
    const row = pairs.firstRows[pair]!;
    if (size <= most[ids[row]!]! || valid?.[row] === 0) return;
    most[ids[row]!] = size;
    rows[ids[row]!] = row;
  });
  return rows;
}

/** Two numeric columns, each missing wherever either is. */
export function completePairs(x: Vector, y: Vector): [Vector, Vector] {
  const masked = (vector: Vector, valid: Validity) =>
    valid ? floatVector(numbersOf(vector).map((value, row) => (valid[row] ? value : NaN))) : vector;
  return [masked(x, validityOf(y.storage)), masked(y, validityOf(x.storage))];
}
