import { identityOrder, orderOfWideKeys } from "./radix-sort.ts";

const RADIX_FROM = 48;

function orderOfFew(values: Float64Array, descending: boolean): Int32Array {
  const order = identityOrder(values.length);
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
  const n = values.length;
  if (n < RADIX_FROM) return orderOfFew(values, descending);
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * n);
  const highAt = new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
  const high = new Uint32Array(n);
  const low = new Uint32Array(n);
  const reverse = descending ? -1 : 0;
  for (let i = 0; i < n; i++) {
    const value = values[i]!;
    if (value !== value) {
      high[i] = 0xffffffff;
      continue;
    }
    // Flipping the sign bit, and every bit of a negative number, makes doubles sort as unsigned integers.
    const word = value === 0 ? 0 : words[2 * i + highAt]!;
    const sign = word >> 31;
    high[i] = word ^ (sign | 0x80000000) ^ reverse;
    low[i] = words[2 * i + 1 - highAt]! ^ sign ^ reverse;
  }
  return orderOfWideKeys(high, low);
}
