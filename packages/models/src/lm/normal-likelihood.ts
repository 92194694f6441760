/** The sum of the logarithms of the positive weights. */
export function logWeightsOf(weights: Float64Array | undefined): number | undefined {
  return weights?.reduce((total, weight) => (weight > 0 ? total + Math.log(weight) : total), 0);
}

/** The log-likelihood of normal errors, at its maximum over their variance. */
export function normalLogLikelihood(rss: number, n: number, logWeights: number = 0): number {
  return (logWeights - n * (Math.log((2 * Math.PI * rss) / n) + 1)) / 2;
}
