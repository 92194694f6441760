import { normalQuantile } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, formatNumber } from "@ogive/numeric/internal";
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

/** The options of {@link powerProportionTest}. `"greater"` means that `p1` is above `p2`. */
export interface PowerProportionOptions extends SidedPowerOptions {
  /** The chance of the event in the first group, which is the baseline. */
  p1?: number | null;
  /** The chance in the second group. If it is left out, the one above `p1` is found, or with `"greater"` the one below. */
  p2?: number | null;
  /** In place of `p2`, its change as a share of `p1`, so that 0.1 is 10% more. */
  lift?: number;
  /** The size of the second group over that of the first; 1 by default. */
  ratio?: number;
  /** Whether to plan for a test with a continuity correction; false by default. */
  correct?: boolean;
  /** Whether a two-sided result that is significant in the wrong direction counts; false by default. */
  strict?: boolean;
}

/** The plan of a test of two proportions. */
export interface PowerProportionTest extends PowerResult {
  readonly p1: number;
  readonly p2: number;
  /** The change from `p1` to `p2`, as a share of `p1`. */
  readonly lift: number;
  readonly alternative: PowerAlternative;
}

const CHANCE = { min: 0, max: 1 };
const CLAIMS: Partial<Record<PowerAlternative, string>> = { less: "p1 is below p2", greater: "p1 is above p2" };

function secondChance({ p1, p2, lift }: PowerProportionOptions): number | null | undefined {
  if (lift === undefined) return optional(p2, "p2", CHANCE);
  if (p2 !== undefined) throw new TypeError("powerProportionTest takes p2 or lift, not both.");
  const chance = checkNumber(p1, "With lift, p1", CHANCE) * (1 + checkNumber(lift, "lift", { min: -1 }));
  if (chance > 1) throw new RangeError(`A lift of ${lift} would make p2 ${formatNumber(chance, 7)}, which is above 1.`);
  return chance;
}

/**
 * The power or the sample size of a test of two proportions, by the normal approximation (Fleiss, Levin and Paik 2003,
 * chapter 4). Of `n`, `p1`, `p2`, `alpha` and `power`, it finds the one that is left out.
 *
 * @throws RangeError if there is no solution.
 * @example
 * powerProportionTest({ p1: 0.1, lift: 0.2, power: 0.8 }).sizes; // => [3841, 3841]
 */
export function powerProportionTest(options: PowerProportionOptions): PowerProportionTest {
  checkOptions(
    options,
    ["n", "p1", "p2", "lift", "alpha", "power", "alternative", "ratio", "correct", "strict"],
    "powerProportionTest",
  );
  const alternative = alternativeOf(options);
  const strict = checkBoolean(options.strict ?? false, "strict");
  const correct = checkBoolean(options.correct ?? false, "correct");
  const ratio = checkNumber(options.ratio ?? 1, "ratio", { min: 1e-6, max: 1e6 });
  const least = Math.max(1, 1 / ratio);

  const { values, solvedFor } = solvePower(
    {
      caller: "powerProportionTest",
      given: {
        n: optional(options.n, "n", { min: least, max: MOST_CASES }),
        p1: optional(options.p1, "p1", CHANCE),
        p2: secondChance(options),
      },
      power({ n, p1, p2, alpha }) {
        const pooled = (p1 + ratio * p2) / (1 + ratio);
        if (pooled === 0 || pooled === 1) return 0;
        const spread = (1 + 1 / ratio) / n;
        const z = -normalQuantile(alternative === "two-sided" ? alpha / 2 : alpha);
        const critical = z * Math.sqrt(pooled * (1 - pooled) * spread) + (correct ? spread / 2 : 0);
        const stdError = Math.sqrt((p1 * (1 - p1) + (p2 * (1 - p2)) / ratio) / n);
        const beyond = (effect: number): number =>
          effect === critical ? 0.5 : normalSf((critical - effect) / stdError);
        const effect = directed(p1 - p2, alternative);
        return beyond(effect) + (strict && alternative === "two-sided" ? beyond(-effect) : 0);
      },
      search(unknown, { n, p1, p2 }) {
        if (unknown === "n") return { start: least, least, most: MOST_CASES };
        const from = unknown === "p2" ? p1 : p2;
        const end = (unknown === "p2") === (alternative === "greater") ? 0 : 1;
        return { value: (share) => from + share * (end - from), start: 1 / (n + 1), most: 1 };
      },
      checkEffect: ({ p1, p2 }) => checkDirection(p1 - p2, alternative, "p1 - p2"),
    },
    options,
  );
  const { n, p1, p2, alpha, power } = values;
  const method = `Power of a test of two proportions${correct ? " with continuity correction" : ""}`;
  const lift = options.lift ?? (p2 - p1) / p1;
  const claim = CLAIMS[alternative];
  return powerResult({ method, solvedFor, claim }, { n, p1, p2, lift, alpha, power, alternative }, [n, n * ratio]);
}
