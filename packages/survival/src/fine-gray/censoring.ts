// Fine and Gray (1999) keep those with a competing event in the risk sets, weighted by their chance G(t-) / G(T-) of
// being still uncensored.
import { partitionRows, takeFloat64 } from "@ogive/data-frame/internal";
import { countAtMost } from "@ogive/numeric/internal";
import { productLimit, riskSets } from "@ogive/stats/internal";
import type { Runs } from "../partial/arms.ts";
import type { EventTimes } from "../partial/event-times.ts";
import type { PartialSolution } from "../partial/solve.ts";

/** How a row's follow-up ends. */
export const CENSORED = 0;
export const OWN = 1;
export const COMPETING = 2;

/** The sorted rows of one stratum and one censoring group, which share a curve of censoring. */
interface Cell {
  readonly rows: Int32Array;
  /** The stratum's run of event times. */
  readonly from: number;
  readonly to: number;
  /** The cell's distinct times, with the weight at risk and censored at each. */
  readonly sets: ReturnType<typeof riskSets>;
  /** Where each row's time is among them. */
  readonly places: Int32Array;
}

/** A censoring group: when its rows with a competing event stay at risk, and with what weights. */
export interface Lingering extends Required<Runs> {
  readonly cells: readonly Cell[];
}

/** `times`, `ends` and the ids of `groups` are for the sorted rows. */
export function lingeringRuns(
  events: EventTimes,
  times: Float64Array,
  ends: Float64Array,
  groups: { ids: Int32Array; count: number },
): Lingering[] {
  const { length } = times;
  const all = Array.from({ length: groups.count }, () => ({
    first: new Int32Array(length),
    end: new Int32Array(length),
    rowFactors: new Float64Array(length),
    timeFactors: new Float64Array(events.times.length),
    cells: [] as Cell[],
  }));
  for (let s = 0; s + 1 < events.rowOffsets.length; s++) {
    const [start, from, to] = [events.rowOffsets[s]!, events.timeOffsets[s]!, events.timeOffsets[s + 1]!];
    const parts = partitionRows({ ids: groups.ids.subarray(start, events.rowOffsets[s + 1]), count: groups.count });
    all.forEach((runs, g) => {
      const rows = parts.rows.subarray(parts.offsets[g], parts.offsets[g + 1]).map((i) => start + i);
      const event = takeFloat64(ends, rows).map((end) => Number(end === CENSORED));
      const sets = riskSets({ time: takeFloat64(times, rows), event, weights: takeFloat64(events.weights, rows) });
      const uncensored = productLimit(sets);
      const places = rows.map((i) => countAtMost(sets.time, times[i]!) - 1);
      let followed = from;
      for (let k = from, passed = 0; k < to; k++) {
        while (sets.time[passed]! < events.times[k]!) passed++;
        runs.timeFactors[k] = uncensored[passed - 1] ?? 1;
        if (runs.timeFactors[k]! > 0) followed = k + 1;
      }
      rows.forEach((i, at) => {
        if (ends[i] !== COMPETING) return;
        [runs.first[i], runs.end[i]] = [events.end[i]!, Math.max(followed, events.end[i]!)];
        runs.rowFactors[i] = 1 / (uncensored[places[at]! - 1] ?? 1);
      });
      runs.cells.push({ rows, from, to, sets, places });
    });
  }
  return all;
}

/** What each sorted row adds to a column's estimating equation through the curves of censoring: their ψ. */
export function censoringScores(
  solution: PartialSolution,
  groups: readonly Lingering[],
  ends: Float64Array,
  column: Float64Array,
): Float64Array {
  const { events, predictors } = solution;
  const likelihood = solution.likelihood();
  const { timesHazard } = likelihood.means(column);
  const [{ hazards }, { shifts }] = [likelihood.denominators, likelihood.risks];
  const scores = new Float64Array(column.length);
  for (const { cells, rowFactors, timeFactors } of groups) {
    for (const { rows, from, to, sets, places } of cells) {
      const size = sets.time.length;
      const top = rows.reduce((most, i) => (ends[i] === COMPETING ? Math.max(most, predictors[i]!) : most), -Infinity);
      // The risks of those with a competing event before each time, and the same times the column.
      const [risks, moments] = [new Float64Array(size + 1), new Float64Array(size + 1)];
      rows.forEach((i, at) => {
        const risk = ends[i] === COMPETING ? events.weights[i]! * rowFactors[i]! * Math.exp(predictors[i]! - top) : 0;
        risks[places[at]! + 1]! += risk;
        moments[places[at]! + 1]! += risk * column[i]!;
      });
      for (let u = 1; u < size; u++)
        [risks[u], moments[u]] = [risks[u]! + risks[u - 1]!, moments[u]! + moments[u - 1]!];
      // The paper's q(u) / π(u).
      const ratios = new Float64Array(size);
      for (let u = size - 1, k = to - 1, hazard = 0, moment = 0; u >= 0 && risks[u]! > 0; u--) {
        for (; k >= from && events.times[k]! >= sets.time[u]!; k--) {
          const factor = timeFactors[k]! * Math.exp(top - shifts[k]!);
          hazard += factor * hazards[k]!;
          moment += factor * timesHazard[k]!;
        }
        ratios[u] = (moments[u]! * hazard - risks[u]! * moment) / sets.atRisk[u]!;
      }
      let total = 0;
      const expected = ratios.map((ratio, u) => (total += (ratio * sets.events[u]!) / sets.atRisk[u]!));
      rows.forEach((i, at) => (scores[i] = (ends[i] === CENSORED ? ratios[places[at]!]! : 0) - expected[places[at]!]!));
    }
  }
  return scores;
}
