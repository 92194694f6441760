import { glmModelEstimation } from "./estimation.ts";
import { GlmModel } from "./glm-model.ts";
import type { GlmResult } from "./solution.ts";

/** The fit that `glm` would give, less its rows. `logLik` is `undefined` for a quasi family. */
export function glmWithoutRows(result: GlmResult, logLik: number | undefined): GlmModel {
  return new GlmModel(glmModelEstimation(result, logLik, refuseParts));
}

function refuseParts(): never {
  throw new TypeError(
    "This glm cannot fit a part of its model again, since it was fitted on a server and has no rows. " +
      "Fit the smaller model there too and use anova(smaller, larger), or use waldTest.",
  );
}
