// Liang and Zeger's (1986) iteration: the correlation from the residuals, and then a step of generalised least squares.
import { takeFloat64 } from "@ogive/data-frame/internal";
import {
  backSubstitute,
  combineColumns,
  type Factor,
  type GlmProblem,
  innerProduct,
  multiplyInto,
  scalesOf,
  sumOfSquares,
  WorkingModel,
} from "@ogive/fit/internal";
import { part, rowMajor, rowMajorCopy, triangleOfColumns } from "@ogive/linalg/internal";
import { meanOf, quoted } from "@ogive/numeric/internal";
import { autoregressive } from "./autoregressive.ts";
import type { Clusters } from "./clusters.ts";
import { exchangeable } from "./exchangeable.ts";
import type { GeeSettings } from "./options.ts";
import { unstructured } from "./unstructured.ts";
import { independence, type WorkingCorrelation } from "./working-correlation.ts";

/** In standard errors. */
const SETTLED = 1e-10;
/** An estimate that is out of range may come back as the coefficients move. It is given this many steps. */
const MOST_FAULTS = 12;
const SIMPLEST_LAST = ["unstructured", "ar1", "exchangeable", "independence"];

/** A root of the estimating equations. */
export interface Root extends Pick<Factor, "r" | "effects"> {
  readonly coefficients: Float64Array;
  readonly working: WorkingCorrelation;
  /** The mean square of the Pearson residuals. */
  readonly dispersion: number;
  readonly iterations: number;
}

/** `start` is the fit that takes the rows to be independent. */
export function solveEquations(
  whole: GlmProblem,
  clusters: Clusters,
  start: Float64Array,
  settings: GeeSettings,
): Root {
  const problem = inOrder(whole, clusters.order);
  const { columns, offset, y } = problem;
  const model = new WorkingModel(problem);
  const { roots, pearson } = model;
  const estimate = estimatorOf(problem, clusters, settings);
  const [eta, scratch] = [new Float64Array(y.length), [...columns, y].map(() => new Float64Array(y.length))];
  const moveTo = (to: Float64Array) => !Number.isNaN(model.moveTo(combineColumns(columns, to, offset, eta), false));
  const responseNorm = Math.sqrt(scalesOf(problem).magnitude);
  const rank = columns.length;

  let coefficients = start;
  let previous: Float64Array | undefined;
  let [damping, faults] = [1, 0];
  moveTo(start);
  if (Math.abs(model.triangle(columns).at(-1)!) <= 4 * Number.EPSILON * responseNorm) {
    throw new RangeError("The model fits every row exactly, so there is no correlation or standard error to estimate.");
  }
  for (let iterations = 1; iterations <= settings.maxIterations; iterations++) {
    const squares = sumOfSquares(pearson);
    if (!(squares < Infinity)) break;
    const dispersion = squares / y.length;
    const working = estimate(pearson, dispersion);
    columns.forEach((column, j) => multiplyInto(scratch[j]!, column, roots));
    scratch[rank]!.set(pearson);
    const triangle = rowMajor(rank + 1, rank + 1, triangleOfColumns(scratch.map((column) => working.whiten(column))));
    const r = rowMajorCopy(part(triangle, 0, 0, rank, rank));
    const effects = rowMajorCopy(part(triangle, 0, rank, rank, 1)).data;
    const length = Math.sqrt(sumOfSquares(effects));
    settings.onProgress?.({ iteration: iterations, objective: length / Math.sqrt(dispersion) });

    // Rounding in the linear predictor limits how short a step can get.
    const terms = coefficients.reduce(
      (sum, value, j) => sum + Math.abs(value) * Math.sqrt(sumOfSquares(scratch[j]!)),
      0,
    );
    const isSettled = length <= SETTLED * Math.sqrt(dispersion) + 2 * Number.EPSILON * (terms + responseNorm);
    if (working.fault && (isSettled || ++faults > MOST_FAULTS)) throw invalid(settings, working.fault);
    if (isSettled) return { coefficients, r, effects, working, dispersion, iterations };

    // Steps that swing back and forth are shortened, which leaves the root where it is.
    const step = backSubstitute({ r, effects });
    const back = previous && effects.map((_, i) => innerProduct(r.data.subarray(i * rank, (i + 1) * rank), previous!));
    if (back && innerProduct(effects, back) < -0.7 * sumOfSquares(back)) damping = Math.max(damping / 2, 1 / 8);
    previous = step;
    const next = stepWithin(coefficients, step, damping, moveTo);
    if (!next) break;
    coefficients = next;
  }
  const problemText = `The estimating equations found no root in ${settings.maxIterations} steps`;
  const cause = "The working correlation may not suit the data, or some means may be at the edge of their range";
  throw new RangeError(`${problemText}. ${cause}. Try correlation: "independence", or a larger maxIterations.`);
}

function inOrder(problem: GlmProblem, order: Int32Array): GlmProblem {
  const sorted = (values: Float64Array) => takeFloat64(values, order);
  const { columns, y, weights, offset } = problem;
  return {
    ...problem,
    columns: columns.map(sorted),
    y: sorted(y),
    weights: weights && sorted(weights),
    offset: offset && sorted(offset),
  };
}

function estimatorOf({ y, weights }: GlmProblem, clusters: Clusters, { correlation }: GeeSettings) {
  if (correlation === "independence") return () => independence(y.length);
  const average = weights ? meanOf(weights) : 1;
  const shares = y.map((_, i) => (weights?.[i] ?? 1) / average);
  const estimate = { exchangeable, ar1: autoregressive, unstructured }[correlation](clusters, shares);
  // A Pearson residual holds the root of its weight already.
  return (pearson: Float64Array, dispersion: number) =>
    estimate(pearson.map((residual, i) => residual * Math.sqrt(shares[i]! / dispersion)));
}

/** Halves the step until every mean is within its range. */
function stepWithin(from: Float64Array, step: Float64Array, share: number, moveTo: (to: Float64Array) => boolean) {
  for (; share > 1e-10; share /= 2) {
    const to = from.map((value, j) => value + share * step[j]!);
    if (moveTo(to)) return to;
  }
  return undefined;
}

function invalid({ correlation }: GeeSettings, fault: string): RangeError {
  const simpler = SIMPLEST_LAST.slice(SIMPLEST_LAST.indexOf(correlation) + 1).map((name) => quoted(name));
  const advice = `Use correlation: ${simpler.join(" or ")}; the standard errors allow for any correlation within a cluster all the same.`;
  return new RangeError(`The data give no valid ${quoted(correlation)} correlation: ${fault}. ${advice}`);
}
