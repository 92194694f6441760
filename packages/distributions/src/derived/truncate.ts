import type { Random } from "@ogive/numeric";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import type { Distribution } from "../distribution.ts";
import { LawDistribution } from "../law-distribution.ts";
import { logPdfAt, quantileAt, snapped, tailAt } from "../law/evaluate.ts";
import { fromScaled } from "../law/from-scaled.ts";
import type { Atoms, Law } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { fineUniform } from "../sampling/uniform.ts";
import { bisectQuantile } from "../search/bisect-quantile.ts";
import { findMode } from "../search/find-mode.ts";
import { logIntervalMass } from "./interval-mass.ts";

/** The options of {@link truncate}. Both bounds are included. */
export interface TruncateOptions {
  /** Default -Infinity. */
  lower?: number;
  /** Default Infinity. */
  upper?: number;
}

/** With at least this share kept, drawing until a value fits is quickest. */
const REJECTION_SHARE = 0.2;

function atomsWithin(base: Law, atoms: Atoms, lower: number, upper: number): Atoms {
  return {
    below: (x) => (snapped(base, x) <= lower ? -Infinity : Math.min(atoms.below(x), upper)),
    above: (x) => (snapped(base, x) >= upper ? Infinity : Math.max(atoms.above(x), lower)),
    snap: (x) => snapped(base, x),
    smooth: atoms.smooth,
  };
}

function truncatedLaw(base: Law, from: number, to: number): Law {
  const { atoms } = base;
  // What is kept is start < X <= upper.
  const start = atoms ? atoms.below(from) : Math.max(from, base.lower);
  const lower = atoms ? atoms.above(start) : start;
  const upper = atoms ? atoms.below(atoms.above(to)) : Math.min(to, base.upper);
  const logKept = logIntervalMass(base, start, upper);
  if (logKept === -Infinity) throw new RangeError(`There is no probability from lower (${from}) to upper (${to}).`);
  if (lower === upper) return pointMass(lower);
  const kept = Math.exp(logKept);
  const clamp = (x: number): number => Math.min(Math.max(x, lower), upper);

  /** Through the base's quantile, unless its argument would round the step from the bound away. */
  function invert(p: number, fromAbove: boolean): number {
    const bound = fromAbove ? upper : start;
    const [outer, inner] = [tailAt(base, bound, fromAbove), tailAt(base, bound, !fromAbove)];
    const step = p * kept;
    if (atoms || step < 1e-300 || step < 1e-3 * Math.min(outer, inner)) {
      return bisectQuantile(law, p, fromAbove, lower, upper);
    }
    return clamp(
      outer < inner ? quantileAt(base, outer + step, fromAbove) : quantileAt(base, inner - step, !fromAbove),
    );
  }

  function draw(random: Random): number {
    while (kept > REJECTION_SHARE) {
      const x = base.draw(random);
      if (x >= lower && x <= upper) return x;
    }
    return quantileAt(law, fineUniform(random), false);
  }

  const law: Law = fromScaled({
    lower,
    upper,
    atoms: atoms && atomsWithin(base, atoms, lower, upper),
    lowerTail: lower === -Infinity ? base.lowerTail : undefined,
    upperTail: upper === Infinity ? base.upperTail : undefined,
    density: (x) => ({ factor: 1, exponent: logPdfAt(base, x) - logKept }),
    smallerTail(x) {
      const exponent = logIntervalMass(base, start, x) - logKept;
      if (exponent < -Math.LN2) return { upper: false, factor: 1, exponent };
      return { upper: true, factor: 1, exponent: logIntervalMass(base, x, upper) - logKept };
    },
    logMass: (a, b) => logIntervalMass(base, Math.max(a, start), Math.min(b, upper)) - logKept,
    invert,
    draw,
    mode: () => findMode(law, [clamp(base.mode())]),
  });
  return law;
}

/**
 * A distribution given that its value lies from `lower` to `upper`. It stays accurate however far out
 * in a tail they are.
 *
 * @example
 * dist.truncate(dist.normal(), { lower: 0 }).mean; // => 0.7978846
 */
export function truncate<Base extends Distribution>(
  distribution: Base,
  options: TruncateOptions = {},
): Distribution<{ base: Base; lower: number; upper: number }> {
  const base = LawDistribution.lawOf(distribution, "distribution");
  checkOptions(options, ["lower", "upper"], "truncate");
  const { lower = -Infinity, upper = Infinity } = options;
  checkNumber(lower, "lower", { infinite: true });
  checkNumber(upper, "upper", { infinite: true });
  if (lower > upper) throw new RangeError(`lower (${lower}) must not be above upper (${upper}).`);
  return new LawDistribution("truncate", { base: distribution, lower, upper }, truncatedLaw(base, lower, upper));
}
