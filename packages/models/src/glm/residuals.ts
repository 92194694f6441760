import { type GlmProblem, Mean } from "@ogive/fit/internal";

/** The kinds of residual of a generalised linear model. */
export type ResidualType = "deviance" | "pearson" | "response" | "working";

export const RESIDUAL_TYPES: readonly ResidualType[] = ["deviance", "pearson", "response", "working"];

export function residualsAt(problem: GlmProblem, eta: Float64Array, type: ResidualType): Float64Array {
  const { y, weights, family, link } = problem;
  const mean = new Mean();
  const residuals = new Float64Array(y.length);
  for (let i = 0; i < y.length; i++) {
    link.invert(eta[i]!, mean);
    const weight = weights ? weights[i]! : 1;
    const raw = family.error(y[i]!, mean);
    if (type === "response" || type === "working") residuals[i] = type === "response" ? raw : raw / mean.slope;
    else if (weight === 0) continue;
    else if (type === "pearson") residuals[i] = raw * Math.sqrt(weight / family.variance(mean));
    else residuals[i] = Math.sign(raw) * Math.sqrt(Math.max(0, weight * family.unitDeviance(y[i]!, mean)));
  }
  return residuals;
}
