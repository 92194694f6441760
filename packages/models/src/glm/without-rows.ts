import { glmModelEstimation } from "./estimation.ts";
import { GlmModel } from "./glm-model.ts";
import type { GlmResult } from "./solution.ts";

/** The fit that `glm` would give, less its rows. `logLik` is `undefined` for a quasi family. */
export function glmWithoutRows(result: GlmResult, logLik: number | undefined): GlmModel {
  return new GlmModel(glmModelEstimation(result, logLik, refuseParts));
}

function refuseParts(): never {
  throw new TypeError(
    "A glm that was fitted on a server has no rows to fit a part of its model to. " +
      "Fit the smaller model there too and use anova(smaller, larger), or use waldTest.",
  );
}
