import { addMultiple, innerProduct, sumOfSquares } from "../solvers/least-squares/vectors.ts";

/** A column is taken to lie in the span of others if less than this share of its length is outside it. */
const DEPENDENT = 1e-12;

/** An orthonormal basis of the columns' span, by Gram and Schmidt's process done twice. It starts with `known`. */
export function orthonormalBasis(
  columns: readonly Float64Array[],
  known: readonly Float64Array[] = [],
): Float64Array[] {
  const basis = [...known];
  for (const column of columns) {
    const rest = residualFrom(basis, residualFrom(basis, column));
    const length = Math.sqrt(sumOfSquares(rest));
    if (length > DEPENDENT * Math.sqrt(sumOfSquares(column))) basis.push(rest.map((value) => value / length));
  }
  return basis;
}

/** What is left of `values` outside the span of an orthonormal basis. */
export function residualFrom(basis: readonly Float64Array[], values: Float64Array): Float64Array {
  const rest = values.slice();
  for (const axis of basis) addMultiple(rest, -innerProduct(axis, rest), axis);
  return rest;
}

/** The share of the sum of squares of `values` that lies in that span. */
export function explainedShare(basis: readonly Float64Array[], values: Float64Array): number {
  return basis.reduce((total, axis) => total + innerProduct(axis, values) ** 2, 0) / sumOfSquares(values);
}
