import type { ExprNode } from "@ogive/data-frame/internal";
import { backSubstitute, dropAliased, type Factor, scaledCondition } from "@ogive/fit/internal";
import { apply, type Design, numericResponse, offsetOf } from "@ogive/formula/internal";
import { type Block, part, rowMajor, solveUpper, tallTriangle } from "@ogive/linalg/internal";
import { linearEstimation } from "./estimation.ts";
import { LinearModel } from "./linear-model.ts";

type Matrix = readonly (readonly number[])[];

/** The moments of `momentColumns(design)` over the rows where all of `design.required` are present. */
export interface CrossProducts {
  /** The number of rows; with weights, of those whose weight is positive. */
  readonly n: number;
  readonly omitted: number;
  readonly means: readonly number[];
  /** `products[i][j]` is the sum of (xᵢ - meanᵢ)(xⱼ - meanⱼ). Only `j >= i` is read. */
  readonly products: Matrix;
  /** Given if the means and products are weighted: the sums of the positive weights and of their logarithms. */
  readonly weights?: { readonly sum: number; readonly logSum: number };
  /** Needed if `refinementOf` gives combinations: those, and the products of the variables that they make. */
  readonly refined?: { readonly combinations: Matrix; readonly products: Matrix } | undefined;
}

/** Cross-products square the condition number, so a column is lost in them far sooner than in a QR factorisation. */
const LOST_PIVOT = 1e-12;
/** The relative error to stay within, with a digit to spare for eight. */
const TOLERANCE = 1e-9;
/** Residuals this small beside the response are its own rounding errors. */
const PERFECT_FIT = 1e-14;

/** The columns of the model matrix but for the intercept, and then the response less any offset. */
export function momentColumns(design: Design): ExprNode[] {
  const response = apply("sub", numericResponse(design).value, offsetOf(design) ?? 0);
  return [...design.columns.slice(Number(design.intercept)).map(({ value }) => value), response];
}

function checkMoments({ n, means, products }: CrossProducts): void {
  if (!(n > 0)) throw new RangeError("Every row has a missing value in some variable of the model.");
  if (!means.every(Number.isFinite) || !products.every((row, i) => row.slice(i).every(Number.isFinite))) {
    throw new RangeError("A variable of the model is infinite in some row, or its squares overflow.");
  }
}

/**
 * Undefined if the moments give eight digits. Otherwise row j holds the multiples of the centred variables up to j, the
 * last being 1, whose sum is what the earlier ones leave of variable j. Those sums are nearly orthogonal, so their
 * cross-products lose nothing (CholeskyQR2: Yamamoto, Nakatsukasa, Yanagisawa and Fukaya 2015).
 */
export function refinementOf(moments: CrossProducts): number[][] | undefined {
  checkMoments(moments);
  const { n, products } = moments;
  const upper = semidefiniteCholesky(products);
  const varying = upper.flatMap((_, i) => (products[i]![i]! > 0 ? [i] : []));
  const kept = varying.filter((i) => upper[i]![i]! > 0);
  const condition = scaledCondition(submatrix(upper, kept, kept));
  if (kept.length === varying.length && condition ** 2 * Number.EPSILON * Math.sqrt(n) <= TOLERANCE) return undefined;
  return upper.map((_, j) => {
    const earlier = kept.filter((k) => k < j);
    const slopes = solveUpper(submatrix(upper, earlier, earlier), submatrix(upper, earlier, [j])).data;
    const row = [...new Array<number>(j).fill(0), 1];
    earlier.forEach((k, i) => (row[k] = -slopes[i]!));
    return row;
  });
}

/** The fit that `lm` would give, less its rows. It throws if fewer than eight digits can be trusted. */
export function linearModelFromMoments(design: Design, moments: CrossProducts): LinearModel {
  checkMoments(moments);
  const { n, omitted, means, products, weights, refined } = moments;
  // These rows have the same raw cross-products as the data, and so the same triangular factor.
  const centred = refined ? refinedCholesky(refined) : semidefiniteCholesky(products);
  const root = Math.sqrt(weights?.sum ?? n);
  const rows = [[root, ...means.map((mean) => root * mean)], ...centred.map((row) => [0, ...row])];
  const skipped = Number(!design.intercept);
  const triangle = tallTriangle(rows.length, rows.length - skipped, (band, start, count) =>
    band.forEach((column, j) => column.set(rows.slice(start, start + count).map((row) => row[j + skipped]!))),
  );
  const factor = dropAliased(triangle, n);
  checkDigits(factor, design.intercept, Math.hypot(...rows.map((row) => row.at(-1)!)));
  const coefficients = backSubstitute(factor);
  return new LinearModel(linearEstimation({ design, factor, coefficients, n, omitted, logWeights: weights?.logSum }));
}

function checkDigits({ r, effects, residualNorm }: Factor, intercept: boolean, responseNorm: number): void {
  // Centring has dealt with the intercept exactly.
  const [first, size] = [Number(intercept), r.rows - Number(intercept)];
  if (scaledCondition(part(r, first, first, size, size)) * Number.EPSILON > TOLERANCE)
    throw new RangeError(
      "The predictors are so nearly collinear that a remote fit would have fewer than eight right digits. " +
        "Centre the variables or use poly(), or collect the rows and use lm.",
    );
  const explained = Math.hypot(...effects.subarray(first));
  if (residualNorm > PERFECT_FIT * responseNorm && explained * Number.EPSILON > 10 * TOLERANCE * residualNorm)
    throw new RangeError(
      "The residuals are so small that a remote fit's standard errors would have fewer than eight right digits. " +
        "Subtract the known part from the response, or collect the rows and use lm.",
    );
}

/** The factor of the variables themselves, from that of their combinations. */
function refinedCholesky({ combinations, products }: NonNullable<CrossProducts["refined"]>): number[][] {
  const upper = semidefiniteCholesky(products);
  for (const row of upper)
    combinations.forEach((multiples, j) => {
      for (let k = 0; k < j; k++) row[j]! -= multiples[k]! * row[k]!;
    });
  return upper;
}

/**
 * The upper triangle U with U'U = A. A column that depends on earlier ones, so that its pivot is no more than its
 * `floor`, leaves a row of zeros.
 */
export function semidefiniteCholesky(
  a: Matrix,
  floor = (i: number): number => (i < a.length - 1 ? LOST_PIVOT * a[i]![i]! : 0),
): number[][] {
  const upper: number[][] = [];
  a.forEach((products, i) => {
    const rest = a.map((_, j) => (j < i ? 0 : products[j]!));
    for (const row of upper) if (row[i] !== 0) for (let j = i; j < rest.length; j++) rest[j]! -= row[i]! * row[j]!;
    const root = rest[i]! > floor(i) ? Math.sqrt(rest[i]!) : 0;
    upper.push(rest.map((value) => (root ? value / root : 0)));
  });
  return upper;
}

function submatrix(matrix: Matrix, rows: readonly number[], columns: readonly number[]): Block {
  return rowMajor(
    rows.length,
    columns.length,
    Float64Array.from(rows.flatMap((i) => columns.map((j) => matrix[i]![j]!))),
  );
}
