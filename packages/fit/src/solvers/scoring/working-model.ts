import { part, rowMajor, tallTriangle } from "@ogive/linalg/internal";
import type { Factor } from "../least-squares/factor.ts";
import { findIndicators, type Indicators, triangleWithIndicators } from "../least-squares/indicators.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { multiplyInto } from "../least-squares/vectors.ts";
import type { Family } from "./families.ts";
import { type Link, Mean } from "./links.ts";

/** A distance on the scale of the linear predictor. */
export const AT_BOUNDARY = 1e-10;

export interface GlmProblem {
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  /** The prior weights. */
  readonly weights: Float64Array | undefined;
  readonly offset: Float64Array | undefined;
  readonly family: Family;
  readonly link: Link;
  readonly maxIterations: number;
  /** Called with the deviance of each point that a search tries. */
  readonly onPoint?: ((deviance: number) => void) | undefined;
}

/** The weighted least squares problem that stands in for the likelihood near a linear predictor. */
export class WorkingModel {
  /** The roots of the working weights, with the sign of the link's slope. */
  readonly roots: Float64Array;
  /** The Pearson residuals, which are the working residuals times `roots`. */
  readonly pearson: Float64Array;
  readonly #problem: GlmProblem;
  readonly #indicators = new Map<readonly Float64Array[], Indicators | undefined>();

  constructor(problem: GlmProblem) {
    this.#problem = problem;
    this.roots = new Float64Array(problem.y.length);
    this.pearson = new Float64Array(problem.y.length);
  }

  /** Moves to `eta` and returns the deviance there (0 if it is not wanted), or NaN if some mean is out of range. */
  moveTo(eta: Float64Array, wantsDeviance = true): number {
    const { y, weights, family, link } = this.#problem;
    const { roots, pearson } = this;
    const mean = new Mean();
    let deviance = 0;
    for (let i = 0; i < y.length; i++) {
      const weight = weights ? weights[i]! : 1;
      if (weight === 0) continue;
      link.invert(eta[i]!, mean);
      const variance = family.variance(mean);
      if (!(variance > 0)) return NaN;
      const response = y[i]!;
      const scale = Math.sqrt(weight / variance);
      roots[i] = scale * mean.slope;
      pearson[i] = scale * family.error(response, mean);
      if (wantsDeviance) deviance += weight * family.unitDeviance(response, mean);
    }
    return deviance < Infinity ? deviance : NaN;
  }

  scoreAlong(step: Float64Array): number {
    const { roots, pearson } = this;
    const change = combineColumns(this.#problem.columns, step, undefined, new Float64Array(roots.length));
    let total = 0;
    for (let i = 0; i < roots.length; i++) total += roots[i]! * pearson[i]! * change[i]!;
    return total;
  }

  touchesBoundary(): boolean {
    const { y, family } = this.#problem;
    if (family.range !== "count" && family.range !== "proportion") return false;
    const upper = family.range === "proportion" ? 1 : NaN;
    for (let i = 0; i < y.length; i++) {
      const isClose = Math.abs(this.pearson[i]!) < AT_BOUNDARY * Math.abs(this.roots[i]!);
      if (isClose && (y[i] === 0 || y[i] === upper)) return true;
    }
    return false;
  }

  /** The triangle of the weighted columns and, beside them, the weighted working residuals. */
  triangle(columns: readonly Float64Array[]): Float64Array {
    const { roots, pearson } = this;
    if (!this.#indicators.has(columns)) this.#indicators.set(columns, findIndicators(columns));
    const indicators = this.#indicators.get(columns);
    const quick = indicators && triangleWithIndicators(indicators, columns, pearson, roots);
    if (quick) return quick;
    return tallTriangle(roots.length, columns.length + 1, (band, start, count) => {
      const factors = roots.subarray(start, start + count);
      columns.forEach((column, j) => multiplyInto(band[j]!, factors, column.subarray(start, start + count)));
      band[columns.length]!.set(pearson.subarray(start, start + count));
    });
  }

  factor(columns: readonly Float64Array[]): Pick<Factor, "r" | "effects"> {
    const rank = columns.length;
    const whole = rowMajor(rank + 1, rank + 1, this.triangle(columns));
    const effects = new Float64Array(rank).map((_, i) => whole.data[i * (rank + 1) + rank]!);
    return { r: part(whole, 0, 0, rank, rank), effects };
  }
}
