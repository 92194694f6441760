import { climb, type Peak, runLater, settleOn } from "@ogive/fit/internal";
import type { GlmModel, GlmOptions } from "@ogive/models";
import { cbind, devianceAt, glmResult, glmSettings, glmWithoutRows, keptStart } from "@ogive/models/internal";
import type { Fetch } from "../../frame/fetch.ts";
import type { Relation } from "../../query/relation.ts";
import { Scope } from "../../query/scope.ts";
import { checkModelOptions, modelRows, type RemoteLmOptions } from "../model-rows.ts";
import { aggregates } from "../moments.ts";
import { FAMILIES_SQL, logLikelihoodAtOne } from "./families.ts";
import { LINKS_SQL, meanSql } from "./links.ts";
import { type Problem, readProblem, withColumns } from "./problem.ts";
import { firstStep, scoringOf } from "./scoring.ts";
import { devianceCall, predictorAt, workingRow } from "./working-model.ts";

/** The options of a remote frame's `glm`. With a proportion as the response, `weights` are the numbers of trials. */
export interface RemoteGlmOptions<N extends string = string>
  extends RemoteLmOptions<N>, Pick<GlmOptions, "family" | "link" | "start" | "maxIterations" | "tolerance"> {}

export async function glm(
  fetch: Fetch,
  relation: Relation,
  formula: string,
  options: RemoteGlmOptions,
): Promise<GlmModel> {
  checkModelOptions(options, ["family", "link", "start", "maxIterations", "tolerance"], "glm");
  const settings = glmSettings(options);
  const model = await modelRows(fetch, relation, formula, options, { cbind });
  const whole = await readProblem(fetch, model, settings);
  const { factor, coefficients } = await firstStep(whole);
  const problem = withColumns(whole, factor.kept);
  const given = keptStart(options.start, model.design, factor);
  const { maximum, separation } = await runLater(settleOn(scoringOf(problem), coefficients, given));

  const { design, omitted } = model;
  const { n, success } = problem;
  const nullDeviance = await nullDevianceOf(problem, design.intercept);
  const result = glmResult(
    settings,
    { design, factor, n, omitted, maximum, separation, nullDeviance, success },
    options,
  );
  return glmWithoutRows(result, await logLikelihoodAt(problem, maximum));
}

/** The deviance of the model that has only the offset and, if the full model has one, an intercept. */
async function nullDevianceOf(problem: Problem, intercept: boolean): Promise<number> {
  const { fetch, rows, offset, link, meanResponse, n } = problem;
  if (intercept && offset) {
    const alone = withColumns(problem, [0]);
    return devianceAt(await runLater(climb(scoringOf(alone), (await firstStep(alone)).coefficients)));
  }
  const scope = new Scope(rows);
  const { double } = scope.dialect;
  const mean = intercept
    ? meanSql(scope, double(meanResponse), double(1))
    : LINKS_SQL[link].invert(scope, offset ?? double(0));
  const calls = [`count(${mean.value})`, devianceCall(scope, problem, mean)];
  const [withMean, deviance] = await aggregates(fetch, scope.close(rows), calls);
  return withMean === n ? deviance! + 0 : NaN;
}

/** `undefined` for a quasi family. */
async function logLikelihoodAt(problem: Problem, { coefficients, deviance }: Peak): Promise<number | undefined> {
  const { fetch, rows, family, n, totalWeight } = problem;
  if (!family.logLikelihood) return undefined;
  const atOne = family.isDispersionFixed ? 0 : logLikelihoodAtOne(family.logLikelihood, { deviance, n, totalWeight });
  // That of an exact fit has no bound.
  if (!Number.isFinite(atOne)) return atOne;
  const scope = new Scope(rows);
  const { mean } = workingRow(scope, problem, predictorAt(scope, problem, coefficients));
  const call = `sum(${FAMILIES_SQL[family.name].logLikelihood(scope, problem, mean, atOne)})`;
  return (await aggregates(fetch, scope.close(rows), [call]))[0];
}
