import { chiSquare } from "@ogive/distributions";
import { findRoot } from "@ogive/numeric";
import { normalSf } from "@ogive/special/internal";

// Both integrands are analytic and vanish at each end, so the trapezoid rule converges geometrically
// (Trefethen and Weideman 2014). The upper tail is integrated directly, and small p-values keep their digits.

/** P(range of k standard normals > w), integrating over the position z of their maximum. */
function rangeAbove(w: number, k: number): number {
  const step = k > 20 ? 0.1 : 0.2;
  const first = Math.max(-8.5, w / 2 - 9);
  let total = 0;
  for (let i = 0, z = first; z <= w / 2 + 9; z = first + ++i * step) {
    const below = normalSf(-z);
    const anyFarBelow = -Math.expm1((k - 1) * Math.log1p(-Math.min(1, normalSf(w - z) / below)));
    total += Math.exp((-z * z) / 2) * below ** (k - 1) * anyFarBelow;
  }
  return (k * total * step) / Math.sqrt(2 * Math.PI);
}

/** P(Q > q) for the studentized range of k means, with `df` degrees of freedom for the standard deviation. */
export function studentizedRangeAbove(q: number, k: number, df: number): number {
  if (Number.isNaN(q)) return NaN;
  if (q <= 0) return 1;
  if (q === Infinity) return 0;
  if (df === Infinity) return Math.min(1, rangeAbove(q, k));
  const variance = chiSquare({ df });
  const term = (logSd: number): number => {
    const scaled = df * Math.exp(2 * logSd);
    return 2 * scaled * variance.pdf(scaled) * rangeAbove(q * Math.exp(logSd), k);
  };
  const step = Math.min(k > 20 ? 0.05 : 0.1, 0.4 / Math.sqrt(df));
  const nearPeak = -Math.log1p((q * q) / (2 * df)) / 2;
  let total = term(nearPeak);
  for (const direction of [step, -step]) {
    for (let i = 1, added = Infinity; added > total * 1e-17; i++) total += added = term(nearPeak + i * direction);
  }
  return Math.min(1, total * step);
}

/** The q with P(Q ≤ q) = level. */
export function studentizedRangeQuantile(level: number, k: number, df: number): number {
  const excess = (q: number): number => studentizedRangeAbove(q, k, df) - (1 - level);
  let upper = 4;
  while (excess(upper) > 0) upper *= 2;
  return findRoot(excess, 0, upper);
}
