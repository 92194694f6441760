// The contract.
export type {
  Corrections,
  DevianceSteps,
  Estimation,
  Parts,
  Scale,
  TermHypothesis,
  Uncertainty,
} from "./contract/estimation.ts";
export { lacking, needPart, partOf } from "./contract/parts.ts";
export { type FitCall, partsOfCall } from "./contract/source.ts";

// Solvers.
export { departureRounding } from "./solvers/least-squares/estimable.ts";
export { ALIAS_TOLERANCE, backSubstitute, dropAliased, type Factor } from "./solvers/least-squares/factor.ts";
export { combineColumns } from "./solvers/least-squares/linear-predictor.ts";
export { scaledCondition } from "./solvers/least-squares/refine.ts";
export { type LeastSquaresSolution, solveLeastSquares } from "./solvers/least-squares/solve.ts";
export { squaresInSteps } from "./solvers/least-squares/steps.ts";
export {
  addMultiple,
  difference,
  innerProduct,
  largest,
  multiplyInto,
  sumOfSquares,
  weighted,
} from "./solvers/least-squares/vectors.ts";
export { countWeighted, weightedMean } from "./solvers/least-squares/weights.ts";
export type { Ascent } from "./solvers/newton/ascend.ts";
export { maximizeLikelihood } from "./solvers/newton/maximum.ts";
export { largestCombination, lightestOf, orthogonalized } from "./solvers/newton/orthogonalized.ts";
export type { LikelihoodProblem } from "./solvers/newton/problem.ts";
export { profileDistance, warnOfNoBound } from "./solvers/profile-search.ts";
export { type Family, familyNamed, type FitTotals, isWhole, WHOLE_WITHIN } from "./solvers/scoring/families.ts";
export {
  informativeRows,
  maximize,
  maximizeAfresh,
  type Maximum,
  scalesOf,
  settle,
} from "./solvers/scoring/in-memory.ts";
export { invertAll, LINKS, Mean, SMALLEST_MEAN } from "./solvers/scoring/links.ts";
export { FADED, finished, SEPARATION, settleOn, type Settling } from "./solvers/scoring/outcomes.ts";
export { climb, type Footing, type Peak, type Scoring } from "./solvers/scoring/scoring.ts";
export {
  type Informed,
  perfectBelow,
  type Separation,
  separationOf,
  undetermined,
} from "./solvers/scoring/separation.ts";
export { firstStep, moveToStart, noStartError, overallLevel } from "./solvers/scoring/start.ts";
export { runLater, runNow } from "./solvers/scoring/waiting.ts";
export { AT_BOUNDARY, type GlmProblem, WorkingModel } from "./solvers/scoring/working-model.ts";

// Parts for any model with a linear predictor.
export { influenceOf, type WeightedResiduals } from "./linear/influence.ts";
export {
  combineCoefficients,
  linearPredicted,
  linearStdErrors,
  predictLinear,
  whereEstimable,
} from "./linear/predict.ts";
export {
  classicalUncertainty,
  estimatesOf,
  keptColumns,
  type Regression,
  sandwichOf,
  unscaledCovariance,
} from "./linear/regression.ts";

// The option `vcov`.
export { withCovariance } from "./covariance/choose.ts";
export { clusterColumns, type VcovOption } from "./covariance/kind.ts";
export { aroundMeat } from "./covariance/sandwich.ts";

// Inference.
export { termHypotheses, withSumContrasts } from "./anova/term-hypotheses.ts";
export { robustDf, errorNotes, rowVariances } from "./inference/uncertainty.ts";
export { intervalTable, profileBound, tailProbability, waldBound } from "./inference/intervals.ts";
export { breadOf, partsOfMaximum } from "./inference/maximum-parts.ts";
export { chiSquareTail, criticalValue, fTail } from "./inference/reference.ts";
export { jointTest, unitContrasts, UntestableError } from "./inference/wald.ts";
export { resultFrame } from "./inference/result-frame.ts";
export { chiSquareTest, fTest, type FTestResult, waldResult } from "./inference/test-results.ts";

// Resampling.
export { foldsOf } from "./selection/folds.ts";

// What users see.
export { glanceFrame } from "./result/glance.ts";
export { influenceTable } from "./result/influence-table.ts";
export { jsonOf } from "./result/json.ts";
export { ModelFit } from "./result/model-fit.ts";
export {
  predictionFrame,
  risksInWords,
  type PredictionInput,
  type PredictOptions,
  tableToPredict,
} from "./result/prediction.ts";
export type { Report } from "./result/report.ts";
export { RowFit } from "./result/row-fit.ts";

// For scoring with a theta, a given start or absorbed effects.
export { divergence } from "./solvers/scoring/families.ts";
export { maximizeFromGiven, predictorsAt } from "./solvers/scoring/in-memory.ts";
export type { GivenStart } from "./solvers/scoring/outcomes.ts";
export { profileIntervals } from "./inference/chosen-intervals.ts";
export { auxiliaryBlocks, auxiliaryTable } from "./result/auxiliary.ts";

// For penalised smooths.
export type { Smoothing, SmoothTest } from "./contract/estimation.ts";
export { withRidge } from "./solvers/penalized/irls.ts";
export { diagonalForm, type PenalizedProblem, type Penalty, ridgeOf } from "./solvers/penalized/problem.ts";
export { remlDerivatives, type RemlDerivatives, type RemlPoint } from "./solvers/penalized/reml.ts";
export { logVarianceSlope } from "./solvers/penalized/row-curvature.ts";
export { separationBySmooth } from "./solvers/penalized/runaway.ts";
export { chooseSmoothness, fitAtSmoothness, initialLogLambdas } from "./solvers/penalized/smoothness.ts";
export { flatStart } from "./solvers/scoring/start.ts";

// For charts.
export { formulaOf } from "./contract/parts.ts";
export type { At } from "./margins/axis.ts";
export { effectCurves, type EffectCurves } from "./margins/effect-curves.ts";
export { inputNamed, type Setting, settingOf } from "./margins/setting.ts";
export { type EstimateCell, estimateRows } from "./model-table/estimate-rows.ts";
export { namedFits } from "./model-table/model-table.ts";
export { NumberWriter } from "./model-table/numbers.ts";
