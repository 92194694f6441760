import { findRoot, log1pExp } from "@ogive/numeric";
import { defineFamily, type Family } from "../family.ts";
import { average, solveScore } from "../fitting/solve-score.ts";
import { REALS, requireSpread } from "../fitting/usable-data.ts";
import { type StandardShape, symmetricLaw } from "../law/symmetric.ts";
import { type LocationScale, locationScale } from "../parameters.ts";
import { estimateNormal } from "./normal.ts";

const sf = (z: number): number => Math.exp(-z) / (1 + Math.exp(-z));

const STANDARD: StandardShape = {
  pdf: (z) => sf(Math.abs(z)) * (1 - sf(Math.abs(z))),
  logPdf: (z) => -Math.abs(z) - 2 * log1pExp(-Math.abs(z)),
  sf,
  logSf: (z) => -log1pExp(z),
  isf: (p) => (p < 0.25 ? Math.log1p(-p) - Math.log(p) : Math.log1p((1 - 2 * p) / p)),
  tail: { order: Infinity, rate: 1 },
  variance: 3.289868133696453, // pi^2 / 3
  kurtosis: 1.2,
  entropy: () => 2,
  logMgf: (t) => Math.log((Math.PI * t) / Math.sin(Math.PI * t)),
  cf: (t) => (t > 300 ? 0 : (Math.PI * t) / Math.sinh(Math.PI * t)),
};

/** For each scale one location zeroes its score; the scale's own score is then solved. */
function estimate(x: Float64Array): LocationScale {
  requireSpread(x);
  const { mean, sd } = estimateNormal(x);
  const z = x.map((value) => (value - mean) / sd);
  const reach = Math.sqrt(x.length);
  const locationFor = (scale: number): number =>
    findRoot((at) => average(z, (value) => Math.tanh((value - at) / scale / 2)), -reach, reach, { tolerance: 1e-15 });
  const scale = solveScore((tried) => {
    const at = locationFor(tried);
    return average(z, (value) => ((value - at) / tried) * Math.tanh((value - at) / tried / 2)) - 1;
  }, 0.5);
  return { location: mean + sd * locationFor(scale), scale: sd * scale };
}

/**
 * The logistic distribution, whose cdf is 1 / (1 + exp(-(x - location) / scale)).
 *
 * @example
 * dist.logistic().quantile(0.75); // => 1.098612
 */
export const logistic: Family<LocationScale> = /* @__PURE__ */ defineFamily({
  name: "logistic",
  parameters: ["location", "scale"],
  resolve: locationScale,
  law: ({ location, scale }) => symmetricLaw(STANDARD, location, scale),
  data: REALS,
  estimate,
});
