import { checkChoice, checkOptions, firstNaN, missingPolicy } from "@ogive/numeric/internal";
import type { AxisOptions, NumericData } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { forEachRun } from "../univariate/tie-runs.ts";
import { assemble, type PerValue } from "./assemble.ts";

/** The options of {@link ranks}. */
export interface RanksOptions extends AxisOptions {
  /**
   * What equal values get: the mean of their ranks (`"average"`, the default), the least, the greatest, their own in
   * order of appearance (`"first"`) or the reverse (`"last"`), or the count of distinct values so far (`"dense"`).
   */
  ties?: "average" | "min" | "max" | "first" | "last" | "dense";
}

/** The rank of sorted position `at`, which is in the `run`th run of equal values, from `start` up to `end`. */
const TIE_RULES: Record<
  NonNullable<RanksOptions["ties"]>,
  (start: number, end: number, at: number, run: number) => number
> = {
  average: (start, end) => (start + end + 1) / 2,
  min: (start) => start + 1,
  max: (_, end) => end,
  first: (_start, _end, at) => at + 1,
  last: (start, end, at) => start + end - at,
  dense: (_start, _end, _at, run) => run,
};

/**
 * The rank of each value, from 1. Missing values stay in place.
 *
 * @example
 * ranks([30, 10, null, 30]); // => [2.5, 1, NaN, 2.5]
 */
export function ranks<X extends NumericData>(x: X, options: RanksOptions = {}): PerValue<X> {
  checkOptions(options, ["ties", "missing", "axis"], "ranks");
  const rule =
    TIE_RULES[checkChoice(options.ties ?? "average", Object.keys(TIE_RULES) as (keyof typeof TIE_RULES)[], "ties")];
  const variables = readVariables(x, options);
  const lines = variables.columns.map((values, j) => {
    const result = new Float64Array(values.length).fill(NaN);
    if (missingPolicy(values, options, variables.label(j)) === "propagate" && firstNaN(values) >= 0) return result;
    let run = 0;
    forEachRun(values, (order, start, end) => {
      run++;
      for (let at = start; at < end; at++) result[order[at]!] = rule(start, end, at, run);
    });
    return result;
  });
  return assemble(x, variables, lines);
}
