// The recursion of Levinson (1947) and Durbin (1960) between the coefficients of an autoregression and its partial
// autocorrelations. The process is stationary exactly when every partial autocorrelation is within (-1, 1).

/** Makes `coefficients` the autoregression of one order more, whose last coefficient is `partial`. */
export function extendAutoregression(coefficients: number[], partial: number): number[] {
  if (partial !== 0) mirror(coefficients, coefficients.length, -partial, 1);
  coefficients.push(partial);
  return coefficients;
}

export function coefficientsFromPartials(partials: readonly number[]): number[] {
  return partials.reduce<number[]>(extendAutoregression, []);
}

/** `undefined` if the process is not stationary. */
export function partialsFromCoefficients(coefficients: readonly number[]): number[] | undefined {
  const values = coefficients.slice();
  for (let last = values.length - 1; last >= 0; last--) {
    const partial = values[last]!;
    if (!(Math.abs(partial) < 1)) return undefined;
    if (partial !== 0) mirror(values, last, partial, (1 - partial) * (1 + partial));
  }
  return values;
}

/** Adds to each of the first `count` values a share of its mirror image, and divides. */
function mirror(values: number[], count: number, share: number, divisor: number): void {
  for (let i = 0, j = count - 1; i <= j; i++, j--) {
    const left = values[i]!;
    const right = values[j]!;
    values[i] = (left + share * right) / divisor;
    values[j] = (right + share * left) / divisor;
  }
}

/** What an autoregression predicts for `values[at]` from the values before it. */
export function autoregress(coefficients: readonly number[], values: ArrayLike<number>, at: number): number {
  let total = 0;
  // A term of 0 is passed over, so that a gap at its lag does no harm.
  for (let j = 0; j < coefficients.length; j++)
    if (coefficients[j] !== 0) total += coefficients[j]! * values[at - 1 - j]!;
  return total;
}
