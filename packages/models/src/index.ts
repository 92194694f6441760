export * from "@ogive/fit";
export { FormulaError } from "@ogive/formula";
export type { ArimaFit } from "./series/arima/arima-fit.ts";
export { arima, type ArimaOptions } from "./series/arima/arima.ts";
export type { GamFit, SmoothTable } from "./gam/gam-fit.ts";
export { gam } from "./gam/gam.ts";
export type { GamOptions } from "./gam/options.ts";
export type { GlmFit } from "./glm/glm-fit.ts";
export type { GlmConfintOptions, GlmModel } from "./glm/glm-model.ts";
export { glm } from "./glm/glm.ts";
export type { GlmFamilyName, GlmOptions } from "./glm/options.ts";
export type { GlmPredictOptions } from "./glm/predict.ts";
export type { ResidualType } from "./glm/residuals.ts";
export type { HoltWintersFit } from "./series/holt-winters/holt-winters-fit.ts";
export { holtWinters, type HoltWintersOptions } from "./series/holt-winters/holt-winters.ts";
export type { LinearFit } from "./lm/linear-fit.ts";
export type { LinearModel, LinearPredictOptions } from "./lm/linear-model.ts";
export { lm } from "./lm/lm.ts";
export type { LmOptions } from "./lm/options.ts";
export { lowess, type LowessOptions, type SmoothCurve } from "./smooth/lowess.ts";
export type { SurveyGlmFit, SurveyGlmOptions } from "./survey/glm.ts";
export type { SurveyEstimates, SurveyOptions } from "./survey/estimates.ts";
export type { SurveyProportionOptions } from "./survey/proportions.ts";
export type { SurveyDesignOptions } from "./survey/read-design.ts";
export { type SurveyDesign, surveyDesign } from "./survey/survey-design.ts";
export { polyfit } from "./smooth/polyfit.ts";
export { acf, type AcfOptions, pacf, type PacfOptions } from "./series/autocorrelation.ts";
export { decompose, type DecomposeOptions, type SeasonalDecomposition } from "./series/decompose.ts";
export type { Forecast, ForecastOptions } from "./series/forecast.ts";
export { movingAverage, type MovingAverageOptions } from "./series/moving-average.ts";
export type { MultinomialFit, MultinomialOptions } from "./levels/multinomial/multinomial-fit.ts";
export { multinomialRegression } from "./levels/multinomial/multinomial.ts";
export type { OrdinalLinkName } from "./levels/ordinal/links.ts";
export type { OrdinalFit, OrdinalOptions } from "./levels/ordinal/ordinal-fit.ts";
export { ordinalRegression } from "./levels/ordinal/ordinal.ts";
export type { LevelsPrediction, LevelsPredictOptions } from "./levels/predict.ts";
export type { LogLikelihood } from "./likelihood/log-likelihood.ts";
export {
  type LikelihoodFit,
  maximumLikelihood,
  type MaximumLikelihoodOptions,
} from "./likelihood/maximum-likelihood.ts";
export type { NlsFit, NlsOptions } from "./nonlinear/nls-fit.ts";
export { nls } from "./nonlinear/nls.ts";
