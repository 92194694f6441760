import { meanOf } from "@ogive/numeric/internal";
import { logGamma1p, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average, solveScore } from "../fitting/solve-score.ts";
import { REALS, requireSpread } from "../fitting/usable-data.ts";
import { fromScaled, hazardAt, mirrored, tailOfHazard } from "../law/from-scaled.ts";
import { exponentialTail, type Law } from "../law/law.ts";
import { type LocationScale, locationScale } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";

const EULER = 0.5772156649015329;
/** 12 sqrt(6) zeta(3) / pi^3. */
const SKEWNESS = 1.1395470994046486;

function law({ location, scale }: Required<LocationScale>): Law {
  const standard = (x: number): number => (x - location) / scale;
  const invert = (p: number, upper: boolean): number => location - scale * Math.log(hazardAt(p, !upper));
  return fromScaled({
    lower: -Infinity,
    upper: Infinity,
    upperTail: exponentialTail(1 / scale),
    density(x) {
      const z = standard(x);
      return rescaled({ factor: 1, exponent: z > -Infinity ? -z - Math.exp(-z) : z }, 1, scale);
    },
    smallerTail(x) {
      const z = standard(x);
      return z > 600 ? { upper: true, factor: 1, exponent: -z } : mirrored(tailOfHazard(Math.exp(-z)));
    },
    invert,
    draw: (random) => invert(fineUniform(random), false),
    mode: () => location,
    moments: () => ({
      mean: location + EULER * scale,
      variance: (Math.PI * scale) ** 2 / 6,
      skewness: SKEWNESS,
      kurtosis: 2.4,
    }),
    entropy: () => Math.log(scale) + EULER + 1,
    mgf: (t) => Math.exp(location * t + logGamma1p(-scale * t)),
  });
}

function estimate(x: Float64Array): LocationScale {
  requireSpread(x);
  // Measured from the least value, no exponential overflows.
  const least = x.reduce((a, b) => Math.min(a, b));
  const unit = meanOf(x.map((value) => value - least));
  const z = x.map((value) => (value - least) / unit);
  const meanWeight = (scale: number): number => average(z, (value) => Math.exp(-value / scale));
  const scale = solveScore(
    (tried) => 1 - tried - average(z, (value) => value * Math.exp(-value / tried)) / meanWeight(tried),
    0.5,
  );
  return { location: least - unit * scale * Math.log(meanWeight(scale)), scale: unit * scale };
}

/**
 * The Gumbel distribution of maxima, whose cdf is exp(-exp(-(x - location) / scale)). For minima, turn it round with
 * {@link affine}.
 *
 * @example
 * dist.gumbel({ location: 30, scale: 5 }).isf(1 / 100); // => 53.00075
 */
export const gumbel: Family<LocationScale> = /* @__PURE__ */ defineFamily({
  name: "gumbel",
  parameters: ["location", "scale"],
  resolve: locationScale,
  law,
  data: REALS,
  estimate,
});
