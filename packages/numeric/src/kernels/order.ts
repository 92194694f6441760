import { floatWords } from "./float-words.ts";
import { indexRange } from "./index-range.ts";
import { RadixOrder } from "./radix-order.ts";

const RADIX_FROM = 48;

function orderOfFew(values: Float64Array, descending: boolean): Int32Array {
  const order = indexRange(0, values.length);
  for (let i = 1; i < values.length; i++) {
    const value = values[i]!;
    if (value !== value) continue;
    let j = i;
    for (; j > 0; j--) {
      const before = values[order[j - 1]!]!;
      if (descending ? before >= value : before <= value) break;
      order[j] = order[j - 1]!;
    }
    order[j] = i;
  }
  return order;
}

/** The stable permutation that sorts doubles. NaN comes last in both directions, and -0 ties with 0. */
export function orderOf(values: Float64Array, descending = false): Int32Array {
  if (values.length < RADIX_FROM) return orderOfFew(values, descending);
  const sorter = new RadixOrder(values.length);
  for (const word of floatWords(values, descending)) sorter.refine(word);
  return sorter.order;
}
