import { normalQuantile } from "@ogive/numeric";
import type { RangedEstimate } from "../test-fields.ts";
import { type Side, sidedInterval } from "../test-options.ts";

/** A ratio with Wald's interval on the log scale. There is none at 0 or infinity, or where nothing varies. */
export function waldRatio(estimate: number, logVariance: number, side: Side): RangedEstimate {
  if (!(logVariance > 0 && logVariance < Infinity)) return { estimate, lower: NaN, upper: NaN };
  const factor = (tail: number): number => Math.exp(-normalQuantile(tail) * Math.sqrt(logVariance));
  const [lower, upper] = sidedInterval(
    side,
    (tail) => estimate / factor(tail),
    (tail) => estimate * factor(tail),
    [0, Infinity],
  );
  return { estimate, lower, upper };
}

/** A proportion and the variance of its estimate. */
export interface Risk {
  risk: number;
  variance: number;
}

export function binomialRisk(events: number, n: number): Risk {
  return { risk: events / n, variance: (events * (n - events)) / n ** 3 };
}

/** Katz and others (1978). */
export function riskRatio(a: Risk, b: Risk, side: Side): RangedEstimate {
  return waldRatio(a.risk / b.risk, a.variance / a.risk ** 2 + b.variance / b.risk ** 2, side);
}
