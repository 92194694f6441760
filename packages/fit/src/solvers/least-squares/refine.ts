import { type Block, frobeniusNorm, invertUpper, part, rowMajor, solveLower, transposed } from "@ogive/linalg/internal";
import { additionError, corrected, productError } from "@ogive/numeric/internal";
import { backSubstitute } from "./factor.ts";

const MOST_STEPS = 4;

/** Roughly the condition number with columns scaled to length 1: the root of the largest inflation factor. */
export function scaledCondition(r: Block): number {
  const inverse = invertUpper(r);
  let largest = 1;
  for (let j = 0; j < r.rows; j++) {
    largest = Math.max(largest, frobeniusNorm(part(r, 0, j, j + 1, 1)) * frobeniusNorm(part(inverse, j, j, 1)));
  }
  return largest;
}

/**
 * Iterative refinement by the corrected seminormal equations (Björck 1987), with sums in twice the precision. It
 * recovers the digits that an ill-conditioned problem loses, and returns the residuals too.
 */
export function refine(
  columns: readonly Float64Array[],
  y: Float64Array,
  weights: Float64Array | undefined,
  r: Block,
  start: Float64Array,
): { coefficients: Float64Array; residuals: Float64Array } {
  let coefficients = start;
  let residuals = accurateResiduals(columns, y, coefficients);
  for (let step = 0; step < MOST_STEPS; step++) {
    const weighted = weights ? residuals.map((residual, i) => residual * weights[i]!) : residuals;
    const gradient = Float64Array.from(columns, (column) => accurateDot(column, weighted));
    const change = backSubstitute({ r, effects: solveLower(transposed(r), rowMajor(r.rows, 1, gradient)).data });
    if (!change.every(Number.isFinite)) break;
    coefficients = coefficients.map((value, j) => value + change[j]!);
    residuals = accurateResiduals(columns, y, coefficients);
    if (change.every((amount, j) => Math.abs(amount) <= 1e-11 * Math.abs(coefficients[j]!))) break;
  }
  return { coefficients, residuals };
}

function accurateResiduals(
  columns: readonly Float64Array[],
  y: Float64Array,
  coefficients: Float64Array,
): Float64Array {
  const totals = y.slice();
  const errors = new Float64Array(y.length);
  columns.forEach((column, j) => {
    const factor = -coefficients[j]!;
    for (let i = 0; i < totals.length; i++) {
      const product = factor * column[i]!;
      const total = totals[i]! + product;
      errors[i]! += additionError(totals[i]!, product, total) + productError(factor, column[i]!, product);
      totals[i] = total;
    }
  });
  for (let i = 0; i < totals.length; i++) totals[i] = corrected(totals[i]!, errors[i]!);
  return totals;
}

/** Dot2 of Ogita, Rump and Oishi (2005). */
function accurateDot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  let error = 0;
  for (let i = 0; i < a.length; i++) {
    const product = a[i]! * b[i]!;
    const next = total + product;
    error += additionError(total, product, next) + productError(a[i]!, b[i]!, product);
    total = next;
  }
  return total + error;
}
