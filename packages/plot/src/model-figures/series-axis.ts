import type { DataFrame } from "@ogive/data-frame";
import { ChartData } from "../parts/chart-data.ts";
import type { Measure } from "../parts/variables.ts";

/** What a chart knows of a `TimeSeries`. */
export interface Series {
  readonly name: string;
  /** Null if the values came with no times. */
  readonly spacing: string | null;
  readonly values: Float64Array;
  toFrame(): DataFrame<unknown>;
}

/** The labels and units of the columns that a series came from, where they had any. */
function titlesOf(series: Series): { time?: string; value?: string } {
  return (series as { parts?: { titles?: object } }).parts?.titles ?? {};
}

/** The column `time` of a series or of its forecasts. */
export function timesIn(frame: DataFrame<unknown>, series: Series): Measure {
  return {
    ...new ChartData("A series", frame, {}, []).measure("time", "time"),
    title: titlesOf(series).time ?? (series.spacing === null ? "Position" : "Time"),
  };
}

/** A plain list of numbers has no name of its own. */
export function nameOf(series: Series): string {
  return titlesOf(series).value ?? (series.spacing === null ? "Value" : series.name);
}
