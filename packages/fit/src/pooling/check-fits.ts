import { listOfNames, quoted } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { parameterNames } from "../inference/terms.ts";

/** Throws unless the fits are of one model. */
export function checkPoolable(fits: readonly Estimation[]): void {
  if (fits.length < 2)
    throw new RangeError(`pool needs a fit for each of two imputations or more, but has ${fits.length}.`);
  fits.forEach((fit, i) => {
    needPart(fit, "uncertainty", "pool");
    if (fit.imputations) throw new TypeError(`Fit ${i} is pooled already.`);
    if (fit.smoothing) {
      throw new TypeError(
        `pool does not work on ${fit.model}, since each fit chooses its own basis and smoothness. Use ns() with fixed knots.`,
      );
    }
    const difference = differenceOf(fits[0]!, fit);
    if (difference)
      throw new RangeError(
        `pool needs the same model for every imputation, but fits 0 and ${i} differ: ${difference}.`,
      );
  });
}

function differenceOf(a: Estimation, b: Estimation): string | undefined {
  if (a.model !== b.model) return `one is ${a.model} and the other ${b.model}`;
  const [first, second] = [parameterNames(a), parameterNames(b)];
  const unshared = [...first, ...second].filter((name) => !first.includes(name) || !second.includes(name));
  if (unshared.length > 0) return `only one has ${listOfNames(unshared)}`;
  if (first.some((name, j) => name !== second[j])) return "their terms are in different orders";
  const aliased = first.find((_, j) => a.parameters[j]!.aliased !== b.parameters[j]!.aliased);
  if (aliased !== undefined) return `${quoted(aliased)} is aliased in only one`;
  const descriptions: Record<string, (fit: Estimation) => string> = {
    settings: (fit) => fit.setting ?? "",
    responses: (fit) => designOf(fit)?.response.label ?? "",
    "groupings and offsets": (fit) =>
      [...(designOf(fit)?.blocks ?? []), ...(partOf(fit, "design")?.offsets ?? [])]
        .map(({ label }) => label)
        .join(" + "),
    "levels and contrasts": (fit) =>
      (designOf(fit)?.predictors ?? [])
        .flatMap(({ levels, coding }) => (levels ? `${levels.map(({ label }) => label).join(", ")} (${coding})` : []))
        .join("; "),
    "standard errors": (fit) => partOf(fit, "uncertainty")!.robust?.replace(/ \(\d.*/, "") ?? "classical",
  };
  const [what, describe] = Object.entries(descriptions).find(([, of]) => of(a) !== of(b)) ?? [];
  return describe && `their ${what} are ${quoted(describe(a))} and ${quoted(describe(b))}`;
}

function designOf(fit: Estimation) {
  return fit.freeForm?.design ?? partOf(fit, "design");
}
