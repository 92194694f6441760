import {
  countWeighted,
  type DevianceSteps,
  finished,
  type GlmProblem,
  invertAll,
  maximizeAfresh,
  Mean,
  type Peak,
  weightedMean,
} from "@ogive/fit/internal";
import { quoted } from "@ogive/numeric/internal";
import type { GlmResult } from "./solution.ts";

/** `undefined` for a quasi family. */
export function logLikelihoodAt(
  problem: GlmProblem,
  eta: Float64Array,
  deviance: number,
  trials?: Float64Array,
): number | undefined {
  const { y, weights, family, link } = problem;
  const { logLikelihood } = family;
  if (!logLikelihood) return undefined;
  // Single trials are fitted with certainty by the saturated model, so their deviance is all there is to it.
  if (family.range === "proportion" && !trials && isBinary(y)) return -deviance / 2;
  const n = countWeighted(weights, y.length);
  const totals = { deviance, n, totalWeight: weights?.reduce((sum, weight) => sum + weight, 0) ?? n };
  const mean = new Mean();
  let total = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight === 0) continue;
    link.invert(eta[i]!, mean);
    total += logLikelihood(y[i]!, mean, weight, trials ? trials[i]! : 1, totals);
  }
  return total;
}

function isBinary(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i]! * values[i]! !== values[i]) return false;
  return true;
}

/** The deviance of the model that has only the offset and, if the full model has one, an intercept. */
export function nullDevianceOf(problem: GlmProblem, intercept: boolean): number {
  const { y, weights, offset, family, link, columns } = problem;
  if (intercept && offset) {
    return devianceAt(maximizeAfresh({ ...problem, columns: columns.slice(0, 1) }));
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

/** NaN unless the search reached the top. */
export function devianceAt(peak: Peak | undefined): number {
  return peak?.outcome === "converged" || peak?.outcome === "separated" ? peak.deviance : NaN;
}

/** `fitPart` fits just those of the model's columns. */
export function devianceInSteps(
  { regression: { design, factor }, maximum, nullDeviance }: Pick<GlmResult, "regression" | "maximum" | "nullDeviance">,
  fitPart: (columns: readonly number[]) => Peak | undefined,
  base: readonly number[],
  groups: readonly (readonly number[])[],
): DevianceSteps {
  const remaining = Float64Array.from([base, ...groups], (_, count) => {
    const chosen = [base, ...groups.slice(0, count)].flat();
    const isNull = chosen.length === Number(design.intercept) && chosen.every((j) => j === 0);
    if (isNull) return nullDeviance;
    if (chosen.length === factor.kept.length) return maximum.deviance;
    const last = design.columns[chosen.at(-1) ?? 0]!;
    return finished(fitPart(chosen), `The model up to ${quoted(last.term ?? last.name)}`).deviance;
  });
  return { remaining, falls: remaining.slice(1).map((value, k) => Math.max(0, remaining[k]! - value)) };
}
