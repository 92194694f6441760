/** How many rows take part in a fit, which must be some. */
export function countWeighted(weights: Float64Array | undefined, length: number): number {
  const count = weights ? weights.reduce((total, weight) => total + Number(weight > 0), 0) : length;
  if (count === 0) throw new RangeError("Every row has a weight of 0, so there is nothing to fit.");
  return count;
}

/** Summed as deviations from one of the values, so that it is exact when they are all equal. */
export function weightedMean(y: Float64Array, weights: Float64Array | undefined): number {
  const anchor = y[weights?.findIndex((weight) => weight > 0) ?? 0]!;
  let total = 0;
  let weight = 0;
  for (let i = 0; i < y.length; i++) {
    const share = weights ? weights[i]! : 1;
    total += share * (y[i]! - anchor);
    weight += share;
  }
  return anchor + total / weight;
}
