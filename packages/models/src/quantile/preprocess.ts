// Portnoy and Koenker (1997), section 5. A subsample shows which rows must lie above or below the line. Each of those
// two sets then acts as one row, their sum, and only the rows near the line are solved for.
import { quantilesInPlace } from "@ogive/numeric/internal";
import { interiorPoint } from "./interior-point.ts";
import { type CheckProblem, positionsWhere, residualsAt, rowsOf } from "./problem.ts";

export interface Nearby {
  readonly tau: number;
  readonly residuals: Float64Array;
}

const GOLDEN = 0.6180339887498949;
/** A subsample is solved no more closely than this, since its sampling error is larger. */
const ROUGH = 1e-3;

/** The values of the rows whose side is 0, and then the sums of those on each other side. */
function pooled(values: Float64Array, sides: Int8Array, nearCount: number): Float64Array {
  const result = new Float64Array(nearCount + 2);
  let [count, all, signed] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    if (sides[i] === 0) result[count++] = values[i]!;
    else all += values[i]!;
    signed += sides[i]! * values[i]!;
  }
  result.set([(all - signed) / 2, (all + signed) / 2], nearCount);
  return result;
}

/** -1 or 1 for a row that is surely below or above the line, and 0 for about `count` rows that are in doubt. */
function sidesOf({ y, tau }: CheckProblem, norms: Float64Array, count: number): Int8Array {
  const [distances, spaced] = [new Float64Array(y.length), new Float64Array(y.length >> 3)];
  for (let i = 0; i < y.length; i++) distances[i] = y[i]! / (norms[i]! || 1);
  for (let k = 0; k < spaced.length; k++)
    spaced[k] = distances[Math.floor(y.length * (k * GOLDEN - Math.floor(k * GOLDEN)))]!;
  const reach = count / y.length / 2;
  const [low, high] = quantilesInPlace(spaced, [Math.max(0, tau - reach), Math.min(1, tau + reach)]);
  const [below, above, sides] = [Math.min(low!, 0), Math.max(high!, 0), new Int8Array(y.length)];
  for (let i = 0; i < y.length; i++) sides[i] = Number(distances[i]! > above) - Number(distances[i]! < below);
  return sides;
}

/** The new residuals; nothing if too many rows turn out to be on the wrong side. `problem.y` holds the residuals of a rough fit. */
function nearTheLine(problem: CheckProblem, norms: Float64Array, count: number): Float64Array | undefined {
  const { columns, y, tau } = problem;
  const sides = sidesOf(problem, norms, count);
  for (let round = 0; round < 4; round++) {
    const nearCount = positionsWhere(y.length, (i) => sides[i] === 0).length;
    const pool = (values: Float64Array) => pooled(values, sides, nearCount);
    const coefficients = interiorPoint({ columns: columns.map(pool), y: pool(y), tau });
    const residuals = residualsAt(problem, coefficients);
    const wrong = positionsWhere(y.length, (i) => sides[i]! * residuals[i]! < 0);
    if (wrong.length === 0) return residuals;
    if (wrong.length > count / 2) break;
    for (const i of wrong) sides[i] = 0;
  }
  return undefined;
}

/** The residuals of coefficients close to the best. `norms` are the lengths of the rows. The residuals at a `nearby` quantile serve better than a subsample. */
export function nearlyBestResiduals(problem: CheckProblem, norms: Float64Array, nearby?: Nearby): Float64Array {
  const n = problem.y.length;
  const usual = Math.sqrt(problem.columns.length) * n ** (2 / 3);
  if (nearby && usual < n / 3) {
    const count = usual / 3 + 3 * n * Math.abs(problem.tau - nearby.tau);
    const residuals = nearTheLine({ ...problem, y: nearby.residuals }, norms, count);
    if (residuals) return residuals;
  }
  for (let count = usual; count < n / 3; count *= 2) {
    // Evenly spread, and in step with no period that the rows may have.
    const sample = positionsWhere(n, (i) => i * GOLDEN - Math.floor(i * GOLDEN) < count / n);
    const rest = { ...problem, y: residualsAt(problem, interiorPoint(rowsOf(problem, sample), ROUGH)) };
    const residuals = nearTheLine(rest, norms, 1.5 * count);
    if (residuals) return residuals;
  }
  return residualsAt(problem, interiorPoint(problem));
}
