import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, tableOf, vectorNamed } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import {
  clusterColumns,
  combineColumns,
  firstStep,
  type FitCall,
  keptColumns,
  LINKS,
  partsOfCall,
  settle,
  withCovariance,
} from "@ogive/fit/internal";
import { checkFrame, type Formula, modelData } from "@ogive/formula/internal";
import { rowMajorCopy } from "@ogive/linalg/internal";
import { cbind, readResponse } from "@ogive/models/internal";
import { quoted, warn } from "@ogive/numeric/internal";
import { type Clusters, clustersOf, isUneven } from "./clusters.ts";
import { type GeeEstimation, geeEstimation } from "./estimation.ts";
import { GeeFit } from "./gee-fit.ts";
import { type GeeCorrelation, type GeeOptions, geeSettings, type GeeSettings } from "./options.ts";
import { type Root, solveEquations } from "./solve.ts";
import { independence } from "./working-correlation.ts";

const SEPARATION =
  "Separation: some responses are predicted perfectly, so the fit did not converge. " +
  "The coefficients without a standard error have no finite estimate.";

/**
 * Fits a population-averaged model to clustered or repeated rows by generalised estimating equations, as
 * `geepack::geeglm` does. The working correlation is exchangeable by default, and the standard errors are robust to its
 * being wrong. The rows may be in any order, and a count need not be whole.
 *
 * @example
 * const visits = dataFrame({ who: [1, 1, 2, 2, 3, 3], after: [0, 1, 0, 1, 0, 1], y: [1, 3, 4, 5, 5, 8] });
 * const fit = gee("y ~ after", visits, { id: "who" });
 * fit.coef("after").estimate; // => 2
 * fit.workingCorrelation; // => 0.9063
 */
export function gee<F extends string, S, K extends string = string, C extends GeeCorrelation = "exchangeable">(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: GeeOptions<ColumnName<K, S>, C>,
): GeeFit<S, C> {
  return new GeeFit(estimateGee({ formula, frame, options }));
}

function estimateGee(call: FitCall<GeeOptions>): GeeEstimation {
  const { formula, frame, options } = call;
  const asked = geeSettings(options);
  const { id, time, family, link, tolerance } = asked;
  checkFrame(frame);
  for (const name of [id, options.time ?? id]) vectorNamed(tableOf(frame), name);
  const alsoRequired = [id, ...(time === undefined ? [] : [time]), ...clusterColumns(options.vcov)];
  const data = modelData(formula, frame, { ...options, alsoRequired, kinds: { calls: { cbind } } });
  const { design, columns, offset, omitted } = data;
  // Only the mean and the variance are modelled, so neither counts nor weighted successes need be whole.
  const name = family.name === "binomial" ? "quasibinomial" : family.name;
  const { y, weights, success } = readResponse(data, { ...family, name }, true);
  const clusters = clustersOf({ ...data, weights }, asked);
  const n = clusters.order.length;

  const whole = {
    columns,
    offset,
    y,
    weights,
    family,
    link: LINKS[link],
    maxIterations: Math.max(100, asked.maxIterations),
  };
  const first = firstStep(whole, tolerance);
  const problem = { ...whole, columns: keptColumns(first.factor, columns) };
  const rank = problem.columns.length;
  if (n <= rank) throw new RangeError(`gee needs more rows than coefficients, but has ${n} and ${rank}.`);
  const { maximum, separation } = settle(problem, first.coefficients);
  const isIndependent = separation || clusters.largest === 1;
  const settings: GeeSettings = isIndependent ? { ...asked, correlation: "independence" } : asked;
  const root: Root = separation
    ? {
        ...maximum,
        r: rowMajorCopy(maximum.r),
        effects: first.factor.effects,
        working: independence(n),
        dispersion: maximum.pearsonSquares / n,
      }
    : solveEquations(problem, clusters, maximum.coefficients, settings);

  const { coefficients, dispersion, working, iterations } = root;
  const remarks = remarksOn(asked, clusters, rank, separation !== undefined);
  for (const [code, message] of remarks) warn(options, code, message);
  const solution = {
    regression: { design, factor: { ...first.factor, r: root.r }, coefficients, dispersion, n, omitted },
    eta: combineColumns(problem.columns, coefficients, offset, new Float64Array(y.length)),
    cautions: remarks.map(([, message]) => message),
    isMatrix: asked.correlation === "unstructured",
    ...{ family: family.name, link, separation, settings, data, problem, clusters, working, iterations, success },
  };
  const estimation = geeEstimation(solution, partsOfCall(estimateGee, call, data));
  if (options.vcov !== undefined) return withCovariance(estimation, options);
  // A refit may have another id, so it must not inherit these clusters.
  return { ...withCovariance(estimation, { ...options, vcov: { cluster: id } }), refit: estimation.refit };
}

function remarksOn(asked: GeeSettings, clusters: Clusters, rank: number, isSeparated: boolean): [string, string][] {
  const { id, time, correlation } = asked;
  const remarks: [code: string, message: string][] = [];
  const hasCorrelation = correlation !== "independence";
  if (isSeparated) {
    const rest = hasCorrelation ? " No correlation can be estimated, so the working one is independence." : "";
    remarks.push(["separation", SEPARATION + rest]);
  } else if (hasCorrelation && clusters.largest === 1) {
    remarks.push(["no-pairs", `No two rows have the same ${quoted(id)}, so the working correlation is independence.`]);
  } else if (correlation === "ar1" && isUneven(clusters.times!)) {
    const advice = "To count a time at which there are no rows, make it a categorical with that level.";
    remarks.push([
      "uneven-times",
      `The times in ${quoted(time!)} are unevenly spaced, but each is counted as one step. ${advice}`,
    ]);
  }
  if (clusters.count <= rank) {
    const problem = `${counted(clusters.count, "cluster")} are too few for ${counted(rank, "coefficient")}`;
    remarks.push(["few-clusters", `${problem}: robust standard errors will be too small.`]);
  }
  return remarks;
}
