// One pass over the rows. The two commonest models have loops of their own, which need one exponential for each row.
import { type GlmProblem, Mean } from "@ogive/fit/internal";

/** What the rows say at some linear predictors. A row out of range has an infinite deviance, and 0 for the rest. */
export interface RowFit {
  /** The total of each group of rows. */
  readonly deviances: Float64Array;
  /** The derivatives of the log-likelihood by the linear predictor. */
  readonly scores: Float64Array;
  /** The expected information. */
  readonly weights: Float64Array;
}

/** `codes` give each row's group. With no room for `deviances`, they are not worked out. */
export function anyRows(
  problem: GlmProblem,
  dispersion: number,
  eta: Float64Array,
  codes: Int32Array,
  fit: RowFit,
): void {
  const { y, weights: prior, family, link } = problem;
  const { deviances, scores, weights } = fit;
  const mean = new Mean();
  for (let i = 0; i < y.length; i++) {
    const weight = (prior ? prior[i]! : 1) / dispersion;
    if (weight === 0) continue;
    link.invert(eta[i]!, mean);
    const variance = family.variance(mean);
    const isInRange = variance > 0 && variance < Infinity;
    if (deviances.length > 0) deviances[codes[i]!]! += isInRange ? weight * family.unitDeviance(y[i]!, mean) : Infinity;
    if (!isInRange) continue;
    const factor = weight * (mean.slope / variance);
    scores[i] = factor * family.error(y[i]!, mean);
    weights[i] = factor * mean.slope;
  }
}

/** Single trials with the logit link. Their odds are multiplied up, so that a logarithm is seldom needed. */
export function logisticRows(
  y: Float64Array,
  eta: Float64Array,
  codes: Int32Array,
  { deviances, scores, weights }: RowFit,
): void {
  const products = new Float64Array(deviances.length).fill(1);
  for (let i = 0; i < y.length; i++) {
    const sign = 2 * y[i]! - 1;
    const logOdds = -sign * eta[i]!;
    const odds = Math.exp(logOdds > 300 ? 300 : logOdds);
    const right = 1 / (1 + odds);
    scores[i] = sign * odds * right;
    weights[i] = odds * right * right;
    const group = codes[i]!;
    if ((products[group]! *= 1 + odds) < 1e100) continue;
    deviances[group]! += 2 * (Math.log(products[group]!) + Math.max(0, logOdds - 300));
    products[group] = 1;
  }
  for (let group = 0; group < products.length; group++) deviances[group]! += 2 * Math.log(products[group]!);
}

/** Unweighted counts with the log link. `logs` are those of the counts, with 0 for a count of 0. */
export function poissonRows(
  y: Float64Array,
  logs: Float64Array,
  eta: Float64Array,
  codes: Int32Array,
  fit: RowFit,
): void {
  const { deviances, scores, weights } = fit;
  for (let i = 0; i < y.length; i++) {
    const mean = Math.exp(eta[i]!);
    weights[i] = mean;
    scores[i] = y[i]! - mean;
    deviances[codes[i]!]! += 2 * (y[i]! * (logs[i]! - eta[i]!) - scores[i]!);
  }
}
