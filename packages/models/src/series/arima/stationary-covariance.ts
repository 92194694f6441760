import { autoregress, extendAutoregression, partialsFromCoefficients } from "../levinson.ts";

/**
 * The covariance of the state of a stationary ARMA process in Harvey's form (Harvey 1989, section 3.4), for
 * innovations of variance 1. `ar` and `loadings` (1, then the MA coefficients) are as long as the state. The result
 * is row-major, or `undefined` if the process is not stationary.
 */
export function stationaryCovariance(ar: readonly number[], loadings: readonly number[]): Float64Array | undefined {
  const size = ar.length;
  const covariances = autocovariances(ar, loadings);
  if (!covariances) return undefined;
  const impulse: number[] = [];
  for (const [j, loading] of loadings.entries()) impulse.push(loading + autoregress(ar.slice(0, j), impulse, j));

  // The first row follows from writing the state in past values and innovations; the others from P = T P T' + R R'.
  const first = ar.map((_, i) => {
    let total = 0;
    for (let j = i; j < size; j++) total += ar[j]! * covariances[j - i + 1]! + loadings[j]! * impulse[j - i]!;
    return total;
  });
  first.push(0);
  const result = new Float64Array(size * size);
  for (let i = size - 1; i >= 0; i--) {
    for (let j = size - 1; j >= i; j--) {
      const shifted = j + 1 < size ? result[(i + 1) * size + j + 1]! : 0;
      const carried = ar[i]! * (ar[j]! * first[0]! + first[j + 1]!) + ar[j]! * first[i + 1]!;
      result[i * size + j] = result[j * size + i] = shifted + carried + loadings[i]! * loadings[j]!;
    }
  }
  return result;
}

/** At lags 0 to `ar.length`: those of the autoregression alone, passed through the moving average. */
function autocovariances(ar: readonly number[], loadings: readonly number[]): number[] | undefined {
  const partials = partialsFromCoefficients(ar);
  if (!partials) return undefined;
  const size = ar.length;
  let variance = partials.reduce((total, partial) => total / ((1 - partial) * (1 + partial)), 1);
  const pure = [variance];
  let coefficients: number[] = [];
  for (let lag = 1; lag < 2 * size; lag++) {
    const partial = partials[lag - 1] ?? 0;
    pure.push(autoregress(coefficients, pure, lag) + partial * variance);
    if (lag <= size) coefficients = extendAutoregression(coefficients, partial);
    variance *= (1 - partial) * (1 + partial);
  }
  const overlaps = loadings.map((_, shift) =>
    loadings.reduce((sum, value, j) => sum + value * (loadings[j + shift] ?? 0), 0),
  );
  return Array.from({ length: size + 1 }, (_, lag) =>
    overlaps.reduce(
      (total, overlap, shift) =>
        total + overlap * (shift === 0 ? pure[lag]! : pure[lag + shift]! + pure[Math.abs(lag - shift)]!),
      0,
    ),
  );
}
