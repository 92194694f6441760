import type { FamilyName, LinkName } from "@ogive/fit";
import { ALIAS_TOLERANCE, type Family, familyNamed } from "@ogive/fit/internal";
import { checkChoice, checkInteger, checkNumber } from "@ogive/numeric/internal";
import type { LmOptions } from "../lm/options.ts";

/** Options of `glm`. With a proportion as the response, `weights` are the numbers of trials. */
export interface GlmOptions<N extends string = string> extends LmOptions<N> {
  /** Default `"gaussian"`. R's spellings `"Gamma"` and `"inverse.gaussian"` are understood. */
  family?: FamilyName | "Gamma" | "inverse.gaussian";
  /** Default: the family's canonical link. */
  link?: LinkName;
  /** Default 100. */
  maxIterations?: number;
}

export interface GlmSettings {
  readonly family: Family & { readonly name: FamilyName };
  readonly link: LinkName;
  readonly maxIterations: number;
  readonly tolerance: number;
}

export function glmSettings(options: Pick<GlmOptions, keyof GlmSettings>): GlmSettings {
  const family = familyNamed(options.family ?? "gaussian");
  return {
    family,
    link: checkChoice(options.link ?? family.links[0], family.links, `link, for the ${family.name} family,`),
    maxIterations: checkInteger(options.maxIterations ?? 100, "maxIterations", { min: 1 }),
    tolerance: checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 }),
  };
}
