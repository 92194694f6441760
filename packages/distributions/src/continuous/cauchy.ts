import { ConvergenceError } from "@ogive/numeric";
import { quantileOfSorted } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { average } from "../fitting/solve-score.ts";
import { noMaximum, REALS, tally } from "../fitting/usable-data.ts";
import { type StandardShape, symmetricLaw } from "../law/symmetric.ts";
import { type LocationScale, locationScale } from "../parameters.ts";

const MAX_STEPS = 100_000;

const STANDARD: StandardShape = {
  pdf: (z) => 1 / (Math.PI * (1 + z * z)),
  logPdf: (z) => -Math.log(Math.PI) - 2 * Math.log(Math.hypot(1, z)),
  sf: (z) => Math.atan2(1, z) / Math.PI,
  logSf: (z) => Math.log(Math.atan2(1, z) / Math.PI),
  isf: (p) => (p === 0.25 ? 1 : p < 0.25 ? 1 / Math.tan(Math.PI * p) : Math.tan(Math.PI * (0.5 - p))),
  tail: { order: 1, rate: 0 },
  variance: NaN,
  kurtosis: NaN,
  entropy: () => Math.log(4 * Math.PI),
  cf: (t) => Math.exp(-t),
};

/** The likelihood has one peak (Copas 1975), which the reweighting of Kent, Tyler and Vardi (1994) climbs. */
function estimate(x: Float64Array): LocationScale {
  if (tally(x).shares.some((share) => share >= 0.5)) throw noMaximum("one value makes up half of them or more");
  const sorted = x.toSorted();
  const median = quantileOfSorted(sorted, 0.5);
  const centred = sorted.map((value) => value - median);
  let offset = 0;
  let scale = (quantileOfSorted(centred, 0.75) - quantileOfSorted(centred, 0.25)) / 2;
  for (let step = 0; step < MAX_STEPS; step++) {
    const z = centred.map((value) => (value - offset) / scale);
    const weight = average(z, (value) => 1 / (1 + value * value));
    const shift = average(z, (value) => 1 / (value + 1 / value)) / weight;
    const stretch = Math.sqrt((1 - weight) / weight - shift * shift);
    offset += scale * shift;
    scale *= stretch;
    if (Math.abs(shift) + Math.abs(stretch - 1) < 1e-13) return { location: median + offset, scale };
  }
  throw new ConvergenceError(`cauchy.fit did not converge in ${MAX_STEPS} steps.`, median + offset);
}

/**
 * The Cauchy distribution. Its scale is half the interquartile range, and it has no moments.
 *
 * @example
 * dist.cauchy({ location: 0, scale: 2 }).cdf(2); // => 0.75
 */
export const cauchy: Family<LocationScale> = /* @__PURE__ */ defineFamily({
  name: "cauchy",
  parameters: ["location", "scale"],
  resolve: locationScale,
  law: ({ location, scale }) => symmetricLaw(STANDARD, location, scale),
  data: REALS,
  estimate,
});
