import type { Random } from "@ogive/numeric";
import { logValue, plainValue, type Scaled } from "@ogive/special/internal";
import { fineUniform } from "./uniform.ts";

/** A Poisson, binomial or hypergeometric law, as sampling sees it. */
export interface CountShape {
  readonly lower: number;
  readonly upper: number;
  readonly mean: number;
  readonly variance: number;
  readonly mode: number;
  density(k: number): Scaled;
  /** P(k + 1) / P(k). */
  ratio(k: number): number;
}

/** Up to this variance, walking from the mode is quicker than rejection. */
const WALK_LIMIT = 1000;

/** Inversion, taking the values outwards from the mode by turns (Kemp 1986): about 2 sd steps. */
function drawByWalking(shape: CountShape, peak: number, random: Random): number {
  let u = fineUniform(random) - peak;
  let [left, right, atLeft, atRight] = [shape.mode, shape.mode, peak, peak];
  while (u > 0 && atLeft + atRight > 1e-20) {
    atRight = right < shape.upper ? atRight * shape.ratio(right++) : 0;
    if ((u -= atRight) <= 0) return right;
    atLeft = left > shape.lower ? atLeft / shape.ratio(--left) : 0;
    if ((u -= atLeft) <= 0) return left;
  }
  return shape.mode;
}

/** The ratio of uniforms, with the hat of Stadlober (1990): about 1.4 tries. */
function drawByRatio(shape: CountShape, logPeak: number, random: Random): number {
  const width = 2 * Math.sqrt((2 / Math.E) * (shape.variance + 0.5)) + 3 - 2 * Math.sqrt(3 / Math.E);
  for (;;) {
    const u = random.uniform();
    const k = Math.floor(shape.mean + (0.5 + (width * (random.uniform() - 0.5)) / u));
    if (k >= shape.lower && k <= shape.upper && 2 * Math.log(u) <= logValue(shape.density(k)) - logPeak) return k;
  }
}

/** A sampler whose expected time is bounded whatever the parameters. */
export function countSampler(shape: CountShape): (random: Random) => number {
  let peak: number | undefined;
  return (random) => {
    peak ??= plainValue(shape.density(shape.mode));
    return shape.variance < WALK_LIMIT
      ? drawByWalking(shape, peak, random)
      : drawByRatio(shape, Math.log(peak), random);
  };
}
