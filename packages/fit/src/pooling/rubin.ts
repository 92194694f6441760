import { meanOf, varianceOf } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { contrastsDf } from "../inference/uncertainty.ts";
import { rankOf } from "../inference/terms.ts";

export interface PooledNumber {
  readonly estimate: number;
  readonly variance: number;
  readonly df: number;
  /** How much larger the variance is for the missing values, as a share of what it would have been. */
  readonly relativeIncrease: number;
  /** The fraction of missing information. */
  readonly fraction: number;
}

/** As in mice, the share of the variance that is between imputations counts as at least this in the degrees of freedom. */
const LEAST_SHARE = 1e-4;

/** Rubin's (1987) rules for one number, with Barnard and Rubin's (1999) degrees of freedom. */
export function poolNumber(estimates: Float64Array, variances: Float64Array, completeDf: number): PooledNumber {
  const m = estimates.length;
  const [within, between] = [meanOf(variances), (1 + 1 / m) * varianceOf(estimates)];
  const share = Math.max(between / (within + between) || 0, LEAST_SHARE);
  const df = 1 / (share ** 2 / (m - 1) + 1 / (observedDf(completeDf) * (1 - share)));
  const relativeIncrease = between / within;
  const fraction = (relativeIncrease + 2 / (df + 3)) / (relativeIncrease + 1);
  return { estimate: meanOf(estimates), variance: within + between, df, relativeIncrease, fraction };
}

/** The most degrees of freedom that pooling can leave. */
export function observedDf(completeDf: number): number {
  return completeDf === Infinity ? Infinity : (completeDf * (completeDf + 1)) / (completeDf + 3);
}

/** What a test of these contrasts would have with no value missing. As in mice, a z test counts its residual degrees of freedom. */
export function completeDf(fit: Estimation, contrasts: readonly Float64Array[]): number {
  const df = contrastsDf(needPart(fit, "uncertainty", "pool"), contrasts);
  if (df !== Infinity) return df;
  const likelihood = partOf(fit, "likelihood");
  const residualDf =
    likelihood?.kind === "partial"
      ? likelihood.n - likelihood.parameterCount
      : (partOf(fit, "deviance")?.residualDf ?? fit.n - rankOf(fit));
  return residualDf > 0 ? residualDf : Infinity;
}
