import type { FamilyName, LinkName } from "@ogive/fit";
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
