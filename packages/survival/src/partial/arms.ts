// A sum over each risk set is usually kept by adding those who enter and subtracting those who leave, which loses every
// digit once a far greater risk has left. Here a row's run of times is cut in two at a pivot, as in a disjoint sparse
// table. The pieces on one side of a pivot make an arm, along which the sums only ever add. With no delayed entry a
// stratum is one arm, and at worst each time lies in log n of them.
import { takeFloat64 } from "@ogive/data-frame/internal";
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
  /** Where each arm's slots begin, and then their count. */
  readonly offsets: Int32Array;
  /** Twice the time of each arm's first slot, and 1 more if it goes forward in time. */
  readonly origins: Int32Array;
  readonly pieceRows: Int32Array;
  readonly pieceSlots: Int32Array;
  /** Where these are not given, they are all 1. A slot's link multiplies what passes between it and the next. */
  readonly pieceFactors: Float64Array | undefined;
  readonly slotFactors: Float64Array | undefined;
  readonly links: Float64Array | undefined;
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
  const used = withoutEmptyArms(offsets);
  const pieceFactors = rowFactors && takeFloat64(rowFactors, pieceRows);
  const slotFactors = timeFactors && takeFloat64(timeFactors, timesOfSlots(used));
  return { ...used, pieceRows, pieceSlots, pieceFactors, slotFactors, links: undefined };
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

function withoutEmptyArms(all: Int32Array): Pick<Arms, "offsets" | "origins"> {
  const [offsets, origins]: [number[], number[]] = [[0], []];
  for (let arm = 0; arm + 1 < all.length; arm++) {
    if (all[arm + 1] === all[arm]) continue;
    offsets.push(all[arm + 1]!);
    origins.push(arm & 1 ? arm : arm - 2);
  }
  return { offsets: new Int32Array(offsets), origins: new Int32Array(origins) };
}

export function timesOfSlots({ offsets, origins }: Pick<Arms, "offsets" | "origins">): Int32Array {
  const times = new Int32Array(offsets.at(-1)!);
  origins.forEach((origin, arm) => {
    for (let s = offsets[arm]!, k = origin >> 1; s < offsets[arm + 1]!; s++, k += origin & 1 ? 1 : -1) times[s] = k;
  });
  return times;
}
