// Portnoy and Koenker (1997), section 5. A subsample shows which rows must lie above or below the line. Each of those
// two sets then acts as one row, their sum, and only the rows near the line are solved for.
import { innerProduct } from "@ogive/fit/internal";
import { quantilesInPlace } from "@ogive/numeric/internal";
import { interiorPoint } from "./interior-point.ts";
import { type CheckProblem, positionsWhere, residualsAt, rowsOf } from "./problem.ts";

const GOLDEN = 0.6180339887498949;

/** The rows whose side is 0, and the sums of those on each other side. */
function pooled(problem: CheckProblem, sides: Int8Array): CheckProblem {
  const near = positionsWhere(sides.length, (i) => sides[i] === 0);
  const { columns, y, tau } = rowsOf(
    problem,
    Int32Array.from({ length: near.length + 2 }, (_, k) => near[k] ?? 0),
  );
  [-1, 1].forEach((side, k) => {
    const members = new Float64Array(sides.length);
    for (let i = 0; i < sides.length; i++) members[i] = Number(sides[i] === side);
    columns.forEach((column, j) => (column[near.length + k] = innerProduct(problem.columns[j]!, members)));
    y[near.length + k] = innerProduct(problem.y, members);
  });
  return { columns, y, tau };
}

/** Nothing if too many rows turn out to be on the wrong side. `problem.y` holds the residuals of a rough fit. */
function nearTheLine(problem: CheckProblem, norms: Float64Array, count: number): Float64Array | undefined {
  const { y, tau } = problem;
  const distances = y.map((residual, i) => residual / (norms[i]! || 1));
  const reach = count / y.length / 2;
  const [low, high] = quantilesInPlace(distances.slice(), [Math.max(0, tau - reach), Math.min(1, tau + reach)]);
  const sides = new Int8Array(y.length);
  for (let i = 0; i < y.length; i++)
    sides[i] = distances[i]! < Math.min(low!, 0) ? -1 : distances[i]! > Math.max(high!, 0) ? 1 : 0;
  for (let round = 0; round < 4; round++) {
    const coefficients = interiorPoint(pooled(problem, sides));
    const residuals = residualsAt(problem, coefficients);
    const wrong = positionsWhere(y.length, (i) => sides[i]! * residuals[i]! < 0);
    if (wrong.length === 0) return coefficients;
    if (wrong.length > count / 2) break;
    for (const i of wrong) sides[i] = 0;
  }
  return undefined;
}

/** The residuals of coefficients close to the best. `norms` are the lengths of the rows. */
export function nearlyBestResiduals(problem: CheckProblem, norms: Float64Array): Float64Array {
  const n = problem.y.length;
  for (let count = Math.sqrt(problem.columns.length) * n ** (2 / 3); count < n / 3; count *= 2) {
    // Evenly spread, and in step with no period that the rows may have.
    const sample = positionsWhere(n, (i) => i * GOLDEN - Math.floor(i * GOLDEN) < count / n);
    const rest = { ...problem, y: residualsAt(problem, interiorPoint(rowsOf(problem, sample))) };
    const change = nearTheLine(rest, norms, 1.5 * count);
    if (change) return residualsAt(rest, change);
  }
  return residualsAt(problem, interiorPoint(problem));
}
