import {
  type DevianceSteps,
  type Estimation,
  finished,
  type GlmProblem,
  invertAll,
  maximizeAfresh,
  Mean,
  weightedMean,
} from "@ogive/fit/internal";
import { quoted } from "@ogive/numeric/internal";
import type { GlmSolution } from "./solution.ts";

export function likelihoodOf({
  problem,
  maximum,
  response: { trials },
  regression: { n },
}: GlmSolution): Estimation["likelihood"] {
  const { y, weights, family, link, columns } = problem;
  const { logLikelihood } = family;
  if (!logLikelihood) return { absent: "a quasi family has no likelihood" };
  const counts = { kind: "ml", parameterCount: columns.length + Number(!family.isDispersionFixed), n } as const;
  const { eta, deviance } = maximum;
  // Single trials are fitted with certainty by the saturated model, so their deviance is all there is to it.
  if (family.range === "proportion" && !trials && isBinary(y)) return { ...counts, value: -deviance / 2 };
  const totals = { deviance, n, totalWeight: weights?.reduce((sum, weight) => sum + weight, 0) ?? n };
  const mean = new Mean();
  let total = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight === 0) continue;
    link.invert(eta[i]!, mean);
    total += logLikelihood(y[i]!, mean, weight, trials ? trials[i]! : 1, totals);
  }
  return { ...counts, value: total };
}

function isBinary(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i]! * values[i]! !== values[i]) return false;
  return true;
}

/** The deviance of the model that has only the offset and, if the full model has one, an intercept. */
export function nullDevianceOf(problem: GlmProblem, intercept: boolean): number {
  const { y, weights, offset, family, link, columns } = problem;
  if (intercept && offset) {
    const alone = maximizeAfresh({ ...problem, columns: columns.slice(0, 1) });
    return alone?.outcome === "converged" || alone?.outcome === "separated" ? alone.deviance : NaN;
  }
  const means = intercept ? undefined : invertAll(link, offset ?? new Float64Array(y.length));
  const overall = intercept ? weightedMean(y, weights) : NaN;
  const mean = new Mean();
  let total = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    mean.set(means ? means[i]! : overall, 1);
    if (weight > 0) total += weight * family.unitDeviance(y[i]!, mean);
  }
  return total + 0;
}

export function devianceInSteps(
  { data, problem, maximum, nullDeviance }: GlmSolution,
  base: readonly number[],
  groups: readonly (readonly number[])[],
): DevianceSteps {
  const { design } = data;
  const remaining = Float64Array.from([base, ...groups], (_, count) => {
    const chosen = [base, ...groups.slice(0, count)].flat();
    const isNull = chosen.length === Number(design.intercept) && chosen.every((j) => j === 0);
    if (isNull) return nullDeviance;
    if (chosen.length === problem.columns.length) return maximum.deviance;
    const partial = maximizeAfresh({ ...problem, columns: chosen.map((j) => data.columns[j]!) });
    const last = design.columns[chosen.at(-1) ?? 0]!;
    return finished(partial, `The model up to ${quoted(last.term ?? last.name)}`).deviance;
  });
  return { remaining, falls: remaining.slice(1).map((value, k) => Math.max(0, remaining[k]! - value)) };
}
