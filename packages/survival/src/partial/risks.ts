import { takeFloat64 } from "@ogive/data-frame/internal";
import { multiplyInto } from "@ogive/fit/internal";
import { type Arms, armsOf, gather, type Runs, spread } from "./arms.ts";
import type { EventTimes } from "./event-times.ts";

/** The rows' relative risks, exp(η - shift), where each time has a shift that keeps them in range. */
export interface Risks {
  readonly shifts: Float64Array;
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
export function riskWeigher(events: EventTimes, runs: readonly Runs[]): (predictors: Float64Array) => Risks {
  const plain = runs.map((each) => armsOf(events, each));
  const slots = new Float64Array(Math.max(...plain.map(({ links }) => links.length)));
  const { weights, deaths, end, times } = events;
  const [scratch, deathWeights] = [new Float64Array(weights.length), takeFloat64(weights, deaths)];
  const isUnweighted = weights.every((weight) => weight === 1);
  return (predictors) => {
    const [least, most] = rangeOf(predictors);
    const isNarrow = most - least < WIDEST_RANGE;
    const shifts = new Float64Array(times.length).fill(isNarrow ? most : -Infinity);
    const all = isNarrow ? plain : rescaled(plain, predictors, shifts);
    const risks = isNarrow ? exponentials(predictors, most) : new Float64Array(predictors.length).fill(1);
    const own = isNarrow
      ? takeFloat64(risks, deaths)
      : Float64Array.from(deaths, (i) => Math.exp(predictors[i]! - shifts[end[i]! - 1]!));
    const weighted = isUnweighted ? risks : multiplyInto(new Float64Array(risks.length), risks, weights);
    const ownWeighted = isUnweighted ? own : multiplyInto(new Float64Array(own.length), own, deathWeights);
    return {
      shifts,
      atRisk(values) {
        const totals = new Float64Array(times.length);
        const terms = values ? multiplyInto(scratch, weighted, values) : weighted;
        for (const arms of all) spread(arms, terms, slots, totals);
        return totals;
      },
      dying: (values) => sumsOverTies(events, ownWeighted, values),
      accrued(values, spared) {
        const totals = new Float64Array(risks.length);
        for (const arms of all) gather(arms, values, slots, totals);
        multiplyInto(totals, totals, risks);
        if (spared) spare(events, own, spared, totals);
        return totals;
      },
    };
  };
}

function rangeOf(values: Float64Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i]! < least) least = values[i]!;
    if (values[i]! > most) most = values[i]!;
  }
  return [least, most];
}

function exponentials(values: Float64Array, shift: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < result.length; i++) result[i] = Math.exp(values[i]! - shift);
  return result;
}

/** `factors` has one for each event, and `values` one for each row. */
function sumsOverTies(events: EventTimes, factors: Float64Array, values?: Float64Array): Float64Array {
  const { counts, deaths, tiedTimes, tiedStarts } = events;
  const totals = new Float64Array(tiedTimes.length);
  for (let t = 0; t < totals.length; t++) {
    let sum = 0;
    for (let d = tiedStarts[t]!, end = d + counts[tiedTimes[t]!]!; d < end; d++)
      sum += values ? factors[d]! * values[deaths[d]!]! : factors[d]!;
    totals[t] = sum;
  }
  return totals;
}

function spare(events: EventTimes, risks: Float64Array, spared: Float64Array, totals: Float64Array): void {
  const { counts, deaths, tiedTimes, tiedStarts } = events;
  for (let t = 0; t < spared.length; t++) {
    for (let d = tiedStarts[t]!, end = d + counts[tiedTimes[t]!]!; d < end; d++)
      totals[deaths[d]!]! -= risks[d]! * spared[t]!;
  }
}

/** Arms whose factors hold the risks, with each slot's sum relative to its greatest. Sets each time's shift likewise. */
function rescaled(all: readonly Arms[], predictors: Float64Array, shifts: Float64Array): Arms[] {
  const peaks = all.map(({ pieceRows, pieceSlots, slotTimes, links }) => {
    const peak = new Float64Array(links.length).fill(-Infinity);
    pieceSlots.forEach((slot, p) => (peak[slot] = Math.max(peak[slot]!, predictors[pieceRows[p]!]!)));
    for (let s = links.length - 1; s >= 0; s--) {
      if (links[s]) peak[s] = Math.max(peak[s]!, peak[s + 1]!);
      shifts[slotTimes[s]!] = Math.max(shifts[slotTimes[s]!]!, peak[s]!);
    }
    return peak;
  });
  return all.map((arms, a) => {
    const [peak, { pieceRows, pieceSlots, slotTimes }] = [peaks[a]!, arms];
    return {
      ...arms,
      pieceFactors: arms.pieceFactors.map(
        (each, p) => each * Math.exp(predictors[pieceRows[p]!]! - peak[pieceSlots[p]!]!),
      ),
      slotFactors: arms.slotFactors.map((each, s) => each * Math.exp(peak[s]! - shifts[slotTimes[s]!]!)),
      links: arms.links.map((link, s) => link && Math.exp(peak[s + 1]! - peak[s]!)),
    };
  });
}
