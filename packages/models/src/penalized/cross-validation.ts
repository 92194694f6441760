import { takeFloat64 } from "@ogive/data-frame/internal";
import { familyNamed, LINKS, Mean } from "@ogive/fit/internal";
import { multiply, rowMajor } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { PathPoint } from "./path.ts";
import { type NetProblem, sharesOf } from "./problem.ts";

/** As in glmnet, a held-out probability counts as no nearer than this to 0 or 1. */
const LEAST_PROBABILITY = 1e-5;

/** The mean deviance of held-out rows at each lambda, and its standard error. */
export interface HeldOutErrors {
  readonly errors: Float64Array;
  readonly stdErrors: Float64Array;
}

/** The weighted mean deviance of these rows, at each point of a path. */
export function devianceOn(problem: NetProblem, rows: Int32Array, points: readonly PathPoint[]): Float64Array {
  const used = [...problem.columns.keys()].filter((j) => points.some(({ coefficients }) => coefficients[j + 1] !== 0));
  const [slopes, matrix] = [rowMajor(points.length, used.length), rowMajor(used.length, rows.length)];
  used.forEach((j, k) => {
    matrix.data.set(takeFloat64(problem.columns[j]!, rows), k * rows.length);
    points.forEach(({ coefficients }, at) => (slopes.data[at * used.length + k] = coefficients[j + 1]!));
  });
  const sums = multiply(slopes, matrix).data;
  const [family, mean, weights] = [familyNamed(problem.family), new Mean(), sharesOf(problem.weights, rows)];
  const link = LINKS[family.links[0]!];
  const limit = problem.family === "binomial" ? -link.of(LEAST_PROBABILITY) : Infinity;
  return Float64Array.from(points, ({ coefficients }, at) => {
    let total = 0;
    for (let i = 0; i < rows.length; i++) {
      const predictor = coefficients[0]! + sums[at * rows.length + i]! + (problem.offset?.[rows[i]!] ?? 0);
      link.invert(Math.max(-limit, Math.min(limit, predictor)), mean);
      total += weights[i]! * family.unitDeviance(problem.y[rows[i]!]!, mean);
    }
    return total;
  });
}

/** Each fold counts by its weight. */
export function pooledErrors(folds: readonly { weight: number; deviances: Float64Array }[]): HeldOutErrors {
  const total = sumOf(Float64Array.from(folds, ({ weight }) => weight));
  const meanOver = (value: (deviances: Float64Array) => number) =>
    folds.reduce((sum, { weight, deviances }) => sum + (weight / total) * value(deviances), 0);
  const errors = folds[0]!.deviances.map((_, at) => meanOver((deviances) => deviances[at]!));
  const stdErrors = errors.map(
    (error, at) =>
      error && error * Math.sqrt(meanOver((deviances) => (deviances[at]! / error - 1) ** 2) / (folds.length - 1)),
  );
  return { errors, stdErrors };
}

/** The positions, along a falling path, of the least error and of the first within one standard error of it. */
export function bestPoints({ errors, stdErrors }: HeldOutErrors): { min: number; oneStdError: number } {
  const min = errors.reduce((best, error, at) => (error < errors[best]! ? at : best), 0);
  return { min, oneStdError: errors.findIndex((error) => error <= errors[min]! + stdErrors[min]!) };
}
