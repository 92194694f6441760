// Separation by the random effects, which leaves no finite estimate of their variance or of any coefficient.
import { type GlmProblem, invertAll } from "@ogive/fit/internal";
import { meanOf, quoted } from "@ogive/numeric/internal";
import type { RandomTerm } from "../random/terms.ts";

/** If each group has only successes or only failures, the likelihood rises for ever with the variance. */
export function checkVariesWithin(
  { group, groups, codes, names, groupCount }: RandomTerm,
  { y, weights }: GlmProblem,
): void {
  const [least, most] = [new Float64Array(groups.length).fill(1), new Float64Array(groups.length)];
  codes.forEach((code, i) => {
    if (weights?.[i] === 0) return;
    least[code] = Math.min(least[code]!, y[i]!);
    most[code] = Math.max(most[code]!, y[i]!);
  });
  if (names[0] !== "(Intercept)" || least.some((value, l) => value < 1 && most[l]! > 0)) return;
  const problem = `Each of the ${groupCount} groups of ${quoted(group)} has only successes or only failures`;
  throw new RangeError(`${problem}, so their variance has no finite estimate. Fit one row for each, with glm.`);
}

/** The approximations have a maximum even then, but it says more of them than of the data. */
export function checkNotSeparatedWithin({ y, weights, link }: GlmProblem, eta: Float64Array): void {
  const errors = invertAll(link, eta)
    .map((mean, i) => Math.abs(y[i]! - mean))
    .filter((_, i) => weights?.[i] !== 0);
  const isBinary = y.every((value, i) => value === 0 || value === 1 || weights?.[i] === 0);
  if (!isBinary || errors.some((error) => error >= 0.5) || meanOf(errors) > 0.05) return;
  const cause = "within each group the predictors separate the successes from the failures, so no estimate is finite";
  throw new RangeError(`The fit did not converge: ${cause}. Simplify the model.`);
}
