import { studentT } from "@ogive/distributions";
import { checkBoolean, checkChoice, checkNumber, checkOptions } from "@ogive/numeric/internal";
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

type Design = "two-sample" | "one-sample" | "paired";

/** The options of {@link powerTTest}. */
export interface PowerTTestOptions extends SidedPowerOptions {
  /** The true difference in means. */
  delta?: number | null;
  /** The standard deviation within a group, or for pairs that of their differences. By default 1, so that `delta` is Cohen's d. */
  sd?: number | null;
  /** `"two-sample"` by default. R's `"two.sample"` and `"one.sample"` are also understood. */
  type?: Design | "two.sample" | "one.sample";
  /** The size of the second group over that of the first; 1 by default. */
  ratio?: number;
  /** Whether a two-sided result that is significant in the wrong direction counts; false by default. */
  strict?: boolean;
}

/** The plan of a t test. */
export interface PowerTTest extends PowerResult {
  readonly delta: number;
  readonly sd: number;
  readonly type: Design;
  readonly alternative: PowerAlternative;
}

/**
 * The power or the sample size of a t test, from the noncentral t. Of `n`, `delta`, `sd`, `alpha` and `power`, it finds
 * the one that is left out.
 *
 * @throws RangeError if there is no solution.
 * @example
 * powerTTest({ delta: 0.5, power: 0.8 }).n; // => 63.77
 * powerTTest({ n: 20, delta: 1 }).power; // => 0.8690
 */
export function powerTTest(options: PowerTTestOptions): PowerTTest {
  checkOptions(options, ["n", "delta", "sd", "alpha", "power", "type", "alternative", "ratio", "strict"], "powerTTest");
  const alternative = alternativeOf(options);
  const spelt = typeof options.type === "string" ? options.type.replace(".sample", "-sample") : options.type;
  const type = checkChoice(spelt ?? "two-sample", ["two-sample", "one-sample", "paired"], "type");
  const strict = checkBoolean(options.strict ?? false, "strict");
  const hasTwo = type === "two-sample";
  if (!hasTwo && options.ratio !== undefined) throw new TypeError("ratio is for two samples.");
  const ratio = checkNumber(options.ratio ?? 1, "ratio", { min: 1e-6, max: 1e6 });
  const least = Math.max(2, 2 / ratio);
  const sign = alternative === "less" ? -1 : 1;

  const { values, solvedFor } = solvePower(
    {
      caller: "powerTTest",
      given: {
        n: optional(options.n, "n", { min: least, max: MOST_CASES }),
        delta: optional(options.delta, "delta", {}),
        sd: optional(options.sd, "sd", { above: 0 }),
      },
      defaults: { sd: 1 },
      power({ n, delta, sd, alpha }) {
        const df = hasTwo ? n * (1 + ratio) - 2 : n - 1;
        const ncp = (directed(delta, alternative) / sd) * Math.sqrt(hasTwo ? (n * ratio) / (1 + ratio) : n);
        const critical = studentT({ df }).isf(alternative === "two-sided" ? alpha / 2 : alpha);
        const t = studentT({ df, ncp });
        return t.sf(critical) + (strict && alternative === "two-sided" ? t.cdf(-critical) : 0);
      },
      search(unknown, { n, delta, sd }) {
        if (unknown === "n") return { start: least, least, most: MOST_CASES };
        const value = (d: number): number => (unknown === "delta" ? sign * d * sd : Math.abs(delta) / d);
        return { value, start: 2 / Math.sqrt(n) };
      },
      checkEffect: ({ delta }) => checkDirection(delta, alternative, "delta"),
    },
    options,
  );
  const about = { method: "Power of a t test", solvedFor, noun: type === "paired" ? "pairs" : "observations" };
  return powerResult(about, { ...values, type, alternative }, hasTwo ? [values.n, values.n * ratio] : [values.n]);
}
