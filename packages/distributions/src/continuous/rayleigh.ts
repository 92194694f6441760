import { defineFamily, type Family } from "../family.ts";
import { average } from "../fitting/solve-score.ts";
import { POSITIVES } from "../fitting/usable-data.ts";
import { positive } from "../parameters.ts";
import { weibullLaw } from "./weibull.ts";

/** The parameter of {@link rayleigh}. */
export interface RayleighParams {
  /** The mode, above 0. Default 1. */
  scale?: number;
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
  law: ({ scale }) => ({ ...weibullLaw(2, Math.SQRT2 * scale), mode: () => scale }),
  data: POSITIVES,
  estimate: (x) => ({ scale: Math.sqrt(average(x, (value) => value * value) / 2) }),
});
