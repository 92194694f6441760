import {
  difference,
  type LeastSquaresSolution,
  type Parts,
  squaresInSteps,
  weighted,
  weightedMean,
} from "@ogive/fit/internal";
import { logWeightsOf, normalLogLikelihood } from "../lm/normal-likelihood.ts";
import { residualDfOf, withinDeviance, type WithinEstimation, withinParts } from "./estimation.ts";
import { weightedSquares } from "./absorb/groups.ts";
import type { Sample } from "./sample.ts";

/** Sums of squares, none of which counts an offset. */
export interface Squares {
  /** About the mean, or about 0 if there is neither an intercept nor an effect. */
  readonly total: number;
  /** What the effects leave. */
  readonly within: number;
  /** What the regression leaves; with instruments, its second stage. */
  readonly unexplained: number;
  /** Of the residuals. */
  readonly residual: number;
}

export type FeolsEstimation = WithinEstimation & {
  readonly squares: Squares;
  /** In a regression that exists for a test: the positions of the parameters that are tested. */
  readonly tested?: readonly number[];
  readonly stages?: Stages;
};

/** What the diagnostics of an instrumented fit rest on. */
export interface Stages {
  /** The regression of each instrumented column on the instruments, by its name. */
  first(): ReadonlyMap<string, FeolsEstimation>;
  /** Least squares, with the first stages' residuals as further columns. */
  control(): FeolsEstimation;
  /** Sargan's statistic, and how many more instruments there are than are needed. */
  sargan(): { statistic: number; df: number };
}

export function totalSquares(y: Float64Array, { weights, design, effects }: Sample): number {
  const mean = design.intercept || effects.length > 0 ? weightedMean(y, weights) : 0;
  let total = 0;
  for (let i = 0; i < y.length; i++) total += (y[i]! - mean) ** 2 * (weights ? weights[i]! : 1);
  return total;
}

/** `columns` are without their effects. With instruments they are those of the second stage, but the residuals are not. */
export function leastSquaresEstimation(
  sample: Sample,
  columns: readonly Float64Array[],
  { factor, coefficients, residuals }: LeastSquaresSolution,
  squares: Pick<Squares, "total" | "within">,
  call: Pick<Parts, "source"> & Pick<WithinEstimation, "refit">,
): FeolsEstimation {
  const { design, n, omitted, weights, count } = sample;
  const rank = factor.kept.length;
  const residualDf = residualDfOf(sample, rank);
  const rss = weightedSquares(residuals, weights);
  const regression = { design, factor, coefficients, n, omitted, dispersion: residualDf > 0 ? rss / residualDf : NaN };
  const logWeights = logWeightsOf(weights);
  const parts = withinParts({
    sample,
    regression,
    columns,
    family: "gaussian",
    link: "identity",
    hasLink: false,
    isDispersionFixed: false,
    residuals: {
      types: ["response", "pearson"],
      of: (type) => weighted(residuals.slice(), type === "pearson" ? weights : undefined),
      fitted: () => difference(sample.response(), residuals),
    },
    multipliers: () => weights?.map((weight, i) => weight * residuals[i]!) ?? residuals,
    weightedResiduals() {
      const pearson = weighted(residuals, weights);
      return { roots: weights?.map(Math.sqrt), deviance: pearson, pearson };
    },
  });
  return {
    ...parts,
    ...call,
    model: "a feols fit",
    squares: { ...squares, unexplained: factor.residualNorm ** 2, residual: rss },
    likelihood: {
      kind: "ml",
      value: normalLogLikelihood(rss, n, logWeights),
      parameterCount: rank + count.counted + 1,
      n,
    },
    deviance: withinDeviance(sample, rank, rss, {
      kind: "squares",
      value: rss,
      steps: (base, groups) => squaresInSteps(factor, base, groups),
    }),
  };
}
