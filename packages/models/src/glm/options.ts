import type { FamilyName, FitProgress, LinkName } from "@ogive/fit";
import { ALIAS_TOLERANCE, type Family, familyNamed } from "@ogive/fit/internal";
import { checkChoice, checkInteger, checkNumber } from "@ogive/numeric/internal";
import type { LmOptions } from "../lm/options.ts";
import type { Start } from "./start.ts";

/** The distribution of a `glm`'s response. */
export type GlmFamilyName = FamilyName | "negativeBinomial";

/** Options of `glm`. With a proportion as the response, `weights` are the numbers of trials. */
export interface GlmOptions<N extends string = string> extends LmOptions<N> {
  /** Default `"gaussian"`. R's spellings `"Gamma"` and `"inverse.gaussian"` are understood. */
  family?: GlmFamilyName | "Gamma" | "inverse.gaussian";
  /** Default: the family's canonical link, or the log for the negative binomial. */
  link?: LinkName;
  /** Coefficients to start from: a list of them all, or some by name, with 0 for the others. By default found from the data. */
  start?: Start;
  /** Default 100. */
  maxIterations?: number;
  /** Called after each step, with the deviance as the `objective`. A negative binomial takes steps for each theta that it tries. */
  onProgress?: (progress: FitProgress) => void;
}

export interface GlmSettings {
  readonly family: Family & { readonly name: FamilyName };
  readonly link: LinkName;
  readonly maxIterations: number;
  readonly tolerance: number;
}

/** If the caller `estimatesTheta`, the negative binomial has the settings of its limit, the Poisson. */
export function glmSettings(options: Pick<GlmOptions, keyof GlmSettings>, estimatesTheta = false): GlmSettings {
  const written = options.family ?? "gaussian";
  const hasTheta = estimatesTheta && written === "negativeBinomial";
  const family = familyNamed(hasTheta ? "poisson" : written, estimatesTheta ? ["negativeBinomial"] : []);
  return {
    family,
    link: checkChoice(
      options.link ?? family.links[0],
      family.links,
      `link, for the ${hasTheta ? written : family.name} family,`,
    ),
    maxIterations: checkInteger(options.maxIterations ?? 100, "maxIterations", { min: 1 }),
    tolerance: checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 }),
  };
}
