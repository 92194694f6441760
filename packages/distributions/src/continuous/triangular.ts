import { checkNumber } from "@ogive/numeric/internal";
import type { Scaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { noMaximum, REALS } from "../fitting/usable-data.ts";
import { fromScaled, smallerOf } from "../law/from-scaled.ts";
import type { Law } from "../law/law.ts";
import { finite } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";

/** The parameters of {@link triangular}. */
export interface TriangularParams {
  /** The least value. Default 0. */
  min?: number;
  /** The greatest value, above `min`. Default 1. */
  max?: number;
  /** The peak, from `min` to `max`. Default: half way. */
  mode?: number;
}

/** What the fit of {@link triangular} must be told. */
export interface TriangularKnown {
  /** The least value that is possible. */
  min: number;
  /** The greatest value that is possible. */
  max: number;
}

/** The triangle as one of its ends sees it: the peak is `near` from that end, and `far` from the other. */
function fromEnd(near: number, far: number, width: number) {
  return {
    /** The probability between the end and a point that is `out` from it, `past` the peak and `left` from the other end. */
    tail(out: number, past: number, left: number): Scaled {
      if (past > 0) return { factor: near / width + (past / width) * (1 + left / far), exponent: 0 };
      const factor = (out / width) * (out / near);
      return factor > 1e-300
        ? { factor, exponent: 0 }
        : { factor: 1, exponent: 2 * Math.log(out) - Math.log(width) - Math.log(near) };
    },
    reach(p: number): number {
      const beyond = p * width - near;
      if (beyond <= 0) return Math.sqrt(p) * width * Math.sqrt(near / width);
      return near + beyond / (1 + Math.sqrt(1 - beyond / far));
    },
  };
}

function law({ min, max, mode }: Required<TriangularParams>): Law {
  const [rise, fall, width] = [mode - min, max - mode, max - min];
  const [low, high] = [fromEnd(rise, fall, width), fromEnd(fall, rise, width)];
  const invert = (p: number, upper: boolean): number => (upper ? max - high.reach(p) : min + low.reach(p));
  const [a, b] = [rise / width, fall / width];
  const spread = a * a + a * b + b * b;
  return fromScaled({
    lower: min,
    upper: max,
    density: (x) => ({
      factor: (2 * (x === mode ? 1 : x < mode ? (x - min) / rise : (max - x) / fall)) / width,
      exponent: 0,
    }),
    smallerTail: (x) =>
      smallerOf(
        (upper) => (upper ? high.tail(max - x, mode - x, x - min) : low.tail(x - min, x - mode, max - x)),
        x > mode,
      ),
    invert,
    draw: (random) => Math.min(max, invert(fineUniform(random), false)),
    mode: () => mode,
    moments: () => ({
      mean: mode + (fall - rise) / 3,
      variance: (width * width * spread) / 18,
      skewness: (Math.SQRT2 * (b - a) * (1 + a) * (1 + b)) / (5 * spread ** 1.5),
      kurtosis: -0.6,
    }),
    entropy: () => 0.5 + Math.log(width / 2),
  });
}

function resolve(given: TriangularParams): Required<TriangularParams> {
  const min = finite(given.min, "min", 0);
  const max = checkNumber(finite(given.max, "max", 1), "max", { above: min });
  checkNumber(max - min, "max - min");
  return { min, max, mode: checkNumber(finite(given.mode, "mode", min / 2 + max / 2), "mode", { min, max }) };
}

/** The best mode is one of the values or an end, and running sums give the likelihood at each. */
function estimate(x: Float64Array, known: TriangularKnown): TriangularParams {
  if (known.min === undefined || known.max === undefined)
    throw new TypeError("triangular.fit needs { min, max }, and estimates the mode.");
  const { min, max } = resolve({ min: known.min, max: known.max });
  const sorted = x.slice().sort();
  const outside = sorted.find((value) => value < min || value > max);
  if (outside !== undefined)
    throw new RangeError(`x has ${outside}, outside the support: triangular.fit needs values from ${min} to ${max}.`);
  if (sorted[0] === min && sorted.at(-1) === max)
    throw noMaximum("it holds both ends, and the density is 0 at one of them");
  if (sorted[0] === min || sorted.at(-1) === max) return { min, max, mode: sorted[0] === min ? min : max };
  let [mode, best, gain] = [min, 0, 0];
  for (let i = 0; i <= sorted.length; i++) {
    const [before, value] = [sorted[i - 1] ?? min, sorted[i] ?? max];
    if (i > 0) gain += i * Math.log((before - min) / (value - min));
    if (i < sorted.length) gain += (sorted.length - i) * Math.log((max - before) / (max - value));
    if (gain > best) [mode, best] = [value, gain];
  }
  return { min, max, mode };
}

/**
 * The triangular distribution, whose density rises in a straight line from `min` to `mode`, and falls in one to `max`.
 *
 * @example
 * dist.triangular({ min: 2, mode: 3, max: 6 }).cdf(3); // => 0.25
 */
export const triangular: Family<
  TriangularParams,
  Required<TriangularParams>,
  TriangularKnown
> = /* @__PURE__ */ defineFamily({
  name: "triangular",
  parameters: ["min", "max", "mode"],
  resolve,
  law,
  data: REALS,
  known: ["min", "max"],
  estimate,
  estimated: () => 1,
});
