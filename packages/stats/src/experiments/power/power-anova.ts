import { f } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkInteger, checkNumber, checkOptions, varianceOf } from "@ogive/numeric/internal";
import { readNumbers } from "../../input/numbers.ts";
import { type PowerResult, powerResult } from "./report.ts";
import { checkDirection, MOST_CASES, optional, type PowerOptions, solvePower } from "./solve.ts";

/** The options of {@link powerAnova}. */
export interface PowerAnovaOptions extends PowerOptions {
  /** The number of groups. */
  groups?: number | null;
  /** The sample variance of the groups' true means, with `groups - 1` as its divisor. */
  betweenVariance?: number | null;
  /** The variance within a group. */
  withinVariance?: number | null;
  /** The groups' true means, in place of `groups` and `betweenVariance`. */
  means?: Numbers;
}

/** The plan of a one-way analysis of variance. */
export interface PowerAnova extends PowerResult {
  readonly groups: number;
  readonly betweenVariance: number;
  readonly withinVariance: number;
}

const MOST_GROUPS = 1e5;

function spreadOf({
  means,
  groups,
  betweenVariance,
}: PowerAnovaOptions): Pick<PowerAnovaOptions, "groups" | "betweenVariance"> {
  if (means === undefined) return { groups, betweenVariance };
  if (groups !== undefined || betweenVariance !== undefined)
    throw new TypeError("powerAnova takes means in place of groups and betweenVariance, not beside them.");
  const values = readNumbers(means, "means").map((mean) => checkNumber(mean, "Each of means"));
  return {
    groups: checkInteger(values.length, "The number of means", { min: 2 }),
    betweenVariance: varianceOf(values),
  };
}

/**
 * The power or the sample size of a one-way analysis of variance with equal groups, from the noncentral F. Of `groups`,
 * `n`, `betweenVariance`, `withinVariance`, `alpha` and `power`, it finds the one that is left out.
 *
 * @throws RangeError if there is no solution.
 * @example
 * powerAnova({ means: [120, 130, 140, 150], withinVariance: 500, power: 0.9 }).n; // => 15.19
 */
export function powerAnova(options: PowerAnovaOptions): PowerAnova {
  checkOptions(options, ["groups", "n", "betweenVariance", "withinVariance", "means", "alpha", "power"], "powerAnova");
  const spread = spreadOf(options);
  const { values, solvedFor } = solvePower(
    {
      caller: "powerAnova",
      given: {
        groups: optional(spread.groups, "groups", { min: 2, max: MOST_GROUPS }),
        n: optional(options.n, "n", { min: 2, max: MOST_CASES }),
        betweenVariance: optional(spread.betweenVariance, "betweenVariance", { min: 0 }),
        withinVariance: optional(options.withinVariance, "withinVariance", { above: 0 }),
      },
      power({ groups, n, betweenVariance, withinVariance, alpha }) {
        const df = { df1: groups - 1, df2: groups * (n - 1) };
        return f({ ...df, ncp: df.df1 * n * (betweenVariance / withinVariance) }).sf(f(df).isf(alpha));
      },
      search(unknown, { n, betweenVariance, withinVariance }) {
        if (unknown === "n" || unknown === "groups")
          return { start: 2, least: 2, most: unknown === "n" ? MOST_CASES : MOST_GROUPS };
        const value = (ratio: number): number =>
          unknown === "betweenVariance" ? ratio * withinVariance : betweenVariance / ratio;
        return { value, start: 2 / n };
      },
      checkEffect: ({ betweenVariance }) => checkDirection(betweenVariance, "greater", "betweenVariance"),
    },
    options,
  );
  const sizes = new Array<number>(Math.ceil(values.groups - 1e-9)).fill(values.n);
  return powerResult({ method: "Power of a one-way analysis of variance", solvedFor }, values, sizes);
}
