export type { CoefficientTable } from "./inference/coefficients.ts";
export type { ConfintTable } from "./inference/intervals.ts";
export type { AnovaTable, DevianceTable } from "./inference/sequential.ts";
export { anova } from "./result/anova.ts";
export type { InfluenceTable } from "./result/influence-table.ts";
export type { ConfintOptions, ModelFit } from "./result/model-fit.ts";
export type { Prediction } from "./result/prediction.ts";
export type { FamilyName } from "./solvers/scoring/families.ts";
export type { LinkName } from "./solvers/scoring/links.ts";
