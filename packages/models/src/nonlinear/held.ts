import { criticalValue, type Parts, profileDistance, warnOfNoBound } from "@ogive/fit/internal";
import { listOfNames } from "@ogive/numeric/internal";
import { type Box, clamped, type NamedStart } from "./parameters.ts";

/** A minimised deviance of named parameters, which can be minimised again with some of them held. */
export interface Holdable extends Omit<NamedStart, "start"> {
  readonly estimates: Float64Array;
  readonly covariance: Float64Array;
  readonly deviance: Omit<Parts["deviance"], "steps">;
  /** Parameters whose bounds are equal are held. It is infinite if the start is out of range, and NaN if the search fails. */
  minimum(start: Float64Array, box: Box): number;
}

/** Profile intervals, and the deviance with some parameters at 0. */
export function partsByHolding(fit: Holdable): Pick<Parts, "profile" | "deviance"> {
  const { names, estimates, covariance, deviance } = fit;
  return {
    profile(j, side, tail, options) {
      const critical = criticalValue(tail, deviance.isDispersionFixed ? Infinity : deviance.residualDf);
      const limit = (side < 0 ? fit.lower : fit.upper)[j]!;
      const room = Math.abs(limit - estimates[j]!);
      const stdError = Math.sqrt(covariance[j * (names.length + 1)]!);
      if (room === 0 || stdError === 0) return estimates[j]!;
      const riseAt = (away: number) => {
        const held = new Map([[j, away < room ? estimates[j]! + side * away : limit]]);
        return (minimumHolding(fit, held) - deviance.value) / deviance.dispersion;
      };
      // A parameter at a bound has no standard error to set the scale.
      const [first, doublings] =
        stdError > 0 ? [0.6 * critical * stdError, 12] : [1e-6 * (Math.abs(estimates[j]!) || 1), 50];
      const distance = profileDistance({ riseAt, critical, first, doublings });
      if (Number.isFinite(distance)) return estimates[j]! + side * distance;
      if (distance === Infinity && room < first * 2 ** (doublings - 1)) return limit;
      warnOfNoBound(options, names[j]!, side);
      return NaN;
    },
    deviance: {
      ...deviance,
      steps(base, groups) {
        const remaining = Float64Array.from([base, ...groups], (_, count) => {
          const chosen = [base, ...groups.slice(0, count)].flat();
          const others = [...names.keys()].filter((j) => !chosen.includes(j));
          const value = others.length > 0 ? minimumWithout(fit, others) : deviance.value;
          if (Number.isFinite(value)) return value;
          throw new RangeError(`The model cannot be fitted with ${listOfNames(others.map((j) => names[j]!))} at 0.`);
        });
        return { remaining, falls: remaining.slice(1).map((value, k) => Math.max(0, remaining[k]! - value)) };
      },
    },
  };
}

/**
 * With these parameters at 0. A model may have a mirror image that fits as well, as when the top and the bottom of a curve
 * swap. An interval stops at the ridge between the two, so the test takes the highest point on the way to 0.
 */
function minimumWithout(fit: Holdable, parameters: readonly number[]): number {
  const at = (share: number) => minimumHolding(fit, new Map(parameters.map((j) => [j, share * fit.estimates[j]!])));
  const end = at(0);
  return Number.isFinite(end) ? Math.max(end, ...[0.25, 0.5, 0.75].map(at).filter(Number.isFinite)) : end;
}

/** Tries the start that the covariance suggests, and the estimates themselves, since either may lead astray. */
function minimumHolding(fit: Holdable, held: ReadonlyMap<number, number>): number {
  const { estimates, covariance, lower, upper } = fit;
  const size = estimates.length;
  if ([...held].some(([j, value]) => value < lower[j]! || value > upper[j]!)) return Infinity;
  const box = {
    lower: lower.map((limit, j) => held.get(j) ?? limit),
    upper: upper.map((limit, j) => held.get(j) ?? limit),
  };
  const [[j, value]] = held as unknown as [[number, number]];
  const moved = estimates.map(
    (each, k) => each + (((value - estimates[j]!) * covariance[j * size + k]!) / covariance[j * (size + 1)]! || 0),
  );
  const found = [moved, estimates].map((start) => fit.minimum(clamped(start, box), box));
  return found.some(Number.isFinite) ? Math.min(...found.filter(Number.isFinite)) : Math.min(...found);
}
