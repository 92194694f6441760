import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { Formula } from "@ogive/formula/internal";
import { estimateLda, type LdaOptions } from "./lda-estimation.ts";
import { LdaFit } from "./lda-fit.ts";

/**
 * Linear discriminant analysis, as `lda` in R's MASS: classifies rows, taking the predictors to be normal with one
 * covariance in every class. By default a class's prior is its share of the rows. Rows with a missing value are left out.
 *
 * @example
 * const fit = lda("Species ~ .", await datasets.load("iris"));
 * fit.proportions; // => [0.9912, 0.0088]
 * fit.predict().row(70).class; // => "virginica"
 */
export function lda<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: LdaOptions<ColumnName<K, S>> = {},
): LdaFit<S> {
  return new LdaFit(estimateLda({ formula, frame, options }));
}
