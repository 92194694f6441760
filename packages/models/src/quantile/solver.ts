import { takeFloat64 } from "@ogive/data-frame/internal";
import {
  combineColumns,
  type Factor,
  innerProduct,
  multiplyInto,
  orthogonalized,
  scaledCondition,
  solveLeastSquares,
} from "@ogive/fit/internal";
import { quantilesInPlace } from "@ogive/numeric/internal";
import type { Nearby } from "./preprocess.ts";
import { positionsWhere, rowNorms } from "./problem.ts";
import { descend, interiorStart, isUnique } from "./simplex.ts";
import { Vertex } from "./vertex.ts";

/** Up to this many rows times the square of the columns, the simplex method needs no help. */
const SIMPLEX_WORK = 1e6;
const SIMPLEX_ROWS = 5000;
/** Nor is it given columns as they stand that are nearer to collinear than this. */
const SIMPLEX_CONDITION = 1e4;

/** No column is aliased. */
export interface QuantileData {
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  readonly weights: Float64Array | undefined;
  readonly intercept: boolean;
}

export interface QuantileLine {
  readonly coefficients: Float64Array;
  /** Of the rows whose weight is above 0, times those weights. They are exactly 0 on the line. */
  readonly residuals: Float64Array;
  /** The fitted values of those rows, from some origin, times the weights. A wild response costs them no digits. */
  heights(): Float64Array;
  /** It may be asked once. */
  isUnique(): boolean;
}

export interface QuantileSolver {
  /** The rows whose weight is above 0. */
  readonly used: Int32Array;
  solve(tau: number): QuantileLine;
}

/** Ties often make a coefficient exactly 0, so one that adds only rounding error to every row is set to 0. */
function lineThrough(columns: readonly Float64Array[], y: Float64Array, intercept: boolean): Float64Array {
  const { coefficients } = solveLeastSquares({ columns, y, intercept, tolerance: Number.MIN_VALUE });
  const floor = Number.EPSILON * Math.max(...y.map(Math.abs));
  const sizes = y.map((_, i) =>
    columns.reduce((sum, column, j) => sum + Math.abs(column[i]! * coefficients[j]!), floor),
  );
  const isRounding = (j: number) =>
    columns[j]!.every((x, i) => Math.abs(x * coefficients[j]!) <= (Number.EPSILON / 4) * sizes[i]!);
  return coefficients.map((value, j) => (isRounding(j) ? 0 : value));
}

/** Prepares the data once for any number of quantiles. `r` is the triangular factor of the columns. */
export function quantileSolver({ columns, y, weights, intercept }: QuantileData, r: Factor["r"]): QuantileSolver {
  const used = positionsWhere(y.length, (i) => weights?.[i] !== 0);
  const n = used.length;
  const rowWeights = weights && takeFloat64(weights, used);
  /** Taking a value of the data from the rest is exact where they are far from 0, so ties stay ties. */
  function prepared(values: Float64Array, isCentred: boolean): Float64Array {
    const taken = takeFloat64(values, used);
    const spaced = Float64Array.from({ length: 101 }, (_, k) => taken[Math.floor((k * n) / 101)]!);
    const centre = isCentred ? quantilesInPlace(spaced, [0.5])[0]! : 0;
    for (let i = 0; i < n; i++) taken[i]! -= centre;
    return rowWeights ? multiplyInto(taken, taken, rowWeights) : taken;
  }
  const centred = columns.map((column, j) => prepared(column, intercept && j > 0));
  const working = { columns: orthogonalized(centred, undefined, n, Number.EPSILON).columns, y: prepared(y, intercept) };
  if (working.columns.length < columns.length) {
    throw new RangeError("The weights differ so much that some coefficient is lost in rounding error.");
  }
  const norms = rowNorms(working.columns, n);
  const isSmall =
    n <= SIMPLEX_ROWS && n * columns.length ** 2 <= SIMPLEX_WORK && scaledCondition(r) < SIMPLEX_CONDITION;
  /** Where several lines are best, starting from 0 along the model's own coefficients most often leads to quantreg's. */
  function plainStart(tau: number): Vertex {
    const edges = columns.map((column) => {
      const own = prepared(column, false);
      return Float64Array.from(working.columns, (other) => innerProduct(own, other) / n);
    });
    return new Vertex({ ...working, tau }, norms, prepared(y, false), edges);
  }

  let first: Nearby | undefined;
  function solve(tau: number): QuantileLine {
    const vertex = descend(isSmall ? plainStart(tau) : interiorStart({ ...working, tau }, norms, first), tau);
    first ??= { tau, residuals: vertex.residuals.slice() };
    const rows = vertex.rows.map((i) => used[i]!).sort();
    const onLine = (values: Float64Array) => takeFloat64(values, rows);
    const coefficients = lineThrough(columns.map(onLine), onLine(y), intercept);
    const line = vertex.through(working.y);
    const heights = () => combineColumns(working.columns, line, undefined, new Float64Array(n));
    return { coefficients, heights, residuals: vertex.residuals.slice(), isUnique: () => isUnique(vertex, tau) };
  }
  return { used, solve };
}
