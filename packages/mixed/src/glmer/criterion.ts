import { addMultiple, combineColumns, difference, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { type Block, transposed } from "@ogive/linalg/internal";
import type { EffectSystem } from "../random/effect-system.ts";
import { addEffects, addRootSlopes, mixEffects, sumByGroup } from "../random/products.ts";
import { effectCount } from "../random/terms.ts";
import type { Criterion } from "../search/chart.ts";
import type { Conditional } from "./conditional.ts";
import type { Distributions } from "./distributions.ts";
import { laplace, quadrature, type Rule } from "./integral.ts";
import { findMode, type Mode } from "./mode.ts";

export interface GeneralProblem {
  readonly system: EffectSystem;
  readonly distributions: Distributions;
  /** `undefined` for Laplace's approximation. */
  readonly rule: Rule | undefined;
  /** The linear predictor is this, plus the columns times the parameters that follow any nuisance. */
  readonly origin: Float64Array;
  readonly columns: readonly Float64Array[];
}

export interface GeneralCriterion extends Criterion {
  modeAt(roots: readonly Block[], others: Float64Array): { mode: Mode; conditional: Conditional } | undefined;
}

const NUISANCE_STEP = 1e-4;

/** The approximate deviance. As in lme4, A has the expected information, which matters only off the canonical link. */
export function generalCriterion({ system, distributions, rule, origin, columns }: GeneralProblem): GeneralCriterion {
  const { terms, cholesky } = system;
  const { nuisance } = distributions;
  const zeros = new Float64Array(effectCount(terms));
  let last: Float64Array = zeros;
  const modeAt: GeneralCriterion["modeAt"] = (roots, others) => {
    const conditional = distributions.at(others[0]!);
    const fixed = combineColumns(columns, others.subarray(nuisance ? 1 : 0), origin, new Float64Array(origin.length));
    const mode =
      findMode(system, conditional, roots, fixed, last) ?? findMode(system, conditional, roots, fixed, zeros);
    if (mode) last = mode.spherical;
    return mode && { mode, conditional };
  };
  return {
    terms,
    units: Float64Array.from([...(nuisance ? [nuisance.unit] : []), ...columns.map(() => 1)]),
    work: 3 * system.work + origin.length * (100 + 20 * (rule?.nodes.length ?? 0)),
    modeAt,
    at(roots, others) {
      const found = modeAt(roots, others);
      if (!found) return undefined;
      const { mode, conditional } = found;
      const gram = system.gram(mode.weights);
      if (!conditional.isCanonical && !system.factor(gram, roots)) return undefined;
      const root = roots[0]!.data[0]!;
      const integrate = (given: Conditional) =>
        rule
          ? quadrature(
              terms[0]!,
              root,
              gram.map((sum) => 1 + root * root * sum),
              rule,
              given,
              mode,
            )
          : laplace(terms, given, mode, given === conditional ? mode : undefined);
      const integral = integrate(conditional);

      // The mode moves with the parameters, and the weights with it. One solve, for the adjoint, allows for that.
      const slopes = () => {
        const inverse = cholesky.selectedInverse();
        if (integral.shares) multiplyInto(inverse, inverse, integral.shares);
        const rootSlopes = system.determinantSlopes(gram, roots, inverse);
        const variances = system.rowVariances(roots, inverse);
        const { observed, weightSlopes } = conditional.derivatives(mode.eta, mode);
        const byRow = multiplyInto(weightSlopes, weightSlopes, variances);
        const pulls = mixEffects(terms, roots.map(transposed), sumByGroup(terms, byRow));
        addMultiple(pulls, 1, integral.pulls);
        if (!conditional.isCanonical && !system.factor(system.gram(observed), roots)) pulls.fill(NaN);
        const adjoint = cholesky.solve(pulls);
        const spread = addEffects(terms, mixEffects(terms, roots, adjoint), new Float64Array(origin.length));
        addMultiple(byRow, -1, multiplyInto(observed, observed, spread));
        addRootSlopes(terms, rootSlopes, 1, [sumByGroup(terms, byRow), mode.spherical]);
        addRootSlopes(terms, rootSlopes, 1, [sumByGroup(terms, mode.scores), adjoint]);
        rootSlopes.forEach(({ data }, t) => addMultiple(data, 1, integral.rootSlopes[t]!.data));
        addMultiple(byRow, -2, integral.scores);
        const rest = columns.map((column) => innerProduct(column, byRow));
        if (nuisance) {
          const [ahead, behind] = [1, -1].map((side) => distributions.at(others[0]! + side * NUISANCE_STEP));
          const [above, below] = [ahead!.slopesAt(mode.eta), behind!.slopesAt(mode.eta)];
          const change =
            integrate(ahead!).value -
            integrate(behind!).value +
            innerProduct(variances, difference(above.weights, below.weights)) +
            innerProduct(spread, difference(above.scores, below.scores));
          rest.unshift(change / (2 * NUISANCE_STEP));
        }
        return { roots: rootSlopes, others: Float64Array.from(rest) };
      };
      return { value: integral.value + cholesky.logDeterminant(), slopes };
    },
  };
}
