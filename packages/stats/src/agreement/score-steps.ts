import { forEachRun } from "../univariate/tie-runs.ts";

/** The distinct scores in rising order, with the weight of the events and of the others that have each. */
export interface ScoreSteps {
  scores: Float64Array;
  events: Float64Array;
  others: Float64Array;
}

/** `outcomes` are 1 for an event and 0 for none, or the share of a row's weight that is events. */
export function scoreSteps(outcomes: Float64Array, scores: Float64Array, weights?: Float64Array): ScoreSteps {
  const [distinct, events, others] = [0, 1, 2].map(() => new Float64Array(scores.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  let count = 0;
  forEachRun(scores, (order, start, end) => {
    for (let i = start; i < end; i++) {
      const row = order[i]!;
      const weight = weights ? weights[row]! : 1;
      events[count]! += weight * outcomes[row]!;
      others[count]! += weight * (1 - outcomes[row]!);
    }
    distinct[count++] = scores[order[start]!]!;
  });
  return { scores: distinct.subarray(0, count), events: events.subarray(0, count), others: others.subarray(0, count) };
}

/** The chance that an event scores above a non-event, with ties counting half. NaN unless there are both. */
export function areaUnderCurve({ events, others }: ScoreSteps): number {
  let [area, positives, negatives] = [0, 0, 0];
  for (let i = 0; i < events.length; i++) {
    area += events[i]! * (negatives + others[i]! / 2);
    positives += events[i]!;
    negatives += others[i]!;
  }
  return area / (positives * negatives);
}

/** The variance of the area, from each case's share of the other class that it outranks (DeLong and others 1988). */
export function areaVariance(
  { events, others }: ScoreSteps,
  area: number,
  positives: number,
  negatives: number,
): number {
  let [eventSquares, otherSquares, eventsBelow, othersBelow] = [0, 0, 0, 0];
  for (let i = 0; i < events.length; i++) {
    eventSquares += events[i]! * ((othersBelow + others[i]! / 2) / negatives - area) ** 2;
    otherSquares += others[i]! * (1 - (eventsBelow + events[i]! / 2) / positives - area) ** 2;
    eventsBelow += events[i]!;
    othersBelow += others[i]!;
  }
  if (positives < 2 || negatives < 2) return NaN;
  return eventSquares / (positives * (positives - 1)) + otherSquares / (negatives * (negatives - 1));
}
