import type { Numbers } from "@ogive/numeric";
import { checkOptions, sumOf, toFloat64 } from "@ogive/numeric/internal";
import { logGamma } from "@ogive/special";
import { GammaIntegral, logValue } from "@ogive/special/internal";
import { positive } from "../parameters.ts";
import { drawLogGamma } from "../sampling/gamma.ts";
import { JointOfVectors, type VectorDistribution } from "./joint-distribution.ts";

/** Shares that add up to 1 within this are taken to do so. */
const SUM_SLACK = 1e-8;

/** The parameter of {@link dirichlet}. */
export interface DirichletParams {
  /** A shape above 0 for each of two or more shares. */
  alpha: Numbers;
}

/**
 * The Dirichlet distribution of shares that add up to 1, with density in proportion to the product of x^(alpha - 1).
 *
 * @example
 * dist.dirichlet({ alpha: [2, 1, 1] }).pdf([0.5, 0.3, 0.2]); // => 3
 */
export function dirichlet(params: DirichletParams): VectorDistribution<{ alpha: readonly number[] }> {
  checkOptions(params, ["alpha"], "dirichlet");
  const alpha = toFloat64(params?.alpha, "alpha").map((shape, i) => positive(shape, `alpha[${i}]`));
  if (alpha.length < 2) throw new RangeError(`alpha must have at least two values, not ${alpha.length}.`);
  const total = positive(sumOf(alpha), "The sum of alpha");
  /** The log density of a gamma variable at `total` times the share, in units of the share. */
  function logTerm(shape: number, share: number): number {
    if (share * total > 1e-300) return logValue(new GammaIntegral(shape).kernel(share * total)) - Math.log(share);
    return shape * Math.log(total) - logGamma(shape) + (shape === 1 ? 0 : (shape - 1) * Math.log(share));
  }
  return new JointOfVectors(
    "dirichlet",
    { alpha: Array.from(alpha) },
    {
      dimension: alpha.length,
      // Independent gamma variables, given their total. No large gamma functions cancel.
      logPdf(x) {
        if (x.some((share) => share < 0) || Math.abs(sumOf(x) - 1) > SUM_SLACK) return -Infinity;
        const logs = x.map((share, i) => logTerm(alpha[i]!, share));
        return logs.includes(-Infinity) ? -Infinity : sumOf(logs) - logTerm(total, 1);
      },
      draw(target, random) {
        const logs = alpha.map((shape) => drawLogGamma(shape, random));
        const largest = logs.reduce((most, log) => Math.max(most, log));
        const sizes = logs.map((log) => Math.exp(log - largest));
        const sum = sumOf(sizes);
        sizes.forEach((size, i) => (target[i] = size / sum));
      },
      mean: () => alpha.map((shape) => shape / total),
      covariance: (i, j) => ((alpha[i]! / total) * (Number(i === j) - alpha[j]! / total)) / (total + 1),
    },
  );
}
