import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { clusterColumns, countWeighted, type FitCall, LINKS, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { type Formula, modelData } from "@ogive/formula/internal";
import { checkOptions, warn } from "@ogive/numeric/internal";
import { cbind } from "../glm/cbind.ts";
import { glmSettings } from "../glm/options.ts";
import { readResponse } from "../glm/response.ts";
import { NO_OVERDISPERSION } from "../glm/solution.ts";
import { type GamEstimation, gamEstimation } from "./estimation.ts";
import { gamData } from "./gam-data.ts";
import { GamFit } from "./gam-fit.ts";
import { checkKnotsUsed, type GamOptions, readKnots } from "./options.ts";
import { smoothKind, type SmoothTerm } from "./smooth-term.ts";
import { gamSolution } from "./solution.ts";
import { SEPARATED, solveGam } from "./solve.ts";

/**
 * Fits a generalised additive model: a `glm` whose formula may have smooth terms, as R's `mgcv::gam` does with
 * `method = "REML"`. `s(x)` is a thin plate regression spline, and `s(x, z)` a surface. `s` takes `k`, the size of the
 * basis (10, or 30 for a surface); `bs`, which is `"tp"`, `"cr"` (cubic) or `"cc"` (cyclic); `by`, for a curve in each
 * category or a coefficient that varies; and `fx = TRUE` for no penalty.
 *
 * @example
 * const fit = gam("mpg ~ s(hp) + am", await datasets.load("mtcars"));
 * fit.smooths.col("edf"); // => [2.58]
 */
export function gam<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: GamOptions<ColumnName<K, S>> = {},
): GamFit<S> {
  return new GamFit(estimateGam({ formula, frame, options }));
}

/** A refit may have dropped a smooth whose `inherited` knots it is given. */
function estimateGam(call: FitCall<GamOptions>, inherited?: ReadonlyMap<string, unknown>): GamEstimation {
  const { formula, frame, options } = call;
  checkOptions(
    options,
    [
      "family",
      "link",
      "weights",
      "knots",
      "vcov",
      "contrasts",
      "maxIterations",
      "tolerance",
      "onProgress",
      "onWarning",
    ],
    "gam",
  );
  const { family, link, maxIterations, tolerance } = glmSettings(options, true);
  const { onProgress } = options;
  const hasTheta = options.family === "negativeBinomial";
  const knots = readKnots(options.knots);
  const terms: SmoothTerm[] = [];
  const kinds = { calls: { cbind, s: smoothKind(terms) } };
  const plain = modelData(formula, frame, { ...options, alsoRequired: clusterColumns(options.vcov), kinds });
  checkKnotsUsed(
    [...knots.keys()].filter((name) => !inherited?.has(name)),
    terms,
  );
  const response = readResponse(plain, hasTheta ? { ...family, name: "negativeBinomial" } : family);
  const { y, weights } = response;
  const n = countWeighted(weights, plain.length);
  const data = gamData(plain, terms, knots);

  const rows = { y, weights, offset: data.offset, n, family, link: LINKS[link], linkName: link, maxIterations };
  const search = solveGam(data, hasTheta ? { ...rows, theta: Infinity } : rows, { tolerance, hasTheta, onProgress });
  if (search.separation) warn(options, "separation", SEPARATED);
  else if (search.problem.theta === Infinity) warn(options, "no-overdispersion", NO_OVERDISPERSION);
  const repeated = { ...call, options: { ...options, knots: Object.fromEntries(knots) } };
  const parts = partsOfCall((next: FitCall<GamOptions>) => estimateGam(next, knots), repeated, data);
  return withCovariance(gamEstimation(gamSolution(data, response, search), parts), options);
}
