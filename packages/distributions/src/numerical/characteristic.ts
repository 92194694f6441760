import { ConvergenceError } from "@ogive/numeric";
import { rotate } from "../law/complex.ts";
import { quantileAt, tailAt } from "../law/evaluate.ts";
import type { Complex, Law } from "../law/law.ts";
import { sumOverAtoms } from "./atom-sum.ts";
import { integral } from "./expectation.ts";

/** An endless tail is followed for so many half turns, and Euler's transformation sums the rest. */
const ENDLESS_HALF_TURNS = 120;
const AVERAGINGS = 30;
const MAX_HALF_TURNS = 5000;

/** The integral of tail(centre +- phase / t) * wave(phase) over the phases from 0 up, for t > 0. */
function waveIntegral(law: Law, centre: number, t: number, upper: boolean, wave: (phase: number) => number): number {
  const phaseAt = (p: number): number => t * Math.abs(quantileAt(law, p, upper) - centre);
  const marks = [0.1, 1e-2, 1e-4, 1e-8, 1e-12].map(phaseAt).filter(Number.isFinite);
  const end = phaseAt(1e-18);
  const endless = end > ENDLESS_HALF_TURNS * Math.PI && phaseAt(0) === Infinity;
  const count = endless ? ENDLESS_HALF_TURNS : Math.ceil(end / Math.PI);
  if (count > MAX_HALF_TURNS) throw new ConvergenceError(`cf oscillates too fast to compute at ${t}.`, NaN);

  // The added 1 makes the integral's relative tolerance an absolute one.
  const f = (phase: number): number => 1 + tailAt(law, centre + (upper ? phase : -phase) / t, upper) * wave(phase);
  let sums = [0];
  for (let k = 0; k < count; k++) {
    const [from, to] = [k * Math.PI, Math.min((k + 1) * Math.PI, end)];
    sums.push(sums[k]! + (integral(f, from, to, marks) - (to - from)));
  }
  for (let i = 0; endless && i < AVERAGINGS; i++) sums = sums.slice(1).map((sum, k) => (sum + sums[k]!) / 2);
  return sums.at(-1)!;
}

/** E exp(itX), to an absolute error near 1e-10. The continuous case integrates by parts from the median. */
export function numericalCf(law: Law, t: number): Complex {
  if (law.atoms) {
    const part = (wave: (angle: number) => number): number => sumOverAtoms(law, (x, weight) => weight * wave(t * x));
    return { re: part(Math.cos), im: part(Math.sin) };
  }
  const median = quantileAt(law, 0.5, false);
  const side = (upper: boolean, wave: (phase: number) => number): number =>
    waveIntegral(law, median, Math.abs(t), upper, wave);
  const re = 1 - side(true, Math.sin) - side(false, Math.sin);
  return rotate({ re, im: Math.sign(t) * (side(true, Math.cos) - side(false, Math.cos)) }, t * median);
}
