import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { Formula } from "@ogive/formula/internal";
import { CoxFit } from "./cox-fit.ts";
import { type CoxOptions, estimateCox } from "./estimate.ts";

/**
 * Fits Cox's proportional hazards model. The response is `Surv(time, event)`, or `Surv(start, stop, event)` for delayed
 * entry and covariates that change over time, and each `strata()` has a baseline hazard of its own. An event is a
 * boolean, 1 against 0, or 2 against 1. Ties are Efron's by default. If a coefficient has no finite estimate,
 * `converged` is false and it has no standard error.
 *
 * @example
 * const trial = dataFrame({ weeks: [1, 2, 3], died: [1, 1, 1], drug: [0, 1, 0] });
 * coxph("Surv(weeks, died) ~ drug", trial).tidy({ exponentiate: true }).col("estimate"); // => [1.4142]
 */
export function coxph<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: CoxOptions<ColumnName<K, S>> = {},
): CoxFit<S> {
  return new CoxFit(estimateCox({ formula, frame, options }));
}
