import type { FitProgress } from "@ogive/fit";
import { innerProduct } from "@ogive/fit/internal";
import { type Block, rowMajor, timesVector } from "@ogive/linalg/internal";
import { Chart, type Criterion } from "./chart.ts";
import { type Curvature, curvatureAt } from "./curvature.ts";
import { descend } from "./descend.ts";
import { along, noiseOf, type Point, pointAt, type Surface, surfaceOf } from "./surface.ts";

export interface Optimum {
  /** One in which each term's covariance is diagonal. */
  readonly chart: Chart;
  readonly point: Point;
  readonly curvature: Curvature;
  readonly roots: readonly Block[];
  readonly others: Float64Array;
  /** Whether some term's covariance has less than full rank. */
  readonly singular: boolean;
}

export interface Search {
  /** Each is the diagonal of every term in the plain chart. The lowest end is kept. */
  readonly starts: readonly (number | readonly number[])[];
  readonly others: Float64Array;
  readonly onProgress: ((progress: FitProgress) => void) | undefined;
  /** The error for a search that failed at these roots. */
  failure(roots: readonly Block[]): Error;
}

/** Bounds on the decrement, which is about the squared distance from the minimum in standard errors. */
const [DONE, CLOSE, ACCEPTABLE] = [1e-15, 1e-11, 1e-5];
const MOST_ROUNDS = 12;
/** Above this many multiplications for a value, time is worth more than the last digits of a standard error. */
const COSTLY = 1e6;
const CHEAP = 2e4;

/** Little data often gives several minima, so where a value is cheap the search also starts from small and large variances. */
export function startsFor({ terms, work }: Criterion, usual: number): Search["starts"] {
  if (work > CHEAP) return [usual];
  const alone =
    terms.length > 1 ? terms.slice(0, 6).map((_, t) => terms.map((_, other) => (other === t ? 2.5 : 0.1))) : [];
  return [usual, 0.2, ...alone, usual + 2.5];
}

function isCostly({ work }: Criterion): boolean {
  return work > COSTLY;
}

/**
 * Descends, moves to the chart that suits the point, and puts that point to the test of its Hessian. The gradient is 0
 * wherever a variance is, so only the Hessian can tell a minimum on the boundary from a saddle.
 */
export function findOptimum(criterion: Criterion, search: Search): Optimum {
  let iteration = 0;
  const onStep = (objective: number) => search.onProgress?.({ iteration: ++iteration, objective });
  const tolerance = isCostly(criterion) ? CLOSE / 10 : DONE;
  let chart = Chart.plain(criterion.terms);
  let surface = surfaceOf(criterion, chart);
  let point: Point | undefined;
  for (const start of search.starts) {
    const x = chart.diagonal((term) => (typeof start === "number" ? start : start[term]!));
    const from = pointAt(surface, Float64Array.from([...x, ...search.others]));
    const end = from && descend(surface, from, guessedInverse(surface), tolerance, onStep);
    if (end && !(point && point.value < end.value + 100 * noiseOf(end.value))) point = end;
  }
  let roots = chart.roots(point?.x ?? chart.diagonal(() => 0));
  for (let round = 0; point && round < MOST_ROUNDS; round++) {
    const others = point.x.slice(surface.charted);
    const around = Chart.around(chart.roots(point.x));
    chart = around.chart;
    surface = surfaceOf(criterion, chart);
    roots = chart.roots(around.x);
    point = ontoBoundary(surface, Float64Array.from([...around.x, ...others]), point.value);
    const curvature = point && curvatureAt(surface, point, isCostly(criterion));
    if (!point || !curvature) break;
    const lower = escape(surface, point, curvature);
    const decrement = innerProduct(point.gradient, timesVector(curvature.inverse, point.gradient));
    if (!lower && decrement < (round < 2 ? CLOSE : ACCEPTABLE)) {
      const { x } = point;
      const singular = chart.coordinates.some(({ row, column }, k) => row === column && x[k]! < 1e-4);
      return { chart, point, curvature, roots: chart.roots(x), others, singular };
    }
    point = descend(surface, lower ?? point, lower ? guessedInverse(surface) : curvature.inverse, tolerance, onStep);
  }
  throw search.failure(roots);
}

function guessedInverse({ units }: Surface): Block {
  const inverse = rowMajor(units.length, units.length);
  units.forEach((unit, k) => (inverse.data[k * (units.length + 1)] = unit ** 2 / 2));
  return inverse;
}

/** Makes small variances exactly 0, if the deviance is no worse for it. */
function ontoBoundary(surface: Surface, x: Float64Array, value: number): Point | undefined {
  for (const small of [3e-2, 1e-4]) {
    const moved = x.map((each, k) => (k < surface.charted && each < small ? 0 : each));
    if (moved.every((each, k) => each === x[k])) break;
    const point = pointAt(surface, moved);
    if (point && point.value <= value + noiseOf(value)) return point;
  }
  return pointAt(surface, x);
}

function escape(surface: Surface, from: Point, { falling }: Curvature): Point | undefined {
  for (const direction of falling) {
    const side = innerProduct(direction, from.gradient) > 0 ? -1 : 1;
    for (let length = 2; length > 1e-3; length /= 3) {
      const x = along(from.x, direction, side * length);
      if ((surface.at(x)?.value ?? Infinity) < from.value - 10 * noiseOf(from.value)) return pointAt(surface, x);
    }
  }
  return undefined;
}
