import { erfc } from "@ogive/special";
import { defineFamily, type Family } from "../family.ts";
import { average } from "../fitting/solve-score.ts";
import { POSITIVES } from "../fitting/usable-data.ts";
import type { Law } from "../law/law.ts";
import { numericalMgf } from "../numerical/summaries.ts";
import { positive } from "../parameters.ts";
import { weibullLaw } from "./weibull.ts";

/** The parameter of {@link rayleigh}. */
export interface RayleighParams {
  /** The mode, above 0. Default 1. */
  scale?: number;
}

function law({ scale }: Required<RayleighParams>): Law {
  const asWeibull = weibullLaw(2, Math.SQRT2 * scale);
  return {
    ...asWeibull,
    mode: () => scale,
    mgf(t) {
      const z = scale * t * Math.SQRT1_2;
      // Far below 0 the closed form cancels.
      return z < -3 ? numericalMgf(asWeibull, t) : 1 + Math.sqrt(Math.PI) * z * Math.exp(z * z) * erfc(-z);
    },
  };
}

/**
 * The Rayleigh distribution: the length of a vector of two independent normals with mean 0 and sd `scale`.
 *
 * @example
 * dist.rayleigh({ scale: 2 }).mean; // => 2.506628
 */
export const rayleigh: Family<RayleighParams> = /* @__PURE__ */ defineFamily({
  name: "rayleigh",
  parameters: ["scale"],
  resolve: ({ scale }: RayleighParams) => ({ scale: positive(scale, "scale", 1) }),
  law,
  data: POSITIVES,
  estimate: (x) => ({ scale: Math.sqrt(average(x, (value) => value * value) / 2) }),
});
