import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { Formula } from "@ogive/formula/internal";
import { estimateSurvreg, type SurvregOptions } from "./estimate.ts";
import { SurvregFit } from "./survreg-fit.ts";

/**
 * Fits a parametric, or accelerated failure time, model by maximum likelihood: by default a Weibull one. A positive
 * coefficient means longer times. The response is `Surv(time, event)`, `Surv(time, event, type = "left")` or
 * `Surv(lower, upper, type = "interval2")`, and each `strata()` has a scale of its own.
 *
 * @example
 * const lamps = dataFrame({ hours: [10, 20, 30], failed: [1, 1, 0] });
 * survreg("Surv(hours, failed) ~ 1", lamps, { distribution: "exponential" }).fitted; // => [30.0, 30.0, 30.0]
 */
export function survreg<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: SurvregOptions<ColumnName<K, S>> = {},
): SurvregFit<S> {
  return new SurvregFit(estimateSurvreg({ formula, frame, options }));
}
