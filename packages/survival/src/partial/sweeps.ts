// Sums along arms. `slots` is room to work in, which must be zeros and is left so.
import type { Arms } from "./arms.ts";

/** Adds to each time's total the values, times any `others`, of the rows that are at risk then. */
export function spread(
  arms: Arms,
  values: Float64Array,
  others: Float64Array | undefined,
  slots: Float64Array,
  totals: Float64Array,
): void {
  const { offsets, origins, pieceRows, pieceSlots, pieceFactors, slotFactors, links } = arms;
  addPieces(slots, pieceSlots, pieceRows, pieceFactors, values, others);
  sweepInward(offsets, origins, slotFactors, links, slots, totals);
}

/** The transpose of `spread`: adds to each row's total the values of the times at which it is at risk. */
export function gather(arms: Arms, values: Float64Array, slots: Float64Array, totals: Float64Array): void {
  const { offsets, origins, pieceRows, pieceSlots, pieceFactors, slotFactors, links } = arms;
  sweepOutward(offsets, origins, slotFactors, links, values, slots);
  addPieces(totals, pieceRows, pieceSlots, pieceFactors, slots, undefined);
  slots.fill(0);
}

function addPieces(
  totals: Float64Array,
  to: Int32Array,
  from: Int32Array,
  factors: Float64Array | undefined,
  values: Float64Array,
  others: Float64Array | undefined,
): void {
  if (factors)
    for (let p = 0; p < to.length; p++)
      totals[to[p]!]! += factors[p]! * values[from[p]!]! * (others ? others[from[p]!]! : 1);
  else if (others) for (let p = 0; p < to.length; p++) totals[to[p]!]! += values[from[p]!]! * others[from[p]!]!;
  else for (let p = 0; p < to.length; p++) totals[to[p]!]! += values[from[p]!]!;
}

function sweepInward(
  offsets: Int32Array,
  origins: Int32Array,
  factors: Float64Array | undefined,
  links: Float64Array | undefined,
  slots: Float64Array,
  totals: Float64Array,
): void {
  for (let arm = 0; arm < origins.length; arm++) {
    const first = offsets[arm]!;
    const step = origins[arm]! & 1 ? 1 : -1;
    let s = offsets[arm + 1]! - 1;
    for (let k = (origins[arm]! >> 1) + step * (s - first), sum = 0; s >= first; s--, k -= step) {
      if (links) sum *= links[s]!;
      sum += slots[s]!;
      slots[s] = 0;
      totals[k]! += factors ? factors[s]! * sum : sum;
    }
  }
}

function sweepOutward(
  offsets: Int32Array,
  origins: Int32Array,
  factors: Float64Array | undefined,
  links: Float64Array | undefined,
  values: Float64Array,
  slots: Float64Array,
): void {
  for (let arm = 0; arm < origins.length; arm++) {
    const end = offsets[arm + 1]!;
    const step = origins[arm]! & 1 ? 1 : -1;
    for (let s = offsets[arm]!, k = origins[arm]! >> 1, sum = 0; s < end; s++, k += step) {
      slots[s] = sum += factors ? factors[s]! * values[k]! : values[k]!;
      if (links) sum *= links[s]!;
    }
  }
}
