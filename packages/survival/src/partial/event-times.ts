import { partitionRows, takeFloat64, takeInt32 } from "@ogive/data-frame/internal";
import { countAtMost } from "@ogive/numeric/internal";
import type { Subjects } from "@ogive/stats/internal";
import type { Strata } from "../formula/strata.ts";

/**
 * Who is at risk when. The distinct times of events are numbered stratum by stratum, so that each row is at risk for a
 * run of them. Rows are sorted by stratum and time, and those of weight 0 are left out.
 */
export interface EventTimes {
  readonly times: Float64Array;
  /** Where each stratum's times begin, and then their count. */
  readonly timeOffsets: Int32Array;
  /** The number of events at each time, and their total weight. */
  readonly counts: Int32Array;
  readonly totals: Float64Array;
  /** For each sorted row, its position among the fit's. */
  readonly rows: Int32Array;
  readonly rowOffsets: Int32Array;
  readonly weights: Float64Array;
  /** A row is at risk from `first`, up to but not at `end`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** The sorted rows that end in an event, which is at `end - 1`. */
  readonly deaths: Int32Array;
  /** The times with more than one event, and where the first of those is among `deaths`. */
  readonly tiedTimes: Int32Array;
  readonly tiedStarts: Int32Array;
}

/** `order` sorts them by time. */
export type OrderedSubjects = Subjects & { readonly order: Int32Array };

export function eventTimesOf(subjects: OrderedSubjects, strata: Pick<Strata, "ids" | "count">): EventTimes {
  const { rows, rowOffsets } = sortedRows(subjects, strata);
  const [stops, events] = [takeFloat64(subjects.time, rows), takeFloat64(subjects.event, rows)];
  const weights = subjects.weights ? takeFloat64(subjects.weights, rows) : new Float64Array(rows.length).fill(1);
  const [times, totals] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const [counts, deaths, first, end] = Array.from({ length: 4 }, () => new Int32Array(rows.length)) as Four;
  const timeOffsets = new Int32Array(strata.count + 1);
  let [size, deathCount] = [0, 0];
  for (let s = 0; s < strata.count; s++) {
    const limit = rowOffsets[s + 1]!;
    for (let from = rowOffsets[s]!, to = from; from < limit; from = to) {
      for (; to < limit && stops[to] === stops[from]; to++) {
        if (events[to] !== 1) continue;
        deaths[deathCount++] = to;
        counts[size]!++;
        totals[size]! += weights[to]!;
      }
      if (counts[size]! > 0) times[size++] = stops[from]!;
      for (let i = from; i < to; i++) end[i] = size;
    }
    timeOffsets[s + 1] = size;
    first.fill(timeOffsets[s]!, rowOffsets[s], limit);
    if (!subjects.start) continue;
    const own = times.subarray(timeOffsets[s], size);
    for (let i = rowOffsets[s]!; i < limit; i++) first[i]! += countAtMost(own, subjects.start[rows[i]!]!);
  }
  const perTime = { times: times.slice(0, size), counts: counts.slice(0, size), totals: totals.slice(0, size) };
  return {
    ...perTime,
    ...tiesOf(perTime.counts),
    timeOffsets,
    rows,
    rowOffsets,
    weights,
    first,
    end,
    deaths: deaths.slice(0, deathCount),
  };
}

function tiesOf(counts: Int32Array): Pick<EventTimes, "tiedTimes" | "tiedStarts"> {
  const [times, starts]: [number[], number[]] = [[], []];
  for (let k = 0, d = 0; k < counts.length; d += counts[k++]!) {
    if (counts[k] === 1) continue;
    times.push(k);
    starts.push(d);
  }
  return { tiedTimes: new Int32Array(times), tiedStarts: new Int32Array(starts) };
}

type Four = [Int32Array, Int32Array, Int32Array, Int32Array];

function sortedRows({ order, weights }: OrderedSubjects, { ids, count }: Pick<Strata, "ids" | "count">) {
  const byTime = weights?.includes(0) ? order.filter((row) => weights[row]! > 0) : order;
  if (count === 1) return { rows: byTime, rowOffsets: Int32Array.of(0, byTime.length) };
  const { rows, offsets } = partitionRows({ ids: takeInt32(ids, byTime), count });
  return { rows: takeInt32(byTime, rows), rowOffsets: Int32Array.from(offsets) };
}

/** Values for the sorted rows, in the order of the fit's `length` rows. Those of weight 0 get `otherwise`. */
export function inRowOrder(
  { rows }: EventTimes,
  values: Float64Array,
  length: number,
  otherwise: number,
): Float64Array {
  const result = new Float64Array(length).fill(otherwise);
  for (let i = 0; i < rows.length; i++) result[rows[i]!] = values[i]!;
  return result;
}
