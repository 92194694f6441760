import { formatCount } from "@ogive/display/internal";
import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  linearStdErrors,
  type PredictionInput,
  predictLinear,
  tableToPredict,
  tailProbability,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { readTimes } from "@ogive/stats/internal";
import type { CurveOptions } from "../result/curve-frame.ts";
import { PREDICT_OPTIONS, scaledPredictions, type ScaledPredictOptions } from "../result/predictions.ts";
import type { SurvregEstimation } from "./estimate.ts";

/** Options of the `predict` of a `survreg` fit. */
export interface SurvregPredictOptions extends ScaledPredictOptions {
  /** Predicts the time by which this share have had the event: 0.5 for the median. */
  quantile?: number;
}

/** Options of the `survival` of a `survreg` fit. */
export interface SurvregCurveOptions extends CurveOptions {
  /** The confidence level of `lower` and `upper`. Default 0.95. */
  level?: number;
}

const MOST_POINTS = 2e7;

export function predictTimes<O>(
  estimation: SurvregEstimation,
  frame: PredictionInput | undefined,
  options: SurvregPredictOptions,
): Prediction<O> {
  checkOptions(options, [...PREDICT_OPTIONS, "quantile"], "predict");
  const { data, regression, distribution, logScales } = estimation.solution;
  const { quantile } = options;
  const z =
    quantile === undefined ? 0 : distribution.law.quantile(checkNumber(quantile, "quantile", { above: 0, below: 1 }));
  const design = quantile === undefined ? { ...data.design, blocks: [] } : data.design;
  const rows = frame === undefined ? data : newMatrixRows(design, tableToPredict(frame), options);
  const strata = quantile === undefined ? new Int32Array(rows.length) : data.strata.of(rows);
  const shifts = Float64Array.from(strata, (id) => z * Math.exp(logScales[id] ?? NaN));
  const values = predictLinear(regression, rows, options).map((eta, i) => eta + shifts[i]!);
  const errors = () => errorsAt(estimation, rows.columns, strata, shifts, values);
  return scaledPredictions(estimation, { values, errors, isLog: distribution.isLog }, options);
}

/** The standard errors of the linear predictors plus these multiples of their scales. */
function errorsAt(
  estimation: SurvregEstimation,
  columns: readonly Float64Array[],
  strata: Int32Array,
  shifts: Float64Array,
  values: Float64Array,
): Float64Array {
  const scales = estimation.parameters
    .slice(columns.length)
    .map((_, s) => shifts.map((shift, i) => (strata[i] === s ? shift : 0)));
  return linearStdErrors(
    estimation,
    { columns: [...columns, ...scales], offset: undefined, length: values.length },
    values,
  );
}

/** The interval is the delta method's for the standardised time, so it stays between 0 and 1. */
export function survivalCurves(
  estimation: SurvregEstimation,
  frame: PredictionInput,
  options: SurvregCurveOptions,
): Record<string, Float64Array>[] {
  checkOptions(options, ["times", "level", "onWarning"], "survival");
  const { data, regression, distribution, logScales } = estimation.solution;
  const { law, isLog } = distribution;
  const multiplier = criticalValue(tailProbability(options.level), Infinity);
  const time = readTimes(options.times) ?? Float64Array.from(new Set(data.response[0])).sort();
  const rows = newMatrixRows(data.design, tableToPredict(frame), options);
  const points = rows.length * time.length;
  if (points > MOST_POINTS)
    throw new RangeError(`The curves would have ${formatCount(points)} rows. Choose some times.`);
  const strata = data.strata.of(rows);
  return Array.from(predictLinear(regression, rows, options), (eta, i) => {
    const scale = Math.exp(logScales[strata[i]!] ?? NaN);
    const shifts = time.map((each) => (isLog ? Math.log(Math.max(each, 0)) : each) - eta);
    const columns = rows.columns.map((column) => time.map(() => column[i]!));
    const finite = shifts.map((shift) => (shift === -Infinity ? 0 : shift));
    const errors = errorsAt(estimation, columns, new Int32Array(time.length).fill(strata[i]!), finite, finite);
    const at = (side: number) =>
      shifts.map((shift, t) => Math.exp(law.logAbove((shift - (side && side * multiplier * errors[t]!)) / scale)));
    const stdError = shifts.map((shift, t) => (Math.exp(law.logDensity(shift / scale)) * errors[t]!) / scale);
    return { time, survival: at(0), stdError, lower: at(-1), upper: at(1) };
  });
}
