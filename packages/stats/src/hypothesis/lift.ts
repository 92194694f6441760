import type { RangedEstimate } from "./test-fields.ts";
import { type Side, tailOf } from "./test-options.ts";

/** A difference from a baseline, with the standard errors of both and the correlation of the two estimates. */
export interface Change {
  difference: number;
  stdError: number;
  baseline: number;
  baselineError: number;
  correlation: number;
}

/** The change between independent groups, where the baseline's error is part of the difference's. */
export function independentChange(change: Omit<Change, "correlation">): Change {
  return { ...change, correlation: -change.baselineError / change.stdError };
}

/**
 * The difference over the size of the baseline, with Fieller's (1954) interval. It has no ends if the baseline
 * itself could be 0. Otherwise it holds 0 just when the difference's interval does.
 */
export function fiellerLift(change: Change, side: Side, critical: (tail: number) => number): RangedEstimate {
  const size = Math.abs(change.baseline);
  if (size === 0) return { estimate: NaN, lower: NaN, upper: NaN };
  const estimate = change.difference / size;
  const q = critical(tailOf(side));
  const [top, bottom] = [(q * change.stdError) / size, (q * change.baselineError) / size];
  if (Math.abs(bottom) >= 1) return { estimate, lower: -Infinity, upper: Infinity };
  const r = Math.sign(change.baseline) * change.correlation;
  const leading = 1 - bottom ** 2;
  const reach = Math.sqrt((r * top - estimate * bottom) ** 2 + Math.max(0, 1 - r * r) * leading * top ** 2);
  const end = (sign: number): number => (estimate - r * top * bottom + sign * Math.sign(q) * reach) / leading;
  return {
    estimate,
    lower: side.alternative === "less" ? -Infinity : end(-1),
    upper: side.alternative === "greater" ? Infinity : end(1),
  };
}
