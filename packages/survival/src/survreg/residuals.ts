import type { SurvregModel } from "./problem.ts";
import { logChance, rowTerms } from "./row-terms.ts";

export const RESIDUAL_TYPES = ["response", "deviance", "working"] as const;

/** As R defines them. A censored time stands for itself, and an interval for the prediction that makes it likeliest. */
export function residualsOf(
  { data, bounds, distribution }: SurvregModel,
  logScales: Float64Array,
  eta: Float64Array,
  type: string,
): Float64Array {
  const { law, isLog } = distribution;
  const terms = rowTerms(law, bounds, eta, logScales, data.strata.ids);
  return eta.map((predicted, i) => {
    if (type === "working") return -terms.byEta[i]! / terms.byEtaEta[i]!;
    const [lower, upper, logScale] = [bounds.lower[i]!, bounds.upper[i]!, logScales[data.strata.ids[i]!]!];
    const width = (upper - lower) / Math.exp(logScale);
    const isInterval = width > 0 && width < Infinity;
    const start = isInterval ? law.likeliestStart(width) : 0;
    if (type === "response") {
      const y = lower === -Infinity ? upper : lower - start * Math.exp(logScale);
      return isLog ? Math.exp(y) - Math.exp(predicted) : y - predicted;
    }
    const saturated =
      width === 0 ? law.logDensity(0) - logScale : isInterval ? logChance(law, start, start + width) : 0;
    return Math.sign(terms.byEta[i]!) * Math.sqrt(2 * Math.max(0, saturated - terms.value[i]!));
  });
}
