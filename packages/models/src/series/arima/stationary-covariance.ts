import { autoregress, extendAutoregression, partialsFromCoefficients } from "../levinson.ts";

/** `w[t] = Σ ar[j] w[t-1-j] + e[t] + Σ ma[j] e[t-1-j]`. */
export interface Arma {
  readonly ar: readonly number[];
  readonly ma: readonly number[];
}

/** The size of the state of an ARMA process in Harvey's form (Harvey 1989, section 3.4). */
export function stateSize({ ar, ma }: Arma): number {
  return Math.max(ar.length, ma.length + 1);
}

/**
 * The covariances of that state with the latest value, for innovations of variance 1, followed by a 0. They come from
 * writing the state in past values and innovations. `undefined` if the process is not stationary.
 */
export function covariancesWithLatest(process: Arma): Float64Array | undefined {
  const { ar, ma } = process;
  const loadings = [1, ...ma];
  const covariances = autocovariances(ar, loadings);
  if (!covariances) return undefined;
  const impulse = loadings.slice();
  for (let lag = 1; lag < impulse.length; lag++) {
    for (let j = 0; j < lag && j < ar.length; j++) impulse[lag]! += ar[j]! * impulse[lag - 1 - j]!;
  }
  const first = new Float64Array(stateSize(process) + 1);
  for (let j = 0; j < ar.length; j++) {
    if (ar[j] !== 0) for (let i = 0; i <= j; i++) first[i]! += ar[j]! * covariances[j - i + 1]!;
  }
  for (let j = 0; j < loadings.length; j++) {
    if (loadings[j] !== 0) for (let i = 0; i <= j; i++) first[i]! += loadings[j]! * impulse[j - i]!;
  }
  return first;
}

/** At lags 0 to `ar.length`: those of the autoregression alone, passed through the moving average. */
function autocovariances(ar: readonly number[], loadings: readonly number[]): number[] | undefined {
  const partials = partialsFromCoefficients(ar);
  if (!partials) return undefined;
  let variance = partials.reduce((total, partial) => total / ((1 - partial) * (1 + partial)), 1);
  const pure = [variance];
  const coefficients: number[] = [];
  for (let lag = 1; lag < ar.length + loadings.length; lag++) {
    const partial = lag <= ar.length ? partials[lag - 1]! : 0;
    pure.push(autoregress(coefficients, pure, lag) + partial * variance);
    if (lag <= ar.length) extendAutoregression(coefficients, partial);
    variance *= (1 - partial) * (1 + partial);
  }
  const result = pure.slice(0, ar.length + 1).fill(0);
  for (let shift = 0; shift < loadings.length; shift++) {
    let overlap = 0;
    for (let j = shift; j < loadings.length; j++) overlap += loadings[j]! * loadings[j - shift]!;
    if (overlap === 0) continue;
    for (let lag = 0; lag < result.length; lag++) {
      result[lag]! += overlap * (shift === 0 ? pure[lag]! : pure[lag + shift]! + pure[Math.abs(lag - shift)]!);
    }
  }
  return result;
}
