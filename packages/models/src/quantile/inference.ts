import {
  aroundMeat,
  classicalUncertainty,
  type Estimation,
  estimatesOf,
  keptColumns,
  type Parts,
  type Regression,
  sandwichOf,
  type Uncertainty,
} from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { meanOf } from "@ogive/numeric/internal";
import { sandwichDf, withRowFactors } from "../line/line-estimation.ts";

export interface QuantileErrors {
  readonly uncertainty: Uncertainty;
  readonly sandwich: Parts["sandwich"];
}

/**
 * The sandwich tau (1 - tau) H⁻¹ X'X H⁻¹, where H weights each row by its density, and every row is first multiplied by
 * its weight. Nothing if too few rows have a density to make H regular.
 */
export function quantileErrors(
  regression: Regression,
  { columns, weights }: ModelData,
  { tau, residuals, densities }: { tau: number; residuals: Float64Array; densities: Float64Array },
): QuantileErrors | undefined {
  const { n, factor } = regression;
  const kept = keptColumns(factor, columns);
  const roots = densities.map((density, i) => Math.sqrt(density) * (weights?.[i] ?? 1));
  const curved = withRowFactors({ ...regression, dispersion: 1 / meanOf(densities) }, columns, roots);
  if (!curved || n === kept.length) return undefined;
  // A row on the line could count as on either side, so it gets the mean of the two.
  const scores = residuals.map((residual, i) => (weights?.[i] ?? 1) * (tau - (1 - Math.sign(residual)) / 2));
  const sandwich = () => sandwichOf(curved, columns, scores, sandwichDf(regression));
  const df = n - kept.length;
  const meat = { terms: [{ factor: tau * (1 - tau), triangle: triangleOfColumns(kept, weights) }], robust: "", df };
  const estimation = estimatesOf(regression) as Estimation;
  return { uncertainty: aroundMeat(estimation, classicalUncertainty(curved, df), sandwich(), meat, {}), sandwich };
}
