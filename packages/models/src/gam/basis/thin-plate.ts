// Thin plate regression splines: the full spline, cut down to the leading eigenvectors of its radial part (Wood 2003).
import { innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  entry,
  factorCholesky,
  identity,
  multiply,
  rowMajor,
  rowMajorCopy,
  transposed,
} from "@ogive/linalg/internal";
import { meanOf } from "@ogive/numeric/internal";
import { dominantEigen, orthonormalize } from "./lanczos.ts";
import { radialSums } from "./radial.ts";
import type { RawBasis } from "./raw-basis.ts";
import { complementOf } from "./reflection.ts";

type Points = readonly Float64Array[];

/** An eigenvalue that is less than this share of the greatest is mostly rounding error. */
const RESOLVED = 1e-14;

/** How many polynomials have no penalty: those up to degree 1, or with three variables up to degree 2. */
export function unpenalizedCount(dimension: number): number {
  return dimension < 3 ? dimension + 1 : 10;
}

function polynomials(points: Points): Float64Array[] {
  const products = points.flatMap((a, j) => points.slice(j).map((b) => a.map((value, i) => value * b[i]!)));
  return [points[0]!.map(() => 1), ...points, ...(points.length < 3 ? [] : products)];
}

/** The basis, or the reason why these knots give none. */
export function thinPlateBasis(data: Points, places: Points, size: number): RawBasis | "flat" | "crowded" {
  const centres = data.map((values) => meanOf(values));
  const unit = Math.max(
    ...places.map((each, j) => each.reduce((most, x) => Math.max(most, Math.abs(x - centres[j]!)), 0)),
  );
  const placed = (points: Points) => points.map((values, j) => values.map((x) => (x - centres[j]!) / unit));
  const knots = placed(places);
  const trends = polynomials(knots);
  if (isFlat(trends)) return "flat";

  const sums = radialSums(knots, unit);
  const { values, vectors } = dominantEigen(knots[0]!.length, size, sums.atKnots);
  const magnitudes = values.map(Math.abs);
  if (Math.min(...magnitudes) < RESOLVED * Math.max(...magnitudes)) return "crowded";
  // The weights of the radial functions must be orthogonal to the polynomials.
  let allowed = identity(size);
  for (const trend of trends) {
    const overlaps = multiply(transposed(allowed), multiply(vectors, rowMajor(trend.length, 1, trend)));
    allowed = multiply(allowed, complementOf(overlaps.data, "last"));
  }
  const root = penaltyRootOf(allowed, values);
  if (!root) return "crowded";

  const radial = sums.functionOf(multiply(transposed(allowed), vectors));
  const rank = allowed.cols;
  const evaluate = (inputs: Points) => {
    const points = placed(inputs);
    return beside(radial(points), polynomials(points));
  };
  const axis = (j: number) => new Float64Array(size).fill(1, rank + j, rank + j + 1);
  const penaltyRoot = beside(
    root,
    Array.from(trends, () => new Float64Array(rank)),
  );
  return { size, evaluate, penaltyRoot, unpenalized: trends.map((_, j) => axis(j)), isRescaled: true };
}

/** Whether the knots leave a polynomial undetermined, as points on a line do in a plane. */
function isFlat(trends: Points): boolean {
  const found: Float64Array[] = [];
  return trends.some((trend) => {
    const rest = trend.slice();
    if (!orthonormalize(rest, found)) return true;
    found.push(rest);
    return Math.abs(innerProduct(rest, trend)) < 1e-10 * Math.sqrt(sumOfSquares(trend));
  });
}

function penaltyRootOf(allowed: Block, values: Float64Array): Block | undefined {
  const scaled = allowed.data.map((value, at) => value * values[Math.floor(at / allowed.cols)]!);
  try {
    const penalty = multiply(transposed(allowed), rowMajor(allowed.rows, allowed.cols, scaled));
    return rowMajorCopy(transposed(factorCholesky(penalty)));
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

function beside(left: Block, columns: Points): Block {
  const { rows, cols } = left;
  const result = rowMajor(rows, cols + columns.length);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) result.data[at++] = entry(left, i, j);
    for (const column of columns) result.data[at++] = column[i]!;
  }
  return result;
}
