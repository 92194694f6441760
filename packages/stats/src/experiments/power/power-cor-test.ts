import { studentT } from "@ogive/distributions";
import { checkOptions } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { type PowerResult, powerResult } from "./report.ts";
import {
  alternativeOf,
  checkDirection,
  directed,
  MOST_CASES,
  optional,
  type PowerAlternative,
  type SidedPowerOptions,
  solvePower,
} from "./solve.ts";

/** The options of {@link powerCorTest}. */
export interface PowerCorTestOptions extends SidedPowerOptions {
  /** The true correlation. */
  r?: number | null;
}

/** The plan of a test of a correlation. */
export interface PowerCorTest extends PowerResult {
  readonly r: number;
  readonly alternative: PowerAlternative;
}

/**
 * The power or the sample size of the test that Pearson's correlation is 0, by Fisher's z with its bias (Cohen 1988,
 * chapter 12). Of `n`, `r`, `alpha` and `power`, it finds the one that is left out.
 *
 * @throws RangeError if there is no solution.
 * @example
 * powerCorTest({ r: 0.3, power: 0.8 }).n; // => 84.07
 */
export function powerCorTest(options: PowerCorTestOptions): PowerCorTest {
  checkOptions(options, ["n", "r", "alpha", "power", "alternative"], "powerCorTest");
  const alternative = alternativeOf(options);
  const sign = alternative === "less" ? -1 : 1;
  const { values, solvedFor } = solvePower(
    {
      caller: "powerCorTest",
      given: {
        n: optional(options.n, "n", { min: 4, max: MOST_CASES }),
        r: optional(options.r, "r", { above: -1, below: 1 }),
      },
      power({ n, r, alpha }) {
        const t = studentT({ df: n - 2 }).isf(alternative === "two-sided" ? alpha / 2 : alpha);
        const critical = Math.asinh(t / Math.sqrt(n - 2));
        const z = directed(Math.atanh(r) + r / (2 * (n - 1)), alternative);
        const beyond = (effect: number): number => normalSf((critical - effect) * Math.sqrt(n - 3));
        return beyond(z) + (alternative === "two-sided" ? beyond(-z) : 0);
      },
      search: (unknown, { n }) =>
        unknown === "n"
          ? { start: 4, least: 4, most: MOST_CASES }
          : { value: (z) => sign * Math.tanh(z), start: 2 / Math.sqrt(n), most: 18 },
      checkEffect: ({ r }) => checkDirection(r, alternative, "r"),
    },
    options,
  );
  return powerResult(
    { method: "Power of a test of a correlation", solvedFor, noun: "pairs" },
    { ...values, alternative },
    [values.n],
  );
}
