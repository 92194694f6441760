// A sum over each risk set is usually kept by adding those who enter and subtracting those who leave, which loses every
// digit once a far greater risk has left. Here a row's run of times is cut in two at a pivot, as in a disjoint sparse
// table. The pieces on one side of a pivot make an arm, along which the sums only ever add. With no delayed entry a
// stratum is one arm, and at worst each time lies in log n of them.
import type { EventTimes } from "./event-times.ts";

/** For each sorted row, a run of times. It is at risk there with a weight of its own factor times the time's. */
export interface Runs {
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly rowFactors?: Float64Array;
  readonly timeFactors?: Float64Array;
}

/** The arms lie end to end as slots, each going out from its pivot. A piece covers its arm's slots up to its own. */
export interface Arms {
  readonly pieceRows: Int32Array;
  readonly pieceSlots: Int32Array;
  readonly pieceFactors: Float64Array;
  readonly slotTimes: Int32Array;
  readonly slotFactors: Float64Array;
  /** 1 if the next slot is in the same arm, and otherwise 0. */
  readonly links: Float64Array;
}

export function armsOf(events: EventTimes, { first, end, rowFactors, timeFactors }: Runs): Arms {
  const pivots = pivotsOf(events, first, end);
  // The arm 2p goes back from the pivot p, and 2p + 1 forward.
  const offsets = new Int32Array(2 * events.times.length + 3);
  let pieceCount = 0;
  for (let i = 0; i < pivots.length; i++) {
    const pivot = pivots[i]!;
    if (pivot < 0) continue;
    offsets[2 * pivot + 1] = Math.max(offsets[2 * pivot + 1]!, pivot - first[i]!);
    offsets[2 * pivot + 2] = Math.max(offsets[2 * pivot + 2]!, end[i]! - pivot);
    pieceCount += Number(first[i]! < pivot) + Number(end[i]! > pivot);
  }
  for (let arm = 1; arm < offsets.length; arm++) offsets[arm]! += offsets[arm - 1]!;

  const [pieceRows, pieceSlots] = [new Int32Array(pieceCount), new Int32Array(pieceCount)];
  for (let i = 0, piece = 0; i < pivots.length; i++) {
    const pivot = pivots[i]!;
    for (let side = 0; side < 2 && pivot >= 0; side++) {
      const length = side ? end[i]! - pivot : pivot - first[i]!;
      if (length === 0) continue;
      pieceRows[piece] = i;
      pieceSlots[piece++] = offsets[2 * pivot + side]! + length - 1;
    }
  }
  const { slotTimes, links } = slotsOf(offsets);
  const [pieceFactors, slotFactors] = [factorsAt(rowFactors, pieceRows), factorsAt(timeFactors, slotTimes)];
  return { pieceRows, pieceSlots, pieceFactors, slotTimes, slotFactors, links };
}

/** An end of the stratum if the run reaches one, and otherwise the roundest binary number in it; -1 if it is empty. */
function pivotsOf({ timeOffsets, rowOffsets }: EventTimes, first: Int32Array, end: Int32Array): Int32Array {
  const pivots = new Int32Array(first.length);
  for (let s = 0; s + 1 < rowOffsets.length; s++) {
    for (let i = rowOffsets[s]!; i < rowOffsets[s + 1]!; i++) {
      const [from, last] = [first[i]!, end[i]! - 1];
      const level = 31 - Math.clz32(from ^ last);
      if (last < from) pivots[i] = -1;
      else if (from === timeOffsets[s] || from === last) pivots[i] = from;
      else pivots[i] = end[i] === timeOffsets[s + 1] ? end[i]! : (last >> level) << level;
    }
  }
  return pivots;
}

function slotsOf(offsets: Int32Array): Pick<Arms, "slotTimes" | "links"> {
  const slotTimes = new Int32Array(offsets.at(-1)!);
  const links = new Float64Array(slotTimes.length);
  for (let arm = 0; arm + 1 < offsets.length; arm++) {
    const length = offsets[arm + 1]! - offsets[arm]!;
    for (let depth = 0, slot = offsets[arm]!; depth < length; depth++, slot++) {
      slotTimes[slot] = arm & 1 ? (arm >> 1) + depth : (arm >> 1) - 1 - depth;
      links[slot] = Number(depth + 1 < length);
    }
  }
  return { slotTimes, links };
}

function factorsAt(factors: Float64Array | undefined, positions: Int32Array): Float64Array {
  const result = new Float64Array(positions.length).fill(1);
  if (factors) for (let i = 0; i < result.length; i++) result[i] = factors[positions[i]!]!;
  return result;
}

/** Adds to each time's total the values of the rows that are at risk then. `slots` must be zeros, and is left so. */
export function spread(arms: Arms, values: Float64Array, slots: Float64Array, totals: Float64Array): void {
  const { pieceRows, pieceSlots, pieceFactors, slotTimes, slotFactors, links } = arms;
  for (let p = 0; p < pieceRows.length; p++) slots[pieceSlots[p]!]! += pieceFactors[p]! * values[pieceRows[p]!]!;
  for (let s = links.length - 1, sum = 0; s >= 0; s--) {
    sum = slots[s]! + links[s]! * sum;
    slots[s] = 0;
    totals[slotTimes[s]!]! += slotFactors[s]! * sum;
  }
}

/** The transpose of `spread`: adds to each row's total the values of the times at which it is at risk. */
export function gather(arms: Arms, values: Float64Array, slots: Float64Array, totals: Float64Array): void {
  const { pieceRows, pieceSlots, pieceFactors, slotTimes, slotFactors, links } = arms;
  for (let s = 0, sum = 0; s < links.length; s++) {
    slots[s] = sum += slotFactors[s]! * values[slotTimes[s]!]!;
    sum *= links[s]!;
  }
  for (let p = 0; p < pieceRows.length; p++) totals[pieceRows[p]!]! += pieceFactors[p]! * slots[pieceSlots[p]!]!;
  slots.fill(0);
}
