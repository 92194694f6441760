import { quantilesInPlace, varianceOf } from "@ogive/numeric/internal";
import type { Database } from "./database.ts";

const STATISTICS: Record<string, (values: Float64Array) => number> = {
  variance: (values) => varianceOf(values),
  sd: (values) => Math.sqrt(varianceOf(values)),
  median: (values) => quantilesInPlace(values, [0.5])[0]!,
};

/** Adds `variance`, `sd` and `median`, which give NULL where they are undefined. */
export function addAggregates(database: Database): void {
  for (const [name, statistic] of Object.entries(STATISTICS)) {
    database.aggregate(name, (values) => {
      const result = values.length === 0 ? NaN : statistic(new Float64Array(values));
      return Number.isNaN(result) ? null : result;
    });
  }
}
