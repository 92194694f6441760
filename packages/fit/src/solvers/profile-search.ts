import { findRoot } from "@ogive/numeric";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";

/** Stands for the statistic where no valid model has the value, so that a search can still close in. */
const OUT_OF_RANGE = 1e3;

export interface ProfileSearch {
  /** The rise in scaled deviance with the parameter this far from its estimate: infinite out of range, NaN if unknown. */
  riseAt(distance: number): number;
  /** The quantile that its root must reach. */
  readonly critical: number;
  /** The first distance to try. */
  readonly first: number;
  readonly doublings: number;
}

/**
 * How far one end of a profile likelihood interval is from the estimate (Venzon and Moolgavkar 1988). It is infinite if the
 * deviance has not risen enough after all the doublings, and NaN if it cannot be found.
 */
export function profileDistance({ riseAt, critical, first, doublings }: ProfileSearch): number {
  let isSound = true;
  const excessAt = (distance: number): number => {
    const rise = riseAt(distance);
    isSound = Number.isFinite(rise);
    return isSound ? Math.sqrt(Math.max(0, rise)) - critical : OUT_OF_RANGE;
  };
  let excess = -critical;
  for (let count = 0, near = 0, far = first; count < doublings; count++, near = far, far *= 2) {
    const below = excess;
    excess = excessAt(far);
    if (excess < 0) continue;
    // The ends are not fitted again, since a fit from another start might not repeat their signs.
    const between = (at: number) => (at === near ? below : at === far ? excess : excessAt(at));
    const distance = findRoot(between, near, far, { tolerance: 1e-10 * first });
    return Math.abs(excessAt(distance)) < 1e-3 && isSound ? distance : NaN;
  }
  return Infinity;
}

export function warnOfNoBound(options: WarningOptions, name: string, side: -1 | 1): void {
  const end = `${side < 0 ? "lower" : "upper"} end for ${quoted(name)}`;
  warn(options, "no-profile-bound", `Profiling found no ${end}, so it is missing.`);
}
