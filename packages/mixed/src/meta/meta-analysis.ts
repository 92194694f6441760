import type { DataFrame } from "@ogive/data-frame";
import {
  type ColumnName,
  isNumericType,
  numbersOf,
  tableOf,
  takeFloat64,
  valueReader,
  valueText,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { clusterColumns, difference, type FitCall, partsOfCall, withCovariance } from "@ogive/fit/internal";
import {
  checkFrame,
  type Formula,
  labelOf,
  modelData,
  numericResponse,
  parseFormula,
  updateFormula,
} from "@ogive/formula/internal";
import { checkOptions, checkString, quoted } from "@ogive/numeric/internal";
import { type MetaEstimation, metaEstimation } from "./estimation.ts";
import { MetaAnalysisFit } from "./meta-analysis-fit.ts";
import { META_OPTIONS, type MetaAnalysisOptions, metaSettings, type MetaUpdateOptions } from "./options.ts";
import { estimateTauSquared, residualDf } from "./tau-squared.ts";
import { fitWith } from "./weighted-fit.ts";

/** Within these, no square of a weighted residual overflows. */
const [SMALLEST, LARGEST] = [1e-70, 1e70];

/**
 * Pools the estimates of several studies, weighting each by its precision, as `metafor::rma` does. By default the true
 * effects vary between studies, and their variance is estimated by REML. With `moderators` it is a meta-regression.
 *
 * @example
 * const trials = dataFrame({ effect: [1, 3, 8], se: [1, 1, 1] });
 * const fit = metaAnalysis(trials, { estimate: "effect", stdError: "se" });
 * fit.coef("(Intercept)").estimate; // => 4
 * fit.tauSquared; // => 12
 */
export function metaAnalysis<S, K extends string = string, F extends string = string>(
  frame: DataFrame<S>,
  options: MetaAnalysisOptions<ColumnName<K, S>> & { moderators?: Formula<F, S> },
): MetaAnalysisFit<S>;
export function metaAnalysis(frame: DataFrame<unknown>, options: MetaAnalysisOptions): MetaAnalysisFit {
  checkFrame(frame);
  checkOptions(options ?? {}, ["estimate", "moderators", ...META_OPTIONS], "metaAnalysis");
  const { estimate, moderators, ...rest } = options ?? {};
  const response = checkString(estimate, "estimate, a column's name,");
  numbersIn(frame, response, "estimate");
  const formula = formulaOf(response, checkString(moderators ?? "~ 1", "moderators"), frame, rest);
  return new MetaAnalysisFit(estimateMeta({ formula, frame, options: rest }));
}

/** A `.` stands for the columns that the options do not name. */
function formulaOf(
  response: string,
  moderators: string,
  frame: DataFrame<unknown>,
  options: MetaUpdateOptions,
): string {
  if (!moderators.trimStart().startsWith("~")) {
    throw new TypeError(`moderators must be a formula with no response, such as "~ dose", not ${quoted(moderators)}.`);
  }
  parseFormula(moderators);
  const formula = `${labelOf({ kind: "name", name: response, position: 0 }, moderators)} ${moderators.trim()}`;
  if (!/(?<![\p{L}\p{N}._])\.(?![\p{L}\p{N}._])/u.test(moderators)) return formula;
  const others = frame.names.filter((name) => name !== options.stdError && name !== options.label);
  return updateFormula(formula, ". ~ .", others);
}

function numbersIn(frame: DataFrame<unknown>, name: string, option: string): Float64Array {
  const vector = vectorNamed(tableOf(frame), name);
  if (isNumericType(vector.type)) return numbersOf(vector);
  throw new TypeError(`${option} must name a column of numbers, but ${quoted(name)} is of type ${vector.type}.`);
}

function estimateMeta(call: FitCall<MetaUpdateOptions>): MetaEstimation {
  const { formula, frame, options } = call;
  const settings = metaSettings(options);
  const given = numbersIn(frame, settings.stdError, "stdError");
  const alsoRequired = [settings.stdError, ...clusterColumns(options.vcov)];
  const data = modelData(formula, frame, { ...options, alsoRequired });
  const parts = partsOfCall<MetaUpdateOptions & { weights?: never }>(refitted, call, data);
  const rows = parts.source.rows();
  const y = data.finiteValues(numericResponse(data.design));
  const stdErrors = takeFloat64(given, rows);
  const bad = stdErrors.findIndex((error, i) => !(error >= SMALLEST && error <= LARGEST && Math.abs(y[i]!) <= LARGEST));
  if (bad >= 0) {
    const error = stdErrors[bad]!;
    const found = `row ${rows[bad]} has an estimate of ${y[bad]} with a standard error of ${error}`;
    const need =
      error > 0 && error < Infinity ? `from ${SMALLEST} to ${LARGEST}, and no estimate larger` : "finite and above 0";
    throw new RangeError(`Each ${quoted(settings.stdError)} must be ${need}, but ${found}.`);
  }

  const effects = data.offset ? difference(y, data.offset) : y;
  const studies = { data, effects, variances: stdErrors.map((error) => error * error) };
  const fixed = fitWith(studies, 0);
  if (residualDf(fixed) === 0 && (settings.method !== "fixed" || settings.test === "knha")) {
    const problem = `There is no spread between studies to estimate from ${y.length} ${y.length === 1 ? "study" : "studies"}`;
    const rank = counted(fixed.regression.coefficients.length, "coefficient");
    throw new RangeError(`${problem} and ${rank}. Use method: "fixed" with test: "z".`);
  }
  const fit = fitWith(studies, estimateTauSquared(studies, fixed, settings.method));
  const isExact = fit.residuals.every((residual, i) => Math.abs(residual) <= 16 * Number.EPSILON * Math.abs(y[i]!));
  if (isExact && settings.test === "knha") {
    throw new RangeError(
      `The model fits every study exactly, so Knapp and Hartung's errors would be 0. Use test: "z".`,
    );
  }
  const labels = labelsOf(frame, options.label, rows);
  return withCovariance(metaEstimation({ settings, studies, y, stdErrors, labels, fixed, fit }, parts), options);
}

/** A refit is always handed the option `weights`, which a meta-analysis does not take. */
function refitted({ options: { weights, ...options }, ...call }: FitCall<MetaUpdateOptions & { weights?: unknown }>) {
  return estimateMeta({ ...call, options: weights === undefined ? options : { ...options, ...{ weights } } });
}

function labelsOf(frame: DataFrame<unknown>, label: string | undefined, rows: Int32Array): string[] {
  const vector = label === undefined ? undefined : vectorNamed(tableOf(frame), label);
  const read = vector ? valueReader(vector) : () => null;
  return Array.from(rows, (row) => (read(row) === null ? `Study ${row + 1}` : valueText(read(row), vector!.type)));
}
