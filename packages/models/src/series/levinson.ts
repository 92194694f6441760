// The recursion of Levinson (1947) and Durbin (1960) between the coefficients of an autoregression and its partial
// autocorrelations. The process is stationary exactly when every partial autocorrelation is within (-1, 1).

/** The autoregression of one order more, whose last coefficient is `partial`. */
export function extendAutoregression(coefficients: readonly number[], partial: number): number[] {
  return [...coefficients.map((value, j) => value - partial * coefficients.at(-1 - j)!), partial];
}

export function coefficientsFromPartials(partials: readonly number[]): number[] {
  return partials.reduce<number[]>(extendAutoregression, []);
}

/** `undefined` if the process is not stationary. */
export function partialsFromCoefficients(coefficients: readonly number[]): number[] | undefined {
  const partials: number[] = [];
  for (let current = coefficients; current.length > 0;) {
    const partial = current.at(-1)!;
    if (!(Math.abs(partial) < 1)) return undefined;
    partials.push(partial);
    const rest = current.slice(0, -1);
    current = rest.map((value, j) => (value + partial * rest.at(-1 - j)!) / ((1 - partial) * (1 + partial)));
  }
  return partials.reverse();
}

/** What an autoregression predicts for `values[at]` from the values before it. */
export function autoregress(coefficients: readonly number[], values: ArrayLike<number>, at: number): number {
  return coefficients.reduce((total, coefficient, j) => total + coefficient * values[at - 1 - j]!, 0);
}
