import {
  classicalUncertainty,
  combineCoefficients,
  combineColumns,
  difference,
  type Estimation,
  estimatesOf,
  influenceOf,
  lacking,
  linearPredicted,
  type Parts,
  predictLinear,
  sandwichOf,
  weighted,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { ownErrors } from "@ogive/models/internal";
import type { MetaSettings } from "./options.ts";
import { residualDf } from "./tau-squared.ts";
import { logLikelihood, type Studies, type WeightedFit } from "./weighted-fit.ts";

export interface MetaSolution {
  readonly settings: MetaSettings;
  readonly studies: Studies;
  /** The studies' estimates, errors and names, as they were given. */
  readonly y: Float64Array;
  readonly stdErrors: Float64Array;
  readonly labels: readonly string[];
  /** The fit with no variance between studies. */
  readonly fixed: WeightedFit;
  readonly fit: WeightedFit;
}

export type MetaEstimation = Estimation &
  Pick<Parts, "source" | "residuals" | "uncertainty"> & { readonly solution: MetaSolution };

export function metaEstimation(solution: MetaSolution, call: Pick<Parts, "source" | "refit">): MetaEstimation {
  const { settings, studies, y, fixed, fit } = solution;
  const { regression, residuals, weights } = fit;
  const { design, columns, offset } = studies.data;
  const df = residualDf(fit);
  const rank = regression.coefficients.length;
  const pearson = () => weighted(residuals.slice(), weights);
  // The corrections of Hedges, Tipton and Johnson (2010).
  const sandwich = () =>
    sandwichOf(
      regression,
      columns,
      weights.map((weight, i) => weight * residuals[i]!),
      {
        clustered(count) {
          if (count > rank) return count / (count - rank);
          throw new RangeError(`Clustered errors need more clusters than coefficients, not ${count} and ${rank}.`);
        },
        df: (clusters) => (clusters === undefined ? df : clusters - rank),
      },
    );
  return {
    model: settings.method === "fixed" ? "a fixed-effect meta-analysis" : "a random-effects meta-analysis",
    ...estimatesOf(regression),
    ...call,
    converged: true,
    solution,
    design,
    // The weights that two fits must share are those before tau², which differs between them.
    observations: { response: [y], columns, offset, weights: fixed.weights },
    uncertainty:
      settings.test === "knha"
        ? ownErrors(classicalUncertainty({ ...regression, dispersion: fit.q / df }, df), "Knapp and Hartung's")
        : classicalUncertainty(regression, Infinity),
    likelihood: likelihoodOf(solution, call.refit),
    sandwich,
    predictor: {
      combine: (contrast) => combineCoefficients(regression, contrast),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        return [linearPredicted(rows, predictLinear(regression, rows, options))];
      },
    },
    residuals: {
      types: ["response", "pearson"],
      of: (type) => (type === "pearson" ? pearson() : residuals.slice()),
      fitted: () => difference(y, residuals),
    },
    influence() {
      const both = { deviance: pearson(), pearson: pearson() };
      const influence = influenceOf(regression, columns, {
        ...both,
        roots: weights.map(Math.sqrt),
        isDispersionFixed: true,
      });
      // The variances are known, so leaving a study out does not rescale them, as it does in a linear model.
      const dfbetas = () => {
        const { scores, bread } = sandwich();
        return scores.map((_, j) => {
          const row = bread.slice(j * rank, (j + 1) * rank).map((value) => value / Math.sqrt(bread[j * (rank + 1)]!));
          const changes = combineColumns(scores, row, undefined, new Float64Array(y.length));
          return changes.map((change, i) => change / (1 - influence.leverage[i]! || NaN));
        });
      };
      return { ...influence, dfbetas };
    },
    ...lacking(
      ["profile", "deviance"],
      "it has no deviance or sums of squares. Its tests are Wald's, as in anova(fit, { type: 2 })",
    ),
  };
}

function likelihoodOf(
  { settings: { method }, studies, fit }: MetaSolution,
  refit: Parts["refit"],
): Estimation["likelihood"] {
  if (method === "dl")
    return { absent: `DerSimonian and Laird's method maximises no likelihood. Use method: "reml", or waldTest` };
  const { n, coefficients } = fit.regression;
  const value = logLikelihood(studies, fit, method === "reml");
  const parameterCount = coefficients.length + Number(method !== "fixed");
  return method === "reml"
    ? { kind: "reml", value, parameterCount, n: residualDf(fit), refitByMl: () => refit({ options: { method: "ml" } }) }
    : { kind: "ml", value, parameterCount, n };
}
