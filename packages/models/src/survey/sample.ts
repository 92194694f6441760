import { type Table, takeFloat64, takeInt32, takeRows } from "@ogive/data-frame/internal";

/** What is done with a stratum that has a single cluster, and so no variance of its own. */
export type LonelyRule = "fail" | "remove" | "certainty" | "adjust" | "average";

/** One stage of sampling, in which units (clusters, or else rows) are drawn from strata. */
export interface Stage {
  /** For each row that has a place in the design. */
  readonly unitOfRow: Int32Array;
  readonly stratumOfUnit: Int32Array;
  /** For each stratum, how many units were drawn. */
  readonly sizes: Int32Array;
  /** For each stratum, the share of its units that were not drawn, times the share drawn at each earlier stage. */
  readonly corrections: Float64Array;
}

/** How the whole sample was drawn. */
export interface Sampling {
  /** Those that add to a variance. After a stage with no finite population, none does. */
  readonly stages: readonly Stage[];
  readonly lonely: LonelyRule;
}

/** Some of a survey's rows, with the design of them all. */
export interface Sample {
  readonly sampling: Sampling;
  readonly table: Table;
  /** Each row's place in the stages; -1 if a variable of the design is missing. */
  readonly places: Int32Array;
  /** NaN if the row has no place. */
  readonly weights: Float64Array;
}

/** The subpopulation of these rows. */
export function takeSample({ sampling, table, places, weights }: Sample, rows: Int32Array): Sample {
  return {
    sampling,
    table: takeRows(table, rows),
    places: takeInt32(places, rows),
    weights: takeFloat64(weights, rows),
  };
}

/** Whether a stratum's variance is unknown: only one of its units was drawn, and not for certain. */
export function isLonely({ sizes, corrections }: Stage, stratum: number): boolean {
  return sizes[stratum] === 1 && corrections[stratum]! > 0;
}
