import type { FitProgress } from "@ogive/fit";
import { checkChoice } from "@ogive/numeric/internal";

/** What models are chosen by. */
export type Criterion = "aicc" | "aic" | "bic";

/** What `autoArima` and `ets` report after each model that they try. */
export interface SearchProgress extends FitProgress {
  /** How many models have been tried. */
  readonly iteration: number;
  /** The latest, such as `"ARIMA(0,1,1)"`. */
  readonly model: string;
  /** Its criterion; infinite if it was rejected. */
  readonly objective: number;
}

export function readCriterion(criterion: unknown): Criterion {
  return checkChoice(criterion ?? "aicc", ["aicc", "aic", "bic"], "criterion");
}

/** The corrected AIC (Hurvich and Tsai 1989) is infinite unless there are two more values than parameters. */
export function criterionOf(
  criterion: Criterion,
  { value, parameterCount: k, n }: Record<"value" | "parameterCount" | "n", number>,
): number {
  if (criterion !== "aicc") return (criterion === "aic" ? 2 : Math.log(n)) * k - 2 * value;
  return n > k + 1 ? (2 * k * n) / (n - k - 1) - 2 * value : Infinity;
}
