// What a quantile regression and a robust regression share: a linear predictor, with errors that rest on no likelihood.
import {
  combineCoefficients,
  difference,
  dropAliased,
  type Estimation,
  estimatesOf,
  keptColumns,
  lacking,
  linearPredicted,
  type Parts,
  predictLinear,
  type Regression,
  type Uncertainty,
  whereEstimable,
} from "@ogive/fit/internal";
import { type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";

export type LineEstimation = Estimation &
  Pick<Parts, "source" | "observations" | "residuals"> & { readonly regression: Regression };

type LineParts = Omit<
  LineEstimation,
  "model" | "uncertainty" | "likelihood" | "sandwich" | "influence" | "source" | "refit"
>;

/** `residuals` are not weighted. */
export function partsOfLine(
  regression: Regression,
  data: ModelData,
  y: Float64Array,
  residuals: Float64Array,
): LineParts {
  const { design, columns, offset, weights } = data;
  const plain = () => whereEstimable(regression, data, residuals);
  return {
    ...estimatesOf(regression),
    converged: true,
    regression,
    design,
    observations: { response: [y], columns, offset, weights, isLinear: true },
    residuals: { types: ["response"], of: plain, fitted: () => difference(y, plain()) },
    predictor: {
      combine: (contrast) => combineCoefficients(regression, contrast),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        return [linearPredicted(rows, predictLinear(regression, rows, options))];
      },
    },
    ...lacking(
      ["profile", "deviance"],
      "it has no deviance or sums of squares. Its tests are Wald's, as in anova(fit, { type: 2 })",
    ),
  };
}

/** The model's own errors, named so that tests of nested fits are Wald's. They stand as chosen, so `vcov` may replace them. */
export function ownErrors(uncertainty: Uncertainty, robust: string): Uncertainty {
  const own: Uncertainty = {
    ...uncertainty,
    robust,
    get chosen() {
      return { own, clusters: [] };
    },
  };
  return own;
}

/** For a fit whose errors cannot be found. */
export function noErrors({ design, factor, n }: Regression): Uncertainty {
  return {
    covariance: new Float64Array(design.columns.length ** 2).fill(NaN),
    df: Math.max(n - factor.kept.length, 1),
  };
}

/** The same regression, with the triangular factor of its rows times these. Nothing if that makes a column aliased. */
export function withRowFactors(
  regression: Regression,
  columns: readonly Float64Array[],
  factors: Float64Array,
  tolerance?: number,
): Regression | undefined {
  const triangle = triangleOfColumns(
    [...keptColumns(regression.factor, columns), new Float64Array(factors.length)],
    factors,
  );
  const { r, aliases } = dropAliased(triangle, regression.n, tolerance);
  return aliases.length > 0 ? undefined : { ...regression, factor: { ...regression.factor, r } };
}

/** As for `lm`, a t distribution, with one degree of freedom fewer than there are clusters. */
export function sandwichDf({ factor, n }: Regression): { df(clusters: number | undefined): number } {
  return { df: (clusters) => (clusters === undefined ? n - factor.kept.length : clusters - 1) };
}
