import { log1mExp, logSumExp } from "@ogive/numeric";
import { logPdfAt, logTailAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";

/** An interval that holds less than this share of its tail would lose two digits to subtraction. */
const NARROW = 0.01;
const MAX_ATOMS = 64;

/** The log of the sum over a few atoms; NaN for many. */
function byAtoms(law: Law, from: number, to: number): number {
  const logs = [];
  const last = law.atoms!.below(law.atoms!.above(to));
  for (let x = law.atoms!.above(from); x <= last; x = law.atoms!.above(x)) {
    if (logs.push(logPdfAt(law, x)) > MAX_ATOMS) return NaN;
  }
  return logSumExp(logs);
}

/** The log of the three-point Gauss-Legendre integral of the density. */
function byQuadrature(law: Law, from: number, to: number): number {
  const half = (to - from) / 2;
  const at = (node: number): number => logPdfAt(law, from + half * (1 + node));
  const centre = at(0);
  const sides = Math.exp(at(-Math.sqrt(0.6)) - centre) + Math.exp(at(Math.sqrt(0.6)) - centre);
  return centre + Math.log((to - from) * ((8 + 5 * sides) / 18));
}

/** log P(from < X <= to), with its digits kept in a far tail and for a narrow interval. */
export function logIntervalMass(law: Law, from: number, to: number): number {
  if (!(to > from)) return -Infinity;
  if (law.logMass) return law.logMass(from, to);
  const [upTo, beyond] = [logTailAt(law, to, false), logTailAt(law, from, true)];
  const whole = Math.min(upTo, beyond);
  if (whole === -Infinity) return whole;
  const gap = Math.max(whole - (upTo < beyond ? logTailAt(law, from, false) : logTailAt(law, to, true)), 0);
  const difference = whole + log1mExp(gap);
  if (gap > NARROW) return difference;
  const direct = law.atoms ? byAtoms(law, from, to) : byQuadrature(law, from, to);
  // The density may be rough here, so the direct value is trusted only within the difference's rounding.
  const disagreement = Math.abs(Math.exp(direct - whole) + Math.expm1(-gap));
  return disagreement <= 32 * Number.EPSILON * (1 - whole) ? direct : difference;
}
