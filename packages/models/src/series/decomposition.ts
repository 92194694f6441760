import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, makeTable, type NamedVector, tableOf } from "@ogive/data-frame/internal";
import { counted, heading } from "@ogive/display/internal";
import { meanOf, withoutNaN } from "@ogive/numeric/internal";
import { asResult, type Forms } from "@ogive/stats/internal";
import { byTime, type SeriesParts, TimeSeries } from "./dated/time-series.ts";
import type { TimeOrPosition } from "./forecast.ts";

/** Whether a season adds to the trend or multiplies it. */
export type SeasonType = "additive" | "multiplicative";

export type Components = Record<"trend" | "seasonal" | "remainder", Float64Array>;

/** The parts of a seasonal series, each as long as it is. */
export interface SeasonalDecomposition<Time = unknown> extends Forms {
  trend: Float64Array;
  seasonal: Float64Array;
  remainder: Float64Array;
  /** One cycle of `seasonal`, starting at the first value of the series. If the season changes, it is the mean cycle. */
  figure: number[];
  /** Whether the three parts add up to the series, or multiply. */
  type: SeasonType;
  /** The length of the series. */
  n: number;
  /** 0, since a missing value is an error. */
  omitted: number;
  /** The series that was split, with its times. */
  readonly series: TimeSeries<TimeOrPosition<Time>>;
  /** A frame of `time`, `value` and the three parts. */
  toFrame(): DataFrame<{
    time: TimeOrPosition<Time>;
    value: number;
    trend: number | null;
    seasonal: number;
    remainder: number | null;
  }>;
}

/** `method` starts the title. The arrays that are handed out are copies, so changing them changes nothing else. */
export function decomposition<Time, Own extends { figure: number[]; type: SeasonType }>(
  method: string,
  source: SeriesParts,
  { trend, seasonal, remainder }: Components,
  own: Own,
): SeasonalDecomposition<Time> & Own {
  const parts = { trend, seasonal, remainder };
  const n = trend.length;
  const title = `${method} of ${counted(n, "value")}, with a period of ${own.figure.length}`;
  const fields = {
    trend: trend.slice(),
    seasonal: seasonal.slice(),
    remainder: remainder.slice(),
    ...own,
    n,
    omitted: 0,
  };
  const result = asResult(fields, (_, view) => [heading(title), ...byTime(source, parts, view)]);
  const series = new TimeSeries({ ...source, period: own.figure.length });
  const toFrame = () => {
    const added = Object.entries(parts).map(([name, values]): NamedVector => [name, floatVector(values)]);
    return frameOf(makeTable([...tableOf(series.toFrame()).columns, ...added]));
  };
  return Object.defineProperties(result, { series: { value: series }, toFrame: { value: toFrame } }) as never;
}

/** The mean at each place in the cycle, of the values that are present. */
export function cycleMeans(values: Float64Array, period: number): Float64Array {
  return new Float64Array(period).map((_, place) => {
    const cycles = new Float64Array(Math.max(0, Math.ceil((values.length - place) / period)));
    return meanOf(withoutNaN(cycles.map((_, cycle) => values[place + cycle * period]!)));
  });
}
