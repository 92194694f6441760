// A linear model fitted somewhere else, such as on a database server:
//   1. Drive `planDesign(formula, columnTypes)` to its end, answering each `Question` that it yields.
//   2. Over the rows where all of `design.required` are present, take the means and centred cross-products of
//      `momentColumns(design)`. Each is one of the frame's expressions, which can be written as SQL.
//   3. If `refinementOf` gives combinations of those columns, take their cross-products too.
//   4. Give them to `linearModelFromMoments`.
export { linearModelFromMoments, momentColumns, refinementOf, semidefiniteCholesky } from "./lm/from-cross-products.ts";

// For a generalised one, answer `settleOn` of @ogive/fit from the rows, and give `glmResult` to `glmWithoutRows`.
export { cbind } from "./glm/cbind.ts";
export { devianceAt } from "./glm/likelihood.ts";
export { type GlmSettings, glmSettings } from "./glm/options.ts";
export { NEARLY_WHOLE, RANGES, responseErrors } from "./glm/response.ts";
export { glmResult } from "./glm/solution.ts";
export { keptStart } from "./glm/start.ts";
export { glmWithoutRows } from "./glm/without-rows.ts";

// For models that extend `glm`.
export { negativeBinomial } from "./glm/negative-binomial.ts";
export { type MeanModel, meansAt, predictMeans } from "./glm/predict.ts";
export { ratioName } from "./glm/ratio-name.ts";
export { RESIDUAL_TYPES, residualsAt } from "./glm/residuals.ts";
export { readResponse } from "./glm/response.ts";
export { ownErrors } from "./line/line-estimation.ts";

// For imputing categories.
export { MultinomialLikelihood, toProbabilities } from "./levels/multinomial/likelihood.ts";
export { OrdinalLikelihood } from "./levels/ordinal/likelihood.ts";
export { ordinalLink } from "./levels/ordinal/links.ts";
