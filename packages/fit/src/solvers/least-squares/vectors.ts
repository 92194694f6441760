// Loops over whole columns. Each is a function of its own, so that it is compiled once and stays fast.

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < result.length; i++) result[i] = a[i]! - b[i]!;
  return result;
}

export function sumOfSquares(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]! * values[i]!;
  return total;
}

export function innerProduct(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

/** The greatest absolute value. */
export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]!));
  return most;
}

/** Adds `multiple` times `values` to `target`. */
export function addMultiple(target: Float64Array, multiple: number, values: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i]! += multiple * values[i]!;
}

/** Writes the products of `a` and `b` to the start of `target`, and returns it. */
export function multiplyInto(target: Float64Array, a: Float64Array, b: Float64Array): Float64Array {
  for (let i = 0; i < a.length; i++) target[i] = a[i]! * b[i]!;
  return target;
}

/** Writes `values` less `amount` to the start of `target`. */
export function shiftInto(target: Float64Array, values: Float64Array, amount: number): void {
  for (let i = 0; i < values.length; i++) target[i] = values[i]! - amount;
}

/** Residuals on the scale of a row of weight 1. Without weights, the residuals themselves. */
export function weighted(residuals: Float64Array, weights: Float64Array | undefined): Float64Array {
  return weights ? residuals.map((residual, i) => residual * Math.sqrt(weights[i]!)) : residuals;
}
