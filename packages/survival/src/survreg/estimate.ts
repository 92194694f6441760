import {
  breadOf,
  combineCoefficients,
  combineColumns,
  type Estimation,
  estimatesOf,
  type FitCall,
  keptColumns,
  lacking,
  linearPredicted,
  maximizeLikelihood,
  type Parts,
  partsOfCall,
  partsOfMaximum,
  predictLinear,
  type Regression,
  withCovariance,
} from "@ogive/fit/internal";
import { type MatrixRows, newMatrixRows } from "@ogive/formula/internal";
import { checkNumber, checkOptions, formatNumber, quoted, warn } from "@ogive/numeric/internal";
import { survivalData } from "../formula/survival-data.ts";
import { MODEL_OPTIONS, NO_FINITE_ESTIMATE, searchOf, type SurvivalModelOptions } from "../options.ts";
import { boundsOf } from "./bounds.ts";
import { distributionNamed, type SurvregDistribution } from "./distributions.ts";
import { type SurvregModel, survregProblem } from "./problem.ts";
import { RESIDUAL_TYPES, residualsOf } from "./residuals.ts";
import { rowTerms } from "./row-terms.ts";

/** Options of {@link survreg}. */
export interface SurvregOptions<N extends string = string> extends SurvivalModelOptions<N> {
  /** Default `"weibull"`. R's spellings `"lognormal"` and `"loglogistic"` are understood. */
  distribution?: SurvregDistribution | "lognormal" | "loglogistic";
  /** Holds the scale at this value. By default it is estimated, except that the exponential's is 1. */
  scale?: number;
}

export interface SurvregSolution extends SurvregModel {
  readonly regression: Regression;
  /** One for each stratum. */
  readonly logScales: Float64Array;
  readonly events: number;
  readonly iterations: number;
}

export type SurvregEstimation = Estimation &
  Pick<Parts, "design" | "source" | "residuals" | "uncertainty" | "deviance"> & { readonly solution: SurvregSolution };

const MOST_SCALES = 1000;

export function estimateSurvreg(call: FitCall<SurvregOptions>): SurvregEstimation {
  const { options } = call;
  checkOptions(options, ["distribution", "scale", ...MODEL_OPTIONS], "survreg");
  const { model, events } = modelOf(call);
  const { data, bounds, distribution, fixedScale } = model;
  const { design, n, omitted, columns, offset, weights, strata } = data;
  const { problem, factor } = survregProblem(model, searchOf(options));
  const maximum = maximizeLikelihood(problem, `The ${distribution.words} model`);
  if (maximum.runaway.size > 0) warn(options, "separation", NO_FINITE_ESTIMATE);

  const [rank, size] = [factor.kept.length, maximum.estimates.length];
  const regression = { design, factor, coefficients: maximum.estimates.slice(0, rank), dispersion: 1, n, omitted };
  const logScales = size > rank ? maximum.estimates.slice(rank) : Float64Array.of(Math.log(fixedScale!));
  const estimates = estimatesOf(regression);
  const names =
    size > rank ? strata.labels.map((label) => (data.blocks.length > 0 ? `Log(scale):${label}` : "Log(scale)")) : [];
  const parameters = [
    ...estimates.parameters,
    ...names.map((name) => ({ name, term: null, auxiliary: true, aliased: false })),
  ];
  const kept = keptColumns(factor, columns);
  const eta = combineColumns(kept, regression.coefficients, offset, new Float64Array(data.length));
  const solution = { ...model, regression, logScales, events, iterations: maximum.iterations };
  const held = options.scale === undefined ? "" : ` with a scale of ${formatNumber(fixedScale!)}`;

  const estimation: SurvregEstimation = {
    model: `a survreg with the ${distribution.words} distribution${held}`,
    ratio: distribution.isLog ? "Time ratio" : undefined,
    ...estimates,
    events,
    parameters,
    independent: (chosen) => [
      ...estimates.independent!(chosen.filter((j) => j < columns.length)),
      ...chosen.filter((j) => j >= columns.length),
    ],
    ...partsOfMaximum({ problem, maximum, parameters, residualDf: n - size }),
    ...partsOfCall(estimateSurvreg, call, data),
    solution,
    design,
    observations: { response: data.response, columns, offset, weights },
    likelihood: { kind: "ml", value: maximum.value, parameterCount: size, n },
    sandwich() {
      const terms = rowTerms(distribution.law, bounds, eta, logScales, strata.ids);
      const weigh = (score: number, i: number) => (weights?.[i] === 0 ? 0 : score * (weights?.[i] ?? 1));
      const slopes = kept.map((column) => column.map((x, i) => weigh(x * terms.byEta[i]!, i)));
      const scales = names.map((_, s) => terms.byScale.map((score, i) => (strata.ids[i] === s ? weigh(score, i) : 0)));
      return { scores: [...slopes, ...scales], ...breadOf(maximum) };
    },
    predictor: predictorOf(
      solution,
      names.length,
      [...maximum.runaway].flatMap((k) => factor.kept[k] ?? []),
    ),
    residuals: {
      types: RESIDUAL_TYPES,
      of: (type) => residualsOf(model, logScales, eta, type),
      fitted: (scale) => (scale === "response" && distribution.isLog ? eta.map(Math.exp) : eta.slice()),
    },
    ...lacking(["influence"], "a censored row has no leverage"),
  };
  return withCovariance(estimation, options);
}

function modelOf(call: FitCall<SurvregOptions>): { model: SurvregModel; events: number } {
  const { scale } = call.options;
  const distribution = distributionNamed(call.options.distribution ?? "weibull");
  const isExponential = distribution.name === "exponential";
  if (isExponential && scale !== undefined)
    throw new TypeError('The exponential\'s scale is 1. For another, use "weibull".');
  const fixedScale = isExponential
    ? 1
    : scale === undefined
      ? undefined
      : checkNumber(scale, "scale", { above: 0, below: Infinity });
  const data = survivalData(call, { types: ["right", "left", "interval2"], absorbsIntercept: false });
  const { strata, weights } = data;
  if (fixedScale !== undefined && data.blocks.length > 0)
    throw new TypeError("strata() gives each stratum a scale, so the scale cannot be fixed.");
  if (strata.count > MOST_SCALES) throw new RangeError(`survreg may have ${MOST_SCALES} strata, not ${strata.count}.`);
  const bounds = boundsOf(data, distribution);
  const counts = new Int32Array(strata.count);
  const seen = data.type === "left" ? bounds.lower : bounds.upper;
  seen.forEach((end, i) => Number.isFinite(end) && weights?.[i] !== 0 && counts[strata.ids[i]!]!++);
  const empty = counts.indexOf(0);
  if (empty >= 0) {
    const where = data.blocks.length > 0 ? `the stratum ${quoted(strata.labels[empty]!)} has` : "the rows used have";
    throw new RangeError(`survreg needs events, but ${where} none.`);
  }
  return { model: { data, bounds, distribution, fixedScale }, events: counts.reduce((total, count) => total + count) };
}

/** The rows with a column of zeros for each log scale, on which a linear predictor does not depend. */
function withScaleColumns(rows: MatrixRows, count: number): MatrixRows {
  return { ...rows, columns: [...rows.columns, ...new Array<Float64Array>(count).fill(new Float64Array(rows.length))] };
}

function predictorOf(
  { regression, distribution }: SurvregSolution,
  scaleCount: number,
  runaway: readonly number[],
): Parts["predictor"] {
  const { design } = regression;
  return {
    ...(distribution.isLog && {
      inverseLink: (eta: Float64Array) => ({ means: eta.map(Math.exp), slopes: eta.map(Math.exp) }),
    }),
    combine: (contrast) =>
      runaway.length > 0 ? NaN : combineCoefficients(regression, contrast.subarray(0, design.columns.length)),
    at(table, options) {
      const rows = newMatrixRows({ ...design, blocks: [] }, table);
      const eta = predictLinear(regression, rows, options);
      for (const j of runaway) rows.columns[j]!.forEach((x, i) => x && (eta[i] = NaN));
      const times = distribution.isLog && options.scale === "response" ? eta.map(Math.exp) : undefined;
      return [linearPredicted(withScaleColumns(rows, scaleCount), times ?? eta, times)];
    },
  };
}
