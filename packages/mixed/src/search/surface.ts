import { type Block, frobeniusNorm } from "@ogive/linalg/internal";
import { allFinite } from "@ogive/numeric/internal";
import type { Chart, Criterion } from "./chart.ts";

/** A criterion in a chart. A point is the chart's coordinates, and then the other parameters. */
export interface Surface {
  /** About the standard error of each coordinate. */
  readonly units: Float64Array;
  /** How many coordinates, the first ones, are the chart's. */
  readonly charted: number;
  /** About the rounding error of a value and its gradient, where that is more than usual. */
  rounding(x: Float64Array): number;
  at(x: Float64Array): { value: number; gradient(): Float64Array } | undefined;
}

export interface Point {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
}

/** Beyond this, a variance is 1e16 times that of a group's mean. */
const FURTHEST = 19;

export function surfaceOf(criterion: Criterion, chart: Chart): Surface {
  const { coordinates } = chart;
  const own = coordinates.map(({ term }) => 1 / Math.sqrt(criterion.terms[term]!.groupCount));
  return {
    units: Float64Array.from([...own, ...criterion.units]),
    charted: own.length,
    rounding: (x) => roundingAt(chart.roots(x)),
    at(x) {
      if (!allFinite(x) || coordinates.some(({ row, column }, k) => row === column && Math.abs(x[k]!) > FURTHEST))
        return;
      const found = criterion.at(chart.roots(x), x.subarray(own.length));
      if (!found || !Number.isFinite(found.value)) return;
      return { value: found.value, gradient: () => chart.gradient(x, found.slopes()) };
    },
  };
}

/** Two terms can trade a constant, and the pivot for that is a difference of numbers as large as the lesser variance. */
export function roundingAt(roots: readonly Block[]): number {
  const [, second = 0] = roots.map(frobeniusNorm).sort((a, b) => b - a);
  return Number.EPSILON * second ** 2;
}

export function pointAt(surface: Surface, x: Float64Array): Point | undefined {
  const found = surface.at(x);
  const gradient = found?.gradient();
  return gradient && allFinite(gradient) ? { x, value: found!.value, gradient } : undefined;
}

/** A change in a deviance that may be rounding error. */
export function noiseOf(value: number): number {
  return 1e-12 * (100 + Math.abs(value));
}

export function along(x: Float64Array, direction: Float64Array, length: number): Float64Array {
  return x.map((value, k) => value + length * direction[k]!);
}
