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

/** The column `time` of a series or of its forecasts. */
export function timesIn(frame: DataFrame<unknown>, { spacing }: Series): Measure {
  return {
    ...new ChartData("A series", frame, {}, []).measure("time", "time"),
    title: spacing === null ? "Position" : "Time",
  };
}

/** A plain list of numbers has no name of its own. */
export function nameOf({ name, spacing }: Series): string {
  return spacing === null ? "Value" : name;
}
