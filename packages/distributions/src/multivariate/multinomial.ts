import type { Numbers } from "@ogive/numeric";
import { checkOptions, sumOf } from "@ogive/numeric/internal";
import { logValue, poissonDensity } from "@ogive/special/internal";
import { binomialLaw } from "../discrete/binomial.ts";
import { wholeWithinRounding } from "../law/count.ts";
import { count, shares } from "../parameters.ts";
import { JointOfVectors, type VectorDistribution } from "./joint-distribution.ts";

/** The parameters of {@link multinomial}. */
export interface MultinomialParams {
  /** The number of trials. */
  n: number;
  /** The chance of each category. They are scaled to sum to 1. */
  probabilities: Numbers;
}

/**
 * The multinomial distribution: how many of n independent trials fall in each category.
 *
 * @example
 * dist.multinomial({ n: 3, probabilities: [0.2, 0.3, 0.5] }).pdf([1, 1, 1]); // => 0.18
 */
export function multinomial(
  params: MultinomialParams,
): VectorDistribution<{ n: number; probabilities: readonly number[] }> {
  checkOptions(params, ["n", "probabilities"], "multinomial");
  const n = count(params?.n, "n");
  const chances = shares(params.probabilities, "probabilities");
  // Summed from the end, so that the last category with any chance takes exactly all that is left.
  const remaining = chances.slice();
  for (let i = chances.length - 2; i >= 0; i--) remaining[i]! += remaining[i + 1]!;
  return new JointOfVectors(
    "multinomial",
    { n, probabilities: Array.from(chances) },
    {
      dimension: chances.length,
      // Independent Poisson counts, given their total. No large factorials cancel.
      logPdf(x) {
        const counts = x.map(wholeWithinRounding);
        if (!counts.every((value) => Number.isInteger(value) && value >= 0) || sumOf(counts) !== n) return -Infinity;
        const logs = counts.map((value, i) => logValue(poissonDensity(value, n * chances[i]!)));
        return sumOf(logs) - logValue(poissonDensity(n, n));
      },
      draw(target, random) {
        for (let i = 0, left = n; left > 0; i++)
          left -= target[i] = binomialLaw(left, chances[i]! / remaining[i]!).draw(random);
      },
      mean: () => chances.map((chance) => n * chance),
      covariance: (i, j) => n * chances[i]! * (Number(i === j) - chances[j]!),
    },
  );
}
