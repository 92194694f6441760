import type { Law } from "./law.ts";

// A law's functions, extended to every number.

/** A probability typed as 0.75 should find the atom whose cdf is 0.75 but for this much relative rounding. */
const PROBABILITY_SLACK = 64 * Number.EPSILON;

export function snapped(law: Law, x: number): number {
  return law.atoms?.snap ? law.atoms.snap(x) : x;
}

export function pdfAt(law: Law, at: number): number {
  const x = snapped(law, at);
  if (x >= law.lower && x <= law.upper && Number.isFinite(x)) return law.pdf(x);
  return Number.isNaN(x) ? NaN : 0;
}

export function logPdfAt(law: Law, at: number): number {
  const x = snapped(law, at);
  if (x >= law.lower && x <= law.upper && Number.isFinite(x)) return law.logPdf(x);
  return Number.isNaN(x) ? NaN : -Infinity;
}

function isInside(law: Law, x: number): boolean {
  return x < law.upper && (x > law.lower || (x === law.lower && law.atoms !== undefined && x > -Infinity));
}

function tailOutside(law: Law, x: number, upper: boolean): number {
  return Number.isNaN(x) ? NaN : Number(x >= law.upper !== upper);
}

export function tailAt(law: Law, at: number, upper: boolean): number {
  const x = snapped(law, at);
  return isInside(law, x) ? law.tail(x, upper) : tailOutside(law, x, upper);
}

export function logTailAt(law: Law, at: number, upper: boolean): number {
  const x = snapped(law, at);
  return isInside(law, x) ? law.logTail(x, upper) : Math.log(tailOutside(law, x, upper));
}

/** Whether the upper tail has fallen, or the lower risen, to p at x. */
export function reaches(law: Law, x: number, p: number, upper: boolean): boolean {
  return upper ? tailAt(law, x, true) <= p : tailAt(law, x, false) >= p;
}

export function quantileAt(law: Law, p: number, upper: boolean): number {
  if (p === 0 || p === 1) return (p === 0) === upper ? law.upper : law.lower;
  if (Number.isNaN(p)) return NaN;
  if (!law.atoms) return p > 0.5 ? law.invert(1 - p, !upper) : law.invert(p, upper);
  const x = law.invert(p, upper);
  const before = law.atoms.below(x);
  if (before === -Infinity || !Number.isFinite(x)) return x;
  const slack = PROBABILITY_SLACK * Math.min(p, 1 - p) + (p > 0.5 ? Number.EPSILON / 2 : 0);
  return Math.abs(tailAt(law, before, upper) - p) <= slack && tailAt(law, x, upper) !== p ? before : x;
}
