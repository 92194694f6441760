import type { FamilyName, LinkName } from "@ogive/fit";

/** What the exponential of a coefficient is called, where it has a name. `isRisk` says that the mean is a probability. */
export function ratioName(
  family: FamilyName,
  link: LinkName,
  isRisk: boolean = family.endsWith("binomial"),
): string | undefined {
  if (link === "logit") return "Odds ratio";
  if (link === "cloglog") return "Hazard ratio";
  if (link !== "log") return undefined;
  return isRisk ? "Risk ratio" : family.endsWith("poisson") ? "Rate ratio" : "Ratio of means";
}
