import type { FamilyName, LinkName } from "@ogive/fit";

/** What the exponential of a coefficient is called, where it has a name. */
export function ratioName(family: FamilyName, link: LinkName): string | undefined {
  if (link === "logit") return "Odds ratio";
  if (link === "cloglog") return "Hazard ratio";
  if (link !== "log") return undefined;
  return family.endsWith("binomial") ? "Risk ratio" : family.endsWith("poisson") ? "Rate ratio" : "Ratio of means";
}
