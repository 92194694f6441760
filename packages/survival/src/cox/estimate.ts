import { type FitCall, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import { checkFollowUp, tiedAndOrdered } from "@ogive/stats/internal";
import { type SurvivalData, survivalData } from "../formula/survival-data.ts";
import { MODEL_OPTIONS, type SurvivalModelOptions } from "../options.ts";
import { type PartialEstimation, partialEstimation } from "../partial/estimation.ts";
import { eventTimesOf, type OrderedSubjects } from "../partial/event-times.ts";
import { solvePartial } from "../partial/solve.ts";
import { type Concordance, concordanceOf } from "./concordance.ts";

/** Options of {@link coxph}. As in R, `weights` with fractions make `vcov` `"HC0"` by default. */
export interface CoxOptions<N extends string = string> extends SurvivalModelOptions<N> {
  /** The approximation for tied times. Default `"efron"`; SAS and Stata use `"breslow"`. */
  ties?: "efron" | "breslow";
}

export type CoxEstimation = PartialEstimation & { concordance(): Concordance };

export function estimateCox(call: FitCall<CoxOptions>): CoxEstimation {
  const { options } = call;
  checkOptions(options, ["ties", ...MODEL_OPTIONS], "coxph");
  const isEfron = checkChoice(options.ties ?? "efron", ["efron", "breslow"], "ties") === "efron";
  const data = survivalData(call, { types: ["right", "counting"], absorbsIntercept: true });
  const subjects = subjectsOf(data);
  const events = eventTimesOf(subjects, data.strata);
  const solution = solvePartial({ data, subjects, events, runs: [events], isEfron }, options, "The Cox model");
  const estimation = partialEstimation(solution, {
    model: isEfron ? "a Cox model" : "a Cox model with Breslow's ties",
    ratio: "Hazard ratio",
    scores: () => solution.columns.map(({ values }) => solution.likelihood().scoreResiduals(values)),
    ...partsOfCall(estimateCox, call, data),
  });
  let found: Concordance | undefined;
  const whole = { ...estimation, concordance: () => (found ??= concordanceOf(events, solution.predictors)) };
  if (options.vcov !== undefined || (data.weights?.every(Number.isInteger) ?? true))
    return withCovariance(whole, options);
  // A refit with other weights makes its own choice.
  return { ...withCovariance(whole, { ...options, vcov: "HC0" }), refit: whole.refit };
}

function subjectsOf({ type, response, weights, rows }: SurvivalData): OrderedSubjects {
  const times = tiedAndOrdered(response.at(-2)!, type === "counting" ? response[0] : undefined);
  if (times.start) checkFollowUp(times.start, times.time, rows);
  return { ...times, event: response.at(-1)!, weights };
}
