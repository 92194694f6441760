import { countWeighted, type Family, type GlmProblem, LINKS, Mean, SMALLEST_MEAN } from "@ogive/fit/internal";
import { sumOf } from "@ogive/numeric/internal";
import { anyRows, logisticRows, poissonRows, type RowFit } from "./row-kernels.ts";

/** Above this, a count's deviance needs a form that keeps its digits. */
const LARGE_COUNT = 1000;

/** The distribution of the response, given the random effects. */
export class Conditional {
  readonly problem: GlmProblem;
  readonly dispersion: number;
  /** Added to the deviances, it gives minus twice the log-likelihood. */
  readonly constant: number;
  readonly isCanonical: boolean;
  readonly #isLogistic: boolean;
  readonly #logCounts: Float64Array | undefined;
  readonly #together: Int32Array;

  constructor(problem: GlmProblem, trials: Float64Array | undefined, dispersion: number) {
    const { y, weights, family, link } = problem;
    this.problem = problem;
    this.dispersion = dispersion;
    this.isCanonical = !family.hasNoCanonicalLink && link === LINKS[family.links[0]!];
    const isPlain = this.isCanonical && (weights?.every((weight) => weight === 1) ?? true);
    this.#isLogistic = isPlain && family.range === "proportion" && y.every((value) => value === 0 || value === 1);
    const hasSmallCounts = isPlain && family.range === "count" && y.every((count) => count < LARGE_COUNT);
    this.#logCounts = hasSmallCounts ? y.map((count) => (count > 0 ? Math.log(count) : 0)) : undefined;
    this.#together = new Int32Array(y.length);
    this.constant = this.#isLogistic ? 0 : saturatedDeviance(problem, trials, dispersion);
  }

  /** The deviance is one total, unless the rows' groups are given. */
  at(eta: Float64Array, groups?: { readonly codes: Int32Array; readonly count: number }): RowFit {
    const fit = emptyFit(eta.length, groups?.count ?? 1);
    const codes = groups?.codes ?? this.#together;
    if (this.#isLogistic) logisticRows(this.problem.y, eta, codes, fit);
    else if (this.#logCounts) poissonRows(this.problem.y, this.#logCounts, eta, codes, fit);
    else anyRows(this.problem, this.dispersion, eta, codes, fit);
    return fit;
  }

  /** The scores and weights alone. */
  slopesAt(eta: Float64Array): RowFit {
    const fit = emptyFit(eta.length, 0);
    anyRows(this.problem, this.dispersion, eta, this.#together, fit);
    return fit;
  }

  /** The observed information, and the derivative of the expected, in new arrays. */
  derivatives(eta: Float64Array, { scores, weights }: RowFit): { observed: Float64Array; weightSlopes: Float64Array } {
    if (!this.#isLogistic && !this.#logCounts) return this.#differences(eta);
    const { y } = this.problem;
    const weightSlopes = weights.slice();
    if (this.#isLogistic) for (let i = 0; i < y.length; i++) weightSlopes[i]! *= 1 - 2 * (y[i]! - scores[i]!);
    return { observed: weights.slice(), weightSlopes };
  }

  #differences(eta: Float64Array): { observed: Float64Array; weightSlopes: Float64Array } {
    const { link, family } = this.problem;
    const isBounded =
      link.endsAtZero || link === LINKS.identity || (link === LINKS.log && family.range === "proportion");
    const stepAt = (value: number) => 1e-5 * (isBounded ? Math.abs(value) : 1);
    const [above, below] = [new Float64Array(eta.length), new Float64Array(eta.length)];
    for (let i = 0; i < eta.length; i++) {
      above[i] = eta[i]! + stepAt(eta[i]!);
      below[i] = eta[i]! - stepAt(eta[i]!);
    }
    const [ahead, behind] = [this.slopesAt(above), this.slopesAt(below)];
    const [observed, weightSlopes] = [ahead.scores, ahead.weights];
    for (let i = 0; i < eta.length; i++) {
      const width = above[i]! - below[i]! || 1;
      observed[i] = (behind.scores[i]! - observed[i]!) / width;
      weightSlopes[i] = (weightSlopes[i]! - behind.weights[i]!) / width;
    }
    return { observed, weightSlopes };
  }
}

function emptyFit(length: number, groups: number): RowFit {
  return { deviances: new Float64Array(groups), scores: new Float64Array(length), weights: new Float64Array(length) };
}

function saturatedDeviance(
  { y, weights, family }: GlmProblem,
  trials: Float64Array | undefined,
  dispersion: number,
): number {
  const n = countWeighted(weights, y.length);
  const totalWeight = weights ? sumOf(weights) : n;
  const count = family.range === "real" ? n : totalWeight;
  const totals = { deviance: dispersion * count, n, totalWeight };
  const mean = new Mean();
  const logLiks = y.map((value, i) => {
    const weight = weights ? weights[i]! : 1;
    mean.set(Math.max(value, SMALLEST_MEAN), 1, Math.max(1 - value, SMALLEST_MEAN));
    return weight === 0 ? 0 : family.logLikelihood!(value, mean, weight, trials ? trials[i]! : 1, totals);
  });
  return -2 * sumOf(logLiks) - (countsDeviance(family) ? count : 0);
}

/** The normal and inverse Gaussian likelihoods take the scaled deviance to be 1 for each row, whatever the mean. */
function countsDeviance(family: Family & { name?: string }): boolean {
  return family.name === "gaussian" || family.name === "inverseGaussian";
}
