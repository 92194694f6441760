/** A working correlation R = (W'W)⁻¹ of all the rows, in the order of their clusters. */
export interface WorkingCorrelation {
  /** One correlation, or for an unstructured one the row-major matrix over the occasions. */
  readonly value: number | Float64Array;
  /** Why the estimate is no valid correlation, as a clause. R is then a valid one that is nearer to independence. */
  readonly fault?: string | undefined;
  /** Overwrites the values with W times them, which are uncorrelated. */
  whiten(values: Float64Array): Float64Array;
  /** Overwrites the values with W' times them. */
  whitenBack(values: Float64Array): Float64Array;
  /** The diagonal of R⁻¹. */
  precisions(): Float64Array;
}

/**
 * Fits a correlation to the products of pairs of residuals by least squares, each pair weighted by the product of its
 * prior weights (Yan and Fine 2004). It is given each row's weight times its residual, whose weighted mean square is 1.
 */
export type CorrelationEstimator = (weightedResiduals: Float64Array) => WorkingCorrelation;

/** A correlation this close to its bound makes R singular, to the precision that residuals have. */
export const SINGULAR = 1e-9;

export function independence(length: number): WorkingCorrelation {
  const same = (values: Float64Array) => values;
  return { value: 0, whiten: same, whitenBack: same, precisions: () => new Float64Array(length).fill(1) };
}
