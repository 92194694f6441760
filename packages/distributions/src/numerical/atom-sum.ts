import { ConvergenceError } from "@ogive/numeric";
import { additionError, corrected } from "@ogive/numeric/internal";
import { pdfAt, quantileAt, tailAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";

/** The tails beyond this probability are left out of sums and integrals. */
export const NEGLIGIBLE = 1e-300;
const MAX_TERMS = 2e7;
const LEVELS = 5;

/** A function of x, times the probability that goes with x. */
export type Term = (x: number, weight: number) => number;

function termCounter(): (count: number) => void {
  let total = 0;
  return (count) => {
    total += count;
    if (total > MAX_TERMS) throw new ConvergenceError("The distribution has too many values to sum over.", NaN);
  };
}

/** Visits the atoms of a discrete law in order, passing over stretches that hold nothing. */
export function forEachAtom(law: Law, visit: (x: number, probability: number) => void): void {
  const count = termCounter();
  const last = quantileAt(law, NEGLIGIBLE, true);
  for (let x = quantileAt(law, NEGLIGIBLE, false); x <= last; count(1)) {
    const probability = pdfAt(law, x);
    const next = law.atoms!.above(x);
    if (probability > 0) visit(x, probability);
    x = probability > 0 ? next : Math.max(next, quantileAt(law, tailAt(law, x, true) * (1 - 1e-13), true));
  }
}

/** The sum of a term over every atom, one by one. */
export function sumOverAtoms(law: Law, term: Term): number {
  let total = 0;
  let error = 0;
  forEachAtom(law, (x, probability) => {
    const value = term(x, probability);
    error += additionError(total, value, total + value);
    total += value;
  });
  return corrected(total, error);
}

/**
 * The sum of f over `length` integers from `start`, where `length` is a power of 2; NaN if f is too
 * rough there. By the Euler-Maclaurin formula a trapezoid sum is a polynomial in the square of its
 * stride, so a few long strides can be extrapolated to the stride 1.
 */
function extrapolatedSum(f: (k: number) => number, start: number, length: number): number {
  const [first, last] = [f(start), f(start + length)];
  let total = (first + last) / 2;
  let largest = Math.max(Math.abs(first), Math.abs(last));
  let row = [total * length];
  for (let level = 1; level <= LEVELS; level++) {
    const stride = length / 2 ** level;
    for (let i = 1; i < 2 ** level; i += 2) {
      const value = f(start + i * stride);
      total += value;
      largest = Math.max(largest, Math.abs(value));
    }
    const next = [total * stride];
    for (const [j, coarse] of row.entries()) {
      next.push(next[j]! + ((next[j]! - coarse) * (1 - stride ** -2)) / (4 ** (j + 1) - 1));
    }
    if (level === LEVELS && !(Math.abs(next[level]! - row[level - 1]!) <= (1e-12 * largest + 1e-290) * length)) {
      return NaN;
    }
    row = next;
  }
  return row[LEVELS]! + (first - last) / 2;
}

/** The sum of a smooth term over a smooth count law, in time that hardly grows with its spread. */
export function sumOverCounts(law: Law, term: Term): number {
  const count = termCounter();
  const f = (k: number): number => (pdfAt(law, k) > 0 ? term(k, pdfAt(law, k)) : 0);
  const sum = (start: number, length: number): number => {
    count(Math.min(length, 64));
    if (length <= 64) return Array.from({ length }, (_, i) => f(start + i)).reduce((a, b) => a + b, 0);
    const block = 2 ** Math.floor(Math.log2(length - 1));
    const whole = length === 2 * block ? extrapolatedSum(f, start, length) : NaN;
    return Number.isNaN(whole) ? sum(start, block) + sum(start + block, length - block) : whole;
  };
  const first = quantileAt(law, NEGLIGIBLE, false);
  return sum(first, quantileAt(law, NEGLIGIBLE, true) - first + 1);
}
