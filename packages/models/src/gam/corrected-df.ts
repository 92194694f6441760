// The degrees of freedom that allow for the smoothing parameters' having been estimated (Wood, Pya and Säfken 2016).
import { addMultiple, innerProduct, remlDerivatives, type RemlDerivatives } from "@ogive/fit/internal";
import {
  type Block,
  columnMajorCopy,
  entry,
  identity,
  invertUpper,
  multiply,
  part,
  rowMajor,
  selfProduct,
  symmetricEigen,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { GamSolution } from "./solution.ts";

/** Keeps the second-order term finite where the criterion is flat. With this value the result is mgcv's. */
const PRIOR_PRECISION = 0.1;

/** They are never more than those of the tests. */
export function correctedDf(solution: GamSolution): number {
  const { search, edf, testDf, information, regression } = solution;
  if (!search.choice || search.problem.penalties.length === 0) return sumOf(testDf);
  const { problem, point } = search.choice;
  const derivatives = remlDerivatives(problem, point, true);
  const hessian = withDispersion(derivatives, point.best.curvature);
  const shifts = derivatives.movements.map((each) => multiply(information, rowMajor(each.length, 1, each)).data);
  const first = weightedProducts(inverseOf(hessian, 0), shifts, shifts) / regression.dispersion;
  const second = weightedProducts(inverseOf(hessian, PRIOR_PRECISION), ...factorChanges(solution));
  return Math.min(sumOf(edf) + first + second, sumOf(testDf));
}

function withDispersion({ hessian, mixed }: RemlDerivatives, curvature: number): Block {
  if (curvature === Infinity) return hessian;
  const rows = Array.from(mixed, (value, j) => [
    ...hessian.data.subarray(j * mixed.length, (j + 1) * mixed.length),
    value,
  ]);
  return rowMajor(mixed.length + 1, mixed.length + 1, Float64Array.from([...rows.flat(), ...mixed, curvature]));
}

/** With `precision` added in every direction, and no variance in one that has no curvature. */
function inverseOf(hessian: Block, precision: number): (j: number, k: number) => number {
  const { values, vectors } = symmetricEigen(hessian);
  const variances = values
    .map((value) => Math.max(value, 0) + precision)
    .map((value) => (value > 1e-10 ? 1 / value : 0));
  return (j, k) =>
    variances.reduce((sum, variance, i) => sum + variance * entry(vectors, j, i) * entry(vectors, k, i), 0);
}

function weightedProducts(
  weight: (j: number, k: number) => number,
  left: Float64Array[],
  right: Float64Array[],
): number {
  return sumOf(Float64Array.from(left.flatMap((a, j) => right.map((b, k) => weight(j, k) * innerProduct(a, b)))));
}

/**
 * The second-order term is a sum of traces of the information with derivatives of the covariance's triangular root.
 * For each penalty this gives the two matrices whose inner products are those traces. A triangular root depends on the
 * basis, so it is taken in the usual one.
 */
function factorChanges(solution: GamSolution): [Float64Array[], Float64Array[]] {
  const { regression, ridge, search } = solution;
  const size = ridge.length;
  const rotation = usualBasis(solution);
  const { data } = columnMajorCopy(multiply(regression.factor.r, rotation));
  const triangle = triangleOfColumns(Array.from(ridge, (_, j) => data.subarray(j * size, (j + 1) * size)));
  const root = multiply(rotation, invertUpper(rowMajor(size, size, triangle)));
  const scaled = rowMajor(
    size,
    size,
    root.data.map((value, at) => value * Math.sqrt(ridge[Math.floor(at / size)]!)),
  );
  const information = identity(size);
  const changes = search.problem.penalties.map(({ start, sizes }) => {
    const { data: penalty } = selfProduct(part(scaled, start, 0, sizes.length));
    addMultiple(information.data, -1, penalty);
    return penalty.map((value, at) => (value * (1 + Math.sign((at % size) - Math.floor(at / size)))) / 2);
  });
  return [changes, changes.map((change) => multiply(information, rowMajor(size, size, change)).data)];
}

/** Takes coefficients in the formula's order, and in each spline's usual basis, to those of the kept columns. */
function usualBasis({ data, search: { kept } }: GamSolution): Block {
  const places = kept.toSorted((a, b) => a - b);
  const rotation = rowMajor(kept.length, kept.length);
  const set = (from: number, to: number, value: number) =>
    (rotation.data[kept.indexOf(to) * kept.length + places.indexOf(from)] = value);
  for (const column of kept) set(column, column, 1);
  for (const curve of data.curves.filter(({ columns }) => columns.every((column) => kept.includes(column)))) {
    curve.columns.forEach((to, i) => curve.columns.forEach((from, j) => set(from, to, entry(curve.rotation, i, j))));
  }
  return rotation;
}
