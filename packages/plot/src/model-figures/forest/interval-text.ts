import { View } from "@ogive/display/internal";
import { NumberWriter } from "@ogive/fit/internal";
import type { Interval } from "./table.ts";

type Figures = Pick<Interval, "estimate" | "lower" | "upper">;

/** Writes estimates that are read together as `modelTable` would: `1.20 (0.95, 1.51)`. */
export function intervalWriter(all: readonly Figures[], isRatio: boolean): (figures: Figures) => string {
  const rest = { stdError: NaN, df: NaN, statistic: NaN, pValue: NaN };
  const bounded = all.filter(({ lower, upper }) => Number.isFinite(upper - lower));
  const term = (bounded.length > 0 ? bounded : all).map((figures) => ({ ...figures, ...rest }));
  const write = new NumberWriter(term, isRatio, new View("html", {}));
  const end = (value: number): string =>
    Math.abs(value) === Infinity ? `${value < 0 ? "-" : ""}∞` : write.bound(value);
  return ({ estimate, lower, upper }) => {
    const centre = Math.abs(estimate) === Infinity ? end(estimate) : write.estimate(estimate);
    return Number.isNaN(lower) && Number.isNaN(upper) ? centre : `${centre} (${end(lower)}, ${end(upper)})`;
  };
}
