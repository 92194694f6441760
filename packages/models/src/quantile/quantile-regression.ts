import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  ALIAS_TOLERANCE,
  clusterColumns,
  countWeighted,
  difference,
  dropAliased,
  type FitCall,
  keptColumns,
  lacking,
  partsOfCall,
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { checkChoice, checkNumber, checkOptions, formatNumber, warn } from "@ogive/numeric/internal";
import { noErrors, ownErrors, partsOfLine } from "../line/line-estimation.ts";
import { Crossings } from "./crossing.ts";
import { bandwidth, kernelDensities, localDensities } from "./densities.ts";
import { quantileErrors } from "./inference.ts";
import type { QuantileRegressionOptions } from "./options.ts";
import { checkLoss, residualsAt } from "./problem.ts";
import { type QuantileEstimation, QuantileFit } from "./quantile-fit.ts";
import { type QuantileData, quantileSolver } from "./solver.ts";

const NAME = "quantileRegression";
const ERRORS = { nid: "from local densities (nid)", kernel: "from a kernel density (Powell)" };
const NOT_UNIQUE = "The solution is not unique: other coefficients have the same loss.";
/** Beyond this share of rows with no density, the errors are in doubt. */
const MANY = 0.1;

/**
 * Fits a quantile of the response, by default the median, as a linear function of the terms. As in `quantreg::rq`, the
 * solution is exact. If it is not the only one, `unique` is false and there is a warning.
 *
 * @example
 * const points = dataFrame({ x: [1, 2, 3, 4, 5, 6, 7], y: [3, 4, 8, 9, 10, 50, 15] });
 * quantileRegression("y ~ x", points).coefficients.col("estimate"); // => [1, 2]
 */
export function quantileRegression<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: QuantileRegressionOptions<ColumnName<K, S>> = {},
): QuantileFit<S> {
  return new QuantileFit(estimateQuantile({ formula, frame, options }));
}

function settingsOf(options: QuantileRegressionOptions) {
  checkOptions(options, ["tau", "se", "weights", "vcov", "contrasts", "tolerance", "onProgress", "onWarning"], NAME);
  if (Array.isArray(options.tau)) {
    throw new TypeError(
      "tau must be one number. Fit each quantile in turn, and set them side by side with modelTable.",
    );
  }
  return {
    tau: checkNumber(options.tau === undefined ? 0.5 : options.tau, "tau", { min: 1e-6, max: 0.999999 }),
    se: checkChoice(options.se ?? "nid", ["nid", "kernel"], "se"),
    tolerance: checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 }),
  };
}

/** The loss of the model with no terms. */
function nullLoss({ y, weights, intercept }: QuantileData, tau: number): number {
  const values = new Crossings(y.length);
  if (intercept) y.forEach((value, i) => values.add(i, value, weights?.[i] ?? 1));
  const centre = intercept ? y[values.first(tau * values.total)]! : 0;
  const departures = y.map((value, i) => (value - centre) * (weights?.[i] ?? 1));
  return checkLoss(departures, tau);
}

function doubtOfErrors(se: keyof typeof ERRORS, hasErrors: boolean, lacking: number, n: number): string | undefined {
  const advice = se === "nid" ? 'Try se: "kernel", or bootstrap.' : "Try bootstrap.";
  if (!hasErrors)
    return `There are no standard errors, since ties or too few rows hide the density at this quantile. ${advice}`;
  if (se === "kernel" || lacking <= MANY * n) return undefined;
  return `The standard errors are in doubt, since neighbouring quantiles meet or cross at ${lacking} of the ${n} rows. ${advice}`;
}

function estimateQuantile(call: FitCall<QuantileRegressionOptions>): QuantileEstimation {
  const { formula, frame, options } = call;
  const { tau, se, tolerance } = settingsOf(options);
  const data = modelData(formula, frame, { ...options, alsoRequired: clusterColumns(options.vcov) });
  const { design, offset, weights, omitted } = data;
  const y = data.finiteValues(numericResponse(design));
  const n = countWeighted(weights, data.length);
  const triangle = triangleOfColumns([...data.columns, new Float64Array(data.length)], weights?.map(Math.sign));
  const factor = dropAliased(triangle, n, tolerance);
  if (factor.kept.length === 0) throw new RangeError(`${NAME} needs an intercept, or a term that is not always 0.`);
  const columns = keptColumns(factor, data.columns);
  const problem = { columns, y: offset ? difference(y, offset) : y, weights, intercept: design.intercept };
  const solver = quantileSolver(problem, factor.r);
  let iteration = 0;
  function solve(at: number) {
    const line = solver.solve(at);
    options.onProgress?.({ iteration: ++iteration, objective: checkLoss(line.residuals, at) });
    return line;
  }

  const line = solve(tau);
  const [loss, unique, width] = [checkLoss(line.residuals, tau), line.isUnique(), bandwidth(tau, n)];
  const found =
    se === "nid"
      ? localDensities(solve(tau - width).heights(), solve(tau + width).heights(), width)
      : kernelDensities(line.residuals, tau, width);
  const [residuals, densities] = [residualsAt(problem, line.coefficients), new Float64Array(data.length)];
  let [logWeights, withoutDensity] = [0, 0];
  solver.used.forEach((row, i) => {
    residuals[row] = line.residuals[i]! / (weights?.[row] ?? 1);
    densities[row] = found[i]!;
    withoutDensity += Number(found[i] === 0);
    if (weights) logWeights += Math.log(weights[row]!);
  });
  const regression = { design, factor, coefficients: line.coefficients, dispersion: NaN, n, omitted };
  const errors = quantileErrors(regression, data, { tau, residuals, densities });
  const doubt = doubtOfErrors(se, errors !== undefined, withoutDensity, n);
  if (!unique) warn(options, "not-unique", NOT_UNIQUE);
  if (doubt) warn(options, "no-density", doubt);

  const caution = [!unique && NOT_UNIQUE, doubt].filter(Boolean).join(" ") || undefined;
  const logLik = logWeights + n * (Math.log((tau * (1 - tau) * n) / loss) - 1);
  const estimation: QuantileEstimation = {
    model: `a quantile regression with tau = ${formatNumber(tau)}`,
    setting: `Quantile regression with tau = ${formatNumber(tau)}.`,
    ...partsOfLine(regression, data, y, residuals),
    ...partsOfCall(estimateQuantile, call, data),
    ...lacking(["influence"], "a row pulls on it by its side of the line alone, and has no leverage"),
    likelihood: { kind: "ml", value: logLik, parameterCount: columns.length, n },
    uncertainty: ownErrors(errors?.uncertainty ?? noErrors(regression), ERRORS[se]),
    sandwich: errors?.sandwich ?? { absent: "ties or too few rows hide the density at its quantile" },
    findings: { tau, loss, pseudoRSquared: Math.max(0, 1 - loss / nullLoss(problem, tau)), unique, caution },
  };
  return withCovariance(estimation, options);
}
