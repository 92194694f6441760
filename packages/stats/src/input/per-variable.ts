import { checkOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "../print/row-counts.ts";
import { countRows } from "./complete-rows.ts";
import { type Sample, toSample } from "./sample.ts";
import type { Axis, PerVariable, StatisticOptions } from "./types.ts";
import { readVariables, type Variables } from "./variables.ts";
import { readWeights } from "./weights.ts";

/** The results for each variable, in the form that the input calls for. */
export function shapedLike<Result>({ kind, names }: Pick<Variables, "kind" | "names">, results: Result[]): unknown {
  if (names) return Object.fromEntries(names.map((name, j) => [name, results[j]]));
  return kind === "sample" ? results[0] : results;
}

/** Refuses options other than the common ones and `own`. */
export function checkStatisticOptions(options: unknown, caller: string, own: readonly string[] = []): void {
  checkOptions(options, [...own, "missing", "weights", "weightType", "axis"], caller);
}

/** The one calling convention: applies `statistic` to a sample, or to each variable of a matrix or a frame. */
export function perVariable<X, A extends Axis, Result>(
  caller: string,
  x: X,
  options: StatisticOptions<A>,
  statistic: (sample: Sample, rows: () => RowCounts) => Result,
  ownOptions?: readonly string[],
): PerVariable<X, A, Result> {
  checkStatisticOptions(options, caller, ownOptions);
  const variables = readVariables(x, options);
  const weights = readWeights(x, options, variables.length);
  const results = variables.columns.map((values, j) => {
    const sample = toSample(values, weights, options, variables.label(j));
    return statistic(sample, () => countRows([values], weights, options));
  });
  return shapedLike(variables, results) as PerVariable<X, A, Result>;
}
