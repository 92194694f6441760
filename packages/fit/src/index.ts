export { anova, type AnovaOptions } from "./anova/anova.ts";
export type { ComparisonTable } from "./anova/compare.ts";
export { effectSizes, type EffectSizeTable } from "./anova/effect-sizes.ts";
export type { AnovaTable, DevianceTable } from "./anova/sequential.ts";
export type { TermTestTable } from "./anova/term-tests.ts";
export { type BoxCox, boxCox } from "./checks/box-cox.ts";
export {
  type BreuschGodfreyOptions,
  breuschGodfreyTest,
  type BreuschPaganOptions,
  breuschPaganTest,
} from "./checks/breusch.ts";
export { type DurbinWatsonOptions, durbinWatsonTest } from "./checks/durbin-watson.ts";
export { vif, type VifTable } from "./checks/vif.ts";
export type { Vcov } from "./covariance/kind.ts";
export { type DeltaEstimate, deltaMethod } from "./hypotheses/delta-method.ts";
export { waldTest } from "./hypotheses/wald-test.ts";
export type { CoefficientRow, CoefficientTable } from "./inference/coefficients.ts";
export type { ConfintTable } from "./inference/intervals.ts";
export type { TidyOptions, TidyTable } from "./inference/tidy.ts";
export type { PairAdjustment } from "./margins/adjustments.ts";
export { marginalEffects, type MarginalEffectsOptions } from "./margins/effects.ts";
export { marginalMeans, type MarginalMeansOptions } from "./margins/means.ts";
export { pairwiseMeans, type PairwiseMeansOptions } from "./margins/pairs.ts";
export { modelTable, type ModelTable } from "./model-table/model-table.ts";
export type { ModelTableOptions } from "./model-table/options.ts";
export type { ModelTableRow } from "./model-table/to-frame.ts";
export type { Glance } from "./result/glance.ts";
export type { InfluenceTable } from "./result/influence-table.ts";
export type { ConfintOptions, ModelFit } from "./result/model-fit.ts";
export type { Prediction } from "./result/prediction.ts";
export type { AugmentOptions } from "./result/row-frames.ts";
export { crossValidate, type CrossValidateOptions, type CrossValidation } from "./selection/cross-validate.ts";
export { drop1, type DropTable } from "./selection/drop1.ts";
export { step, type StepOptions } from "./selection/step.ts";
export type { FamilyName } from "./solvers/scoring/families.ts";
export type { LinkName } from "./solvers/scoring/links.ts";
export type { FitProgress } from "./solvers/newton/problem.ts";
export type { ProfileConfintOptions } from "./inference/chosen-intervals.ts";
export { pool, type PooledFit, type PooledPredictOptions } from "./pooling/pooled-fit.ts";
