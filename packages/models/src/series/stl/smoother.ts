/** The settings of one of STL's three loess smoothers. */
export interface Smoother {
  /** How many neighbours a local fit takes. It is odd. */
  readonly window: number;
  readonly degree: 0 | 1;
  /** The fit is made at every `jump`th position, and interpolated between. */
  readonly jump: number;
}

/**
 * The loess fit to evenly spaced values at the position `at`, which may lie just outside them (Cleveland et al. 1990,
 * section 2.1). It is NaN if no neighbour has any weight.
 */
export function fitAt(
  values: Float64Array,
  robustness: Float64Array | undefined,
  { window, degree }: Smoother,
  at: number,
): number {
  const n = values.length;
  const start = Math.max(0, Math.min(at - (window >> 1), n - window));
  const end = Math.min(n, start + window);
  const radius = Math.max(at - start, end - 1 - at) + Math.floor(Math.max(0, window - n) / 2);
  let [total, first, second, level, product] = [0, 0, 0, 0, 0];
  for (let i = start; i < end; i++) {
    const offset = i - at;
    const ratio = Math.abs(offset) / radius;
    if (ratio > 0.999) continue;
    const rest = ratio <= 0.001 ? 1 : 1 - ratio * ratio * ratio;
    const weight = rest * rest * rest * (robustness ? robustness[i]! : 1);
    total += weight;
    first += weight * offset;
    second += weight * offset * offset;
    level += weight * values[i]!;
    product += weight * offset * values[i]!;
  }
  const [centre, mean] = [first / total, level / total];
  const spread = second / total - centre * centre;
  const hasSlope = degree === 1 && Math.sqrt(spread) > 0.001 * (n - 1);
  return hasSlope ? mean - (centre * (product / total - centre * mean)) / spread : mean;
}

/** The fit at every position. */
export function smoothed(values: Float64Array, robustness: Float64Array | undefined, smoother: Smoother): Float64Array {
  const last = values.length - 1;
  const result = new Float64Array(values.length);
  for (let at = 0, done = 0; ; done = at, at = Math.min(last, at + smoother.jump)) {
    const fit = fitAt(values, robustness, smoother, at);
    result[at] = fit === fit ? fit : values[at]!;
    for (let i = done + 1; i < at; i++)
      result[i] = result[done]! + ((result[at]! - result[done]!) * (i - done)) / (at - done);
    if (at === last) return result;
  }
}
