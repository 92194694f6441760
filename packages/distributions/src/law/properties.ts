import { numericalCf } from "../numerical/characteristic.ts";
import { numericalEntropy, numericalMgf, numericalMoments } from "../numerical/summaries.ts";
import { type Complex, type Law, LIGHT_TAIL, type Moments } from "./law.ts";

/** The moments, with those that heavy tails rule out as Infinity, or as NaN where they have no value at all. */
export function momentsOf(law: Law): Moments {
  const left = (law.lowerTail ?? LIGHT_TAIL).order;
  const right = (law.upperTail ?? LIGHT_TAIL).order;
  const order = Math.min(left, right);
  const formulas = law.moments?.() ?? numericalMoments(law, order);
  const oddDivergence = (power: number): number => (right <= power ? Infinity : 0) - (left <= power ? Infinity : 0);
  const mean = order > 1 ? formulas.mean : oddDivergence(1);
  const variance = order > 2 ? formulas.variance : Number.isNaN(mean) ? NaN : Infinity;
  if (order <= 2 || law.lower === law.upper) return { mean, variance, skewness: NaN, kurtosis: NaN };
  const skewness = order > 3 ? formulas.skewness : oddDivergence(3);
  return { mean, variance, skewness, kurtosis: order > 4 ? formulas.kurtosis : Infinity };
}

export function entropyOf(law: Law): number {
  return law.entropy?.() ?? numericalEntropy(law);
}

export function mgfAt(law: Law, t: number): number {
  if (t === 0) return 1;
  if (Number.isNaN(t)) return NaN;
  if (Math.abs(t) >= ((t > 0 ? law.upperTail : law.lowerTail) ?? LIGHT_TAIL).rate) return Infinity;
  return law.mgf?.(t) ?? numericalMgf(law, t);
}

export function cfAt(law: Law, t: number): Complex {
  if (t === 0) return { re: 1, im: 0 };
  if (Number.isNaN(t)) return { re: NaN, im: NaN };
  return law.cf?.(t) ?? numericalCf(law, t);
}
