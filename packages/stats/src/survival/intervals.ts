import { normalQuantile } from "@ogive/numeric";
import { checkChoice } from "@ogive/numeric/internal";
import { levelOf } from "../hypothesis/test-options.ts";

/** The options for the pointwise confidence interval of a curve. */
export interface CurveIntervalOptions {
  /** The confidence level of `lower` and `upper`; 0.95 by default. */
  level?: number;
  /** The scale on which the interval is symmetric; `"log"` by default, as in R. */
  interval?: "log" | "log-log" | "plain";
}

/** An end of the interval, given the probability and a multiple of the standard error of its logarithm. */
const LIMITS: Record<NonNullable<CurveIntervalOptions["interval"]>, (chance: number, margin: number) => number> = {
  log: (chance, margin) => chance * Math.exp(margin),
  "log-log": (chance, margin) => chance ** Math.exp(margin / Math.log(chance)),
  plain: (chance, margin) => chance * (1 + margin),
};

export type Band = Record<"stdError" | "lower" | "upper", Float64Array>;

/** Gives the errors and intervals of probabilities, from the standard errors of their logarithms. */
export function bandMaker(options: CurveIntervalOptions): (chances: Float64Array, logErrors: Float64Array) => Band {
  const limit = LIMITS[checkChoice(options.interval ?? "log", ["log", "log-log", "plain"], "interval")];
  const z = -normalQuantile((1 - levelOf(options)) / 2);
  return (chances, logErrors) => {
    const end = (sign: number) =>
      chances.map((chance, i) =>
        logErrors[i] === 0 || (chance === 1 && logErrors[i]! > 0)
          ? chance
          : Math.min(1, Math.max(0, limit(chance, sign * z * logErrors[i]!))),
      );
    return { stdError: chances.map((chance, i) => chance * logErrors[i]!), lower: end(-1), upper: end(1) };
  };
}
