import { normalQuantile } from "@ogive/numeric";
import { meanOf, quantilesInPlace, varianceOf, withoutNaN } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { sumBy } from "../hypothesis/group-moments.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import type { BootstrapMethod } from "./options.ts";

/** One term's estimate and its replicates. */
export interface Spread {
  readonly estimate: number;
  readonly bias: number;
  readonly stdError: number;
  /** The replicates that did not fail. */
  readonly usable: Float64Array;
}

export function spreadOf(estimate: number, replicates: Float64Array): Spread {
  const usable = Number.isNaN(estimate) ? new Float64Array(0) : withoutNaN(replicates);
  return { estimate, usable, bias: meanOf(usable) - estimate, stdError: Math.sqrt(varianceOf(usable)) };
}

/** Efron's (1987) levels, corrected for bias and acceleration. */
function acceleratedLevels(levels: number[], { estimate, usable }: Spread, acceleration: number): number[] {
  const below = sumBy(usable, (value) => (value < estimate ? 1 : value === estimate ? 0.5 : 0));
  const bias = normalQuantile(below / usable.length);
  return levels.map((level) => bias + normalQuantile(level)).map((z) => normalSf(-bias - z / (1 - acceleration * z)));
}

export function intervalOf(
  spread: Spread,
  method: BootstrapMethod,
  level: number,
  acceleration: number,
): ConfidenceInterval {
  const { estimate, bias, stdError, usable } = spread;
  let levels = [(1 - level) / 2, (1 + level) / 2];
  if (method === "normal")
    return levels.map((p) => estimate - bias + normalQuantile(p) * stdError) as ConfidenceInterval;
  if (method === "bca" && usable.length > 0) levels = acceleratedLevels(levels, spread, acceleration);
  const ends = levels.includes(NaN) ? [NaN, NaN] : quantilesInPlace(usable.slice(), levels);
  return (method === "basic" ? ends.map((end) => 2 * estimate - end).reverse() : ends) as ConfidenceInterval;
}
