import type { Axis, Values } from "../input/types.ts";
import type { Metric } from "./metrics.ts";

/** Any sample but a string, which names a column. */
export type List = Values & object;

/** The option that names points. */
export interface LabelOptions<N extends string = string> {
  /** A name for each point, or the frame's column that holds them, which is then no variable. */
  labels?: List | N;
}

/** How distances are worked out from data. */
export interface DistanceOptions<N extends string = string> extends LabelOptions<N> {
  /** `"euclidean"` by default. */
  metric?: Metric;
  /** The power of the metric `"minkowski"`; 2 by default. */
  power?: number;
  /**
   * `"pairwise"` measures each pair on the variables that both have, and scales up; it is the default of `distances`.
   * `"skip"` leaves out a row with a missing value, and is the default elsewhere. `"error"` throws.
   */
  missing?: "skip" | "pairwise" | "error";
  /** 0 (the default) if the points are rows, and 1 if they are columns. */
  axis?: Axis;
}

/** The options of a function that takes either data or distances. */
export interface PointsOptions<N extends string = string> extends DistanceOptions<N> {
  /** Whether the input is a matrix of distances, and not data. By default it is if `distances` made it. */
  distances?: boolean;
}

export const DISTANCE_OPTIONS: readonly string[] = ["metric", "power", "missing", "axis", "labels"];
