const SPLITTER = 2 ** 27 + 1;

/** What rounding lost from `total = a + b` (Knuth's TwoSum). */
export function additionError(a: number, b: number, total: number): number {
  const share = total - a;
  return a - (total - share) + (b - share);
}

/** What rounding lost from `product = a * b` (Dekker 1971). NaN when a factor is above about 1e300. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** A running total plus its gathered rounding errors, which are meaningless once it is infinite. */
export function corrected(total: number, error: number): number {
  return Number.isFinite(error) ? total + error : total;
}

/** `(total + error) / divisor` with one rounding, so that the mean of equal values is that value. */
export function correctedQuotient(total: number, error: number, divisor: number): number {
  const quotient = corrected(total, error) / divisor;
  const product = quotient * divisor;
  return corrected(quotient, (total - product - productError(quotient, divisor, product) + error) / divisor);
}
