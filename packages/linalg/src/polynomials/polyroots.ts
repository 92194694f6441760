import type { Complex } from "@ogive/aops";
import { allFinite, checkNoOptions, type Numbers, readPolynomial } from "@ogive/numeric/internal";
import { rowMajor } from "../dense/block.ts";
import { generalEigen } from "../spectral/general-eigen.ts";
import { over } from "../spectral/complex-scalar.ts";

const HIGHEST_DEGREE = 2000;
const MOST_SWEEPS = 6;

/** The real and imaginary parts of some roots. */
export interface Roots {
  re: Float64Array;
  im: Float64Array;
}

/**
 * All the roots of a polynomial with real coefficients, constant first. They are in order of their real parts, and then
 * of their imaginary ones. A root that is repeated m times has only about 16 / m correct digits.
 *
 * @example
 * polyroots([6, -5, 1]).re; // => [2, 3]
 */
export function polyroots(coefficients: Numbers, ...none: []): Roots {
  checkNoOptions(none.at(0), "polyroots");
  const all = readPolynomial(coefficients, "coefficients");
  if (all.length === 0) throw new RangeError("coefficients must not all be 0, or every number is a root.");
  const zeros = all.findIndex((term) => term !== 0);
  const terms = all.slice(zeros);
  if (terms.length - 1 > HIGHEST_DEGREE) {
    throw new RangeError(`polyroots takes a degree of at most ${HIGHEST_DEGREE}, not ${terms.length - 1}.`);
  }
  const roots = [...Array.from({ length: zeros }, () => ({ re: 0, im: 0 })), ...rootsBySize(terms)];
  roots.sort((a, b) => a.re - b.re || a.im - b.im);
  return { re: Float64Array.from(roots, ({ re }) => re + 0), im: Float64Array.from(roots, ({ im }) => im + 0) };
}

/**
 * Eigenvalues lose the small roots beside far greater ones. So the polynomial is cut at each sharp corner of its Newton
 * polygon, where a part has nearly the roots of one size, and these are then polished on the whole.
 */
function rootsBySize(terms: readonly number[]): Complex[] {
  const logs = terms.map((term) => Math.log2(Math.abs(term)));
  const slope = (from: number, to: number) => (logs[to]! - logs[from]!) / (to - from);
  const hull: number[] = [];
  logs.forEach((log, k) => {
    if (log === -Infinity) return;
    while (hull.length > 1 && slope(hull.at(-2)!, hull.at(-1)!) <= slope(hull.at(-1)!, k)) hull.pop();
    hull.push(k);
  });
  const isCut = (k: number, i: number) =>
    i === 0 || i === hull.length - 1 || slope(hull[i - 1]!, k) - slope(k, hull[i + 1]!) > 40;
  const cuts = hull.filter(isCut);
  return cuts.slice(1).flatMap((to, i) => {
    const from = cuts[i]!;
    // In units of the part's typical root, with powers of 2 so that nothing is rounded.
    const unit = -Math.round(slope(from, to));
    const top = Math.round(logs[to]!) + unit * to;
    const scaled = terms.map((term, k) => timesPowerOfTwo(term, unit * k - top));
    return companionRoots(scaled.slice(from, to + 1)).map((root, k, all) => {
      const { re, im } = polished(scaled, root, all.toSpliced(k, 1));
      return { re: timesPowerOfTwo(re, unit), im: timesPowerOfTwo(im, unit) };
    });
  });
}

function timesPowerOfTwo(value: number, exponent: number): number {
  const third = Math.trunc(exponent / 3);
  return value && value * 2 ** third * 2 ** third * 2 ** (exponent - 2 * third);
}

function companionRoots(terms: readonly number[]): Complex[] {
  const degree = terms.length - 1;
  const companion = rowMajor(degree, degree);
  for (let k = 0; k < degree; k++) {
    companion.data[k] = -terms[degree - 1 - k]! / terms[degree]!;
    if (k > 0) companion.data[k * degree + k - 1] = 1;
  }
  if (!allFinite(companion.data))
    throw new RangeError("The coefficients differ too much in size for their roots to be found.");
  return generalEigen(companion, false).values;
}

/** Newton's steps, until the value is within its rounding error, or a step would go far toward another root. */
function polished(terms: readonly number[], start: Complex, others: readonly Complex[]): Complex {
  const room = others.reduce(
    (least, { re, im }) => Math.min(least, Math.hypot(re - start.re, im - start.im)),
    Infinity,
  );
  let root = start;
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const { re: x, im: y } = root;
    const modulus = Math.hypot(x, y);
    let [value, slope, size] = [{ re: 0, im: 0 }, { re: 0, im: 0 }, 0];
    for (let k = terms.length - 1; k >= 0; k--) {
      slope = { re: slope.re * x - slope.im * y + value.re, im: slope.re * y + slope.im * x + value.im };
      value = { re: value.re * x - value.im * y + terms[k]!, im: value.re * y + value.im * x };
      size = size * modulus + Math.abs(terms[k]!);
    }
    if (!(Math.hypot(value.re, value.im) > (Number.EPSILON * size) / 2)) break;
    const step = over(value, slope);
    const next = { re: x - step.re, im: y - step.im };
    if (!(Math.hypot(next.re - start.re, next.im - start.im) < room / 100)) break;
    root = next;
  }
  return root;
}
