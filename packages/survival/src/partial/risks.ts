import { multiplyInto } from "@ogive/fit/internal";
import type { Zeros } from "./arena.ts";
import { type Arms, armsOf, type Runs, timesOfSlots } from "./arms.ts";
import type { EventTimes } from "./event-times.ts";
import { gather, spread } from "./sweeps.ts";

/** The rows' relative risks, exp(η - shift), where each time has a shift that keeps them in range. */
export interface Risks {
  readonly shifts: Float64Array;
  /** Where these results, and any that are made from them, get their memory. */
  readonly zeros: Zeros;
  /** For each time, the sum over those at risk of weight × risk × value. */
  atRisk(values?: Float64Array): Float64Array;
  /** For each time with ties, the same over those who have the event then. */
  dying(values?: Float64Array): Float64Array;
  /** For each row, the sum of risk × value over the times when it is at risk, less risk × `spared` at a tied event. */
  accrued(values: Float64Array, spared?: Float64Array): Float64Array;
}

/** Linear predictors within this of each other can share a shift, and the squares of their risks stay in range. */
const WIDEST_RANGE = 250;

/** Gives the risks at any linear predictors, which are for the sorted rows. */
export function riskWeigher(
  events: EventTimes,
  runs: readonly Runs[],
): (predictors: Float64Array, zeros: Zeros) => Risks {
  const plain = runs.map((each) => armsOf(events, each));
  const slots = new Float64Array(Math.max(...plain.map(({ offsets }) => offsets.at(-1)!)));
  const { weights, deaths, end, times } = events;
  const isUnweighted = !hasOtherThanOnes(weights);
  return (predictors, zeros) => {
    const { length } = predictors;
    const [least, most] = rangeOf(predictors);
    const isNarrow = most - least < WIDEST_RANGE;
    const shifts = zeros(times.length).fill(isNarrow ? most : -Infinity);
    const all = isNarrow ? plain : rescaled(plain, predictors, shifts);
    const risks = isNarrow ? exponentialsInto(zeros(length), predictors, most) : zeros(length).fill(1);
    // Each row's risk at its own event.
    const own = isNarrow ? risks : zeros(length);
    if (!isNarrow) for (const i of deaths) own[i] = Math.exp(predictors[i]! - shifts[end[i]! - 1]!);
    const weighted = isUnweighted ? risks : multiplyInto(zeros(length), risks, weights);
    const ownWeighted = isNarrow ? weighted : multiplyInto(zeros(length), own, weights);
    return {
      shifts,
      zeros,
      atRisk(values) {
        const totals = zeros(times.length);
        for (const arms of all) spread(arms, weighted, values, slots, totals);
        return totals;
      },
      dying: (values) => sumsOverTies(events, ownWeighted, values),
      accrued(values, spared) {
        const totals = zeros(length);
        for (const arms of all) gather(arms, values, slots, totals);
        multiplyInto(totals, totals, risks);
        if (spared) spare(events, own, spared, totals);
        return totals;
      },
    };
  };
}

function hasOtherThanOnes(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== 1) return true;
  return false;
}

function rangeOf(values: Float64Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i]! < least) least = values[i]!;
    if (values[i]! > most) most = values[i]!;
  }
  return [least, most];
}

function exponentialsInto(result: Float64Array, values: Float64Array, shift: number): Float64Array {
  for (let i = 0; i < result.length; i++) result[i] = Math.exp(values[i]! - shift);
  return result;
}

function sumsOverTies(events: EventTimes, factors: Float64Array, values?: Float64Array): Float64Array {
  const { counts, deaths, tiedTimes, tiedStarts } = events;
  const totals = new Float64Array(tiedTimes.length);
  for (let t = 0; t < totals.length; t++) {
    let sum = 0;
    for (let d = tiedStarts[t]!, end = d + counts[tiedTimes[t]!]!; d < end; d++)
      sum += values ? factors[deaths[d]!]! * values[deaths[d]!]! : factors[deaths[d]!]!;
    totals[t] = sum;
  }
  return totals;
}

function spare(events: EventTimes, risks: Float64Array, spared: Float64Array, totals: Float64Array): void {
  const { counts, deaths, tiedTimes, tiedStarts } = events;
  for (let t = 0; t < spared.length; t++) {
    for (let d = tiedStarts[t]!, end = d + counts[tiedTimes[t]!]!; d < end; d++)
      totals[deaths[d]!]! -= risks[deaths[d]!]! * spared[t]!;
  }
}

/** Arms whose factors hold the risks, with each slot's sum relative to its greatest. Sets each time's shift likewise. */
function rescaled(all: readonly Arms[], predictors: Float64Array, shifts: Float64Array): Arms[] {
  const parts = all.map((arms) => {
    const { pieceRows, pieceSlots, offsets } = arms;
    const times = timesOfSlots(arms);
    const [peaks, links] = [new Float64Array(times.length).fill(-Infinity), new Float64Array(times.length)];
    pieceSlots.forEach((slot, p) => (peaks[slot] = Math.max(peaks[slot]!, predictors[pieceRows[p]!]!)));
    for (let arm = 0; arm + 1 < offsets.length; arm++) {
      for (let s = offsets[arm + 1]! - 2; s >= offsets[arm]!; s--) {
        peaks[s] = Math.max(peaks[s]!, peaks[s + 1]!);
        links[s] = Math.exp(peaks[s + 1]! - peaks[s]!);
      }
    }
    times.forEach((k, s) => (shifts[k] = Math.max(shifts[k]!, peaks[s]!)));
    return { arms, times, peaks, links };
  });
  return parts.map(({ arms, times, peaks, links }) => ({
    ...arms,
    pieceFactors: new Float64Array(arms.pieceRows).map(
      (row, p) => (arms.pieceFactors?.[p] ?? 1) * Math.exp(predictors[row]! - peaks[arms.pieceSlots[p]!]!),
    ),
    slotFactors: peaks.map((peak, s) => (arms.slotFactors?.[s] ?? 1) * Math.exp(peak - shifts[times[s]!]!)),
    links,
  }));
}
