import { log1pmx, type Random } from "@ogive/numeric";
import { fineUniform } from "./uniform.ts";

/** A gamma variate of scale 1, by the method of Marsaglia and Tsang (2000). */
export function drawGamma(shape: number, random: Random): number {
  if (shape < 1) return Math.exp(drawLogGamma(shape, random));
  const d = shape - 1 / 3;
  const c = 1 / (3 * Math.sqrt(d));
  // Each try succeeds with a probability above 0.95.
  for (;;) {
    const z = random.normal();
    const w = c * z;
    if (w <= -1) continue;
    const u = random.uniform();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (3 * log1pmx(w) - w * w * (3 + w))) {
      return d * (1 + w) * (1 + w) * (1 + w);
    }
  }
}

/** The logarithm of a gamma variate, which for a small shape is often below the smallest double. */
export function drawLogGamma(shape: number, random: Random): number {
  if (shape >= 1) return Math.log(drawGamma(shape, random));
  return Math.log(drawGamma(shape + 1, random)) + Math.log(fineUniform(random)) / shape;
}

/** The ratio of two gamma variates, which is the odds of a beta variate. */
export function drawGammaRatio(a: number, b: number, random: Random): number {
  if (a >= 1 && b >= 1) return drawGamma(a, random) / drawGamma(b, random);
  return Math.exp(drawLogGamma(a, random) - drawLogGamma(b, random));
}
