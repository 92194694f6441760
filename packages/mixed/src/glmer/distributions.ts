import { countWeighted, type GlmProblem } from "@ogive/fit/internal";
import { negativeBinomial } from "@ogive/models/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { Nuisance } from "../inference/profile.ts";
import { Conditional } from "./conditional.ts";

/** The conditional distributions at each value of a family's own parameter, if it has one. */
export interface Distributions {
  readonly nuisance: (Nuisance & { readonly start: number; readonly unit: number }) | undefined;
  at(coordinate: number): Conditional;
}

/** `dispersion` is that of the fit with no random effects. */
export function distributionsOf(
  problem: GlmProblem,
  trials: Float64Array | undefined,
  hasTheta: boolean,
  dispersion: number,
): Distributions {
  const n = countWeighted(problem.weights, problem.y.length);
  if (hasTheta) {
    // The Poisson is at 0, where the counts' own variance gives way to the extra one.
    const level = sumOf(problem.y) / problem.y.length;
    const of = (coordinate: number) => (Math.abs(coordinate) < 1e-6 ? Infinity : level / Math.sinh(coordinate) ** 2);
    return {
      nuisance: {
        name: "theta",
        of,
        isEven: true,
        start: Math.asinh(Math.sqrt(Math.max(0.3, dispersion / 2))),
        unit: 1 / Math.sqrt(n),
      },
      at: (coordinate) => new Conditional({ ...problem, family: negativeBinomial(of(coordinate)) }, trials, 1),
    };
  }
  if (problem.family.isDispersionFixed) {
    const conditional = new Conditional(problem, trials, 1);
    return { nuisance: undefined, at: () => conditional };
  }
  return {
    nuisance: { name: "sigma", of: Math.exp, start: Math.log(dispersion) / 2, unit: 1 / Math.sqrt(2 * n) },
    at: (coordinate) => new Conditional(problem, trials, Math.exp(2 * coordinate)),
  };
}
