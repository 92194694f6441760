import { roundHalfEven } from "@ogive/aops/internal";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";

/** How many to draw: a count, or a share of the items, which is rounded half to even. */
export type SampleSize = number | { fraction: number };

export function sampleCount(size: SampleSize, n: number, replace: boolean): number {
  if (typeof size === "number" && size > 0 && size < 1) {
    throw new RangeError(`size must be a whole number, not ${size}. For a share, write { fraction: ${size} }.`);
  }
  if (typeof size !== "object" || size === null) return size;
  checkOptions(size, ["fraction"], "size");
  return roundHalfEven(n * checkNumber(size.fraction, "fraction", { min: 0, max: replace ? undefined : 1 }));
}
