import { quantileOfSorted } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { average } from "../fitting/solve-score.ts";
import { REALS, requireSpread } from "../fitting/usable-data.ts";
import { type StandardShape, symmetricLaw } from "../law/symmetric.ts";
import { type LocationScale, locationScale } from "../parameters.ts";

const STANDARD: StandardShape = {
  pdf: (z) => Math.exp(-Math.abs(z)) / 2,
  logPdf: (z) => -Math.abs(z) - Math.LN2,
  sf: (z) => Math.exp(-z) / 2,
  logSf: (z) => -z - Math.LN2,
  isf: (p) => -Math.log(2 * p),
  tail: { order: Infinity, rate: 1 },
  variance: 2,
  kurtosis: 3,
  entropy: () => 1 + Math.LN2,
  logMgf: (t) => -Math.log1p(-t * t),
  cf: (t) => 1 / (1 + t * t),
};

/**
 * The Laplace, or double exponential, distribution. Its scale is the mean distance from the location.
 *
 * @example
 * dist.laplace({ location: 0, scale: 3 }).variance; // => 18
 */
export const laplace: Family<LocationScale> = /* @__PURE__ */ defineFamily({
  name: "laplace",
  parameters: ["location", "scale"],
  resolve: locationScale,
  law: ({ location, scale }) => symmetricLaw(STANDARD, location, scale),
  data: REALS,
  estimate(x) {
    requireSpread(x);
    const location = quantileOfSorted(x.toSorted(), 0.5);
    return { location, scale: average(x, (value) => Math.abs(value - location)) };
  },
});
