import { showValue } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { ModelFit } from "./model-fit.ts";

/** What `asker` knows of its argument, which must be a fit. */
export function estimationOf(fit: unknown, asker: string): Estimation {
  if (fit instanceof ModelFit) return fit.estimation;
  throw new TypeError(`${asker} needs a fitted model, such as lm or glm gives, not ${showValue(fit)}.`);
}
