import { takeRows } from "../input/complete-rows.ts";
import { forEachRun, runWeight } from "../univariate/tie-runs.ts";
import { orderOf } from "@ogive/numeric/internal";

/** Rows with no missing value and no weight of 0. Each is at risk after its `start`, up to and at its `time`. */
export interface Subjects {
  readonly start?: Float64Array | undefined;
  readonly time: Float64Array;
  /** 1 for an event and 0 for a censored time. */
  readonly event: Float64Array;
  readonly weights?: Float64Array | undefined;
}

/** The distinct times, with the subjects at risk just before each and the events at it. */
export type RiskSets = Record<"time" | "atRisk" | "events", Float64Array>;

export function takeSubjects({ start, time, event, weights }: Subjects, rows: Int32Array | undefined): Subjects {
  return {
    start: start && takeRows(start, rows),
    time: takeRows(time, rows),
    event: takeRows(event, rows),
    weights: weights && takeRows(weights, rows),
  };
}

export function riskSets(subjects: Subjects): RiskSets {
  const { time: times, event, weights } = subjects;
  const [distinct, leaving, events]: [number[], number[], number[]] = [[], [], []];
  const eventWeights = weights ? event.map((flag, i) => flag * weights[i]!) : event;
  forEachRun(times, (order, start, end) => {
    distinct.push(times[order[start]!]!);
    leaving.push(runWeight(weights, order, start, end));
    events.push(runWeight(eventWeights, order, start, end));
  });
  const time = new Float64Array(distinct);
  if (subjects.start) {
    // Where all who are at risk have the event, the two sums must agree to the last digit.
    const counts = weights && riskSets({ ...subjects, weights: undefined });
    const atRisk = atRiskAt(subjects, time).map((n, i) =>
      counts && counts.atRisk[i] === counts.events[i] ? events[i]! : n,
    );
    return { time, atRisk, events: new Float64Array(events) };
  }
  for (let i = leaving.length - 2; i >= 0; i--) leaving[i]! += leaving[i + 1]!;
  return { time, atRisk: new Float64Array(leaving), events: new Float64Array(events) };
}

/** The total weight of those at risk at each of some rising times. */
export function atRiskAt({ start, time, weights }: Subjects, times: Float64Array): Float64Array {
  const remaining = weightFrom(time, weights, times);
  if (!start) return remaining;
  const waiting = weightFrom(start, weights, times);
  const counts = weights && atRiskAt({ start, time, event: time }, times);
  return remaining.map((total, i) => (counts?.[i] === 0 ? 0 : total - waiting[i]!));
}

/** The total weight of the values that are at least each of the rising limits. */
function weightFrom(values: Float64Array, weights: Float64Array | undefined, limits: Float64Array): Float64Array {
  const order = orderOf(values);
  const totals = new Float64Array(limits.length);
  for (let k = limits.length - 1, i = order.length - 1, total = 0; k >= 0; k--) {
    for (; i >= 0 && values[order[i]!]! >= limits[k]!; i--) total += weights?.[order[i]!] ?? 1;
    totals[k] = total;
  }
  return totals;
}
