import { type ColumnName, type Table, tableOf, takeFloat64, takeRows } from "@ogive/data-frame/internal";
import { type Document, facts, heading, paragraph, type View } from "@ogive/display/internal";
import { type Design, newMatrixRows } from "@ogive/formula/internal";
import { checkOptions, type RandomOptions, sumOf, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import {
  areaUnderCurve,
  asResult,
  type Fields,
  type Forms,
  handingOutCopies,
  omittedNote,
  scoreSteps,
} from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, needVariables } from "../contract/parts.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { innerProduct } from "../solvers/least-squares/vectors.ts";
import { foldsOf } from "./folds.ts";
import { withoutVcov } from "./neighbours.ts";

const NAME = "crossValidate";
const WAY_OUT = "Merge rare levels, simplify the model, or give a column of folds that spreads them out.";

/** Options of {@link crossValidate}. */
export interface CrossValidateOptions<N extends string = string> extends RandomOptions, WarningOptions {
  /** How many folds to draw at random, or the column that gives each row's. Default 10. */
  folds?: number | N;
}

/** How well a model predicts rows that it was not fitted to. The figures are weighted if the fit is. */
export interface CrossValidation extends RowCounts, Forms {
  readonly formula: string;
  /** How many there were. */
  readonly folds: number;
  /** The root mean squared error. */
  readonly rmse: number;
  /** The mean absolute error. */
  readonly mae: number;
  /** The area under the ROC curve of all the predictions together; `null` unless the response is binary. */
  readonly auc: number | null;
  /** On the response scale, one for each of the fit's `rows`. It is NaN where the fold is missing or the weight is 0. */
  readonly predictions: Float64Array;
}

/**
 * K-fold cross-validation: predicts each fold from the same model fitted to the others. Nothing is learnt from the
 * held-out rows, not even the knots of a spline.
 *
 * @example
 * const fit = lm("y ~ 1", dataFrame({ y: [1, 3, 5, 7], half: ["a", "a", "b", "b"] }));
 * crossValidate(fit, { folds: "half" }).predictions; // => [6, 6, 2, 2]
 */
export function crossValidate<S, K extends string = string>(
  fit: ModelFit<unknown, number | [number, number], S>,
  options: CrossValidateOptions<ColumnName<K, S>> = {},
): CrossValidation {
  const estimation = estimationOf(fit, NAME);
  checkOptions(options, ["folds", "random", "onWarning"], NAME);
  const source = needPart(estimation, "source", NAME);
  const { response, weights: given } = needPart(estimation, "observations", NAME);
  if (response.length > 1) throw notOneNumber(estimation);
  const y = response[0]!.slice();
  const folds = foldsOf(source, options.folds ?? 10, options);
  const rows = source.rows();
  const weights = new Float64Array(y.length);
  for (const { members } of folds) for (const i of members) weights[i] = given?.[i] ?? 1;
  const scored = Int32Array.from(y.keys()).filter((i) => weights[i]! > 0);

  const predictions = new Float64Array(y.length).fill(NaN);
  for (const { name, members } of folds) {
    const isHeldOut = new Set(members);
    const [training, heldOut] = [scored.filter((i) => !isHeldOut.has(i)), members.filter((i) => weights[i]! > 0)];
    const inFrame = (positions: Int32Array) => positions.map((i) => rows[i]!);
    const fold = predictFold(estimation, inFrame(training), inFrame(heldOut), name, options);
    heldOut.forEach((i, k) => {
      predictions[i] = fold.predictions[k]!;
      if (fold.observed) y[i] = fold.observed[k]!;
    });
  }
  const { formula } = needVariables(estimation, NAME);
  const n = scored.length;
  const counts = { folds: folds.length, n, omitted: estimation.omitted + estimation.n - n };
  const scores = scoresOf(takeFloat64(y, scored), takeFloat64(predictions, scored), takeFloat64(weights, scored));
  return asResult(handingOutCopies({ formula, ...scores, predictions, ...counts }), describe);
}

function predictFold(
  estimation: Estimation,
  training: Int32Array,
  heldOut: Int32Array,
  name: string,
  { onWarning }: WarningOptions,
): { predictions: Float64Array; observed: Float64Array | undefined } {
  const refit = needPart(estimation, "refit", NAME);
  const table = takeRows(tableOf(needPart(estimation, "source", NAME).frame), heldOut);
  try {
    const model = refit({ rows: training, options: { ...withoutVcov(estimation), ...(onWarning && { onWarning }) } });
    const [predicted, ...others] = needPart(model, "predictor", NAME).at(table, { scale: "response", onWarning() {} });
    if (others.length > 0) throw notOneNumber(estimation);
    const unknown = predicted!.values.findIndex(Number.isNaN);
    if (unknown >= 0) throw new RangeError(`The others do not determine the prediction for row ${heldOut[unknown]}.`);
    return { predictions: predicted!.values, observed: responseIn(table, needVariables(model, NAME)) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // A row's number within the fold would mislead.
    const reason = error.message.replace(/(?<=new level .*) in row \d+/, "");
    throw new RangeError(`${NAME} cannot predict ${name} from the other folds. ${reason} ${WAY_OUT}`, { cause: error });
  }
}

/** A numeric response as this design works it out, since one such as `scale(y)` is learnt from the rows too. */
function responseIn(table: Table, design: Design): Float64Array | undefined {
  const { response } = design;
  if (response.parts || response.levels) return undefined;
  const columns = [{ name: response.label, value: response.value, term: null }];
  return newMatrixRows({ ...design, predictors: [response], offsets: [], blocks: [], columns }, table).columns[0];
}

function notOneNumber({ model }: Estimation): TypeError {
  return new TypeError(`${NAME} does not work on ${model}, since its response is not one number.`);
}

function scoresOf(y: Float64Array, predictions: Float64Array, weights: Float64Array) {
  const errors = y.map((value, i) => Math.abs(value - predictions[i]!));
  const meanOf = (values: Float64Array) => innerProduct(values, weights) / sumOf(weights);
  const isBinary = y.every((value) => value === 0 || value === 1);
  return {
    rmse: Math.sqrt(meanOf(errors.map((error) => error * error))),
    mae: meanOf(errors),
    auc: isBinary ? areaUnderCurve(scoreSteps(y, predictions, weights)) : null,
  };
}

function describe(result: Fields<CrossValidation>, view: View): Document {
  const { formula, folds, rmse, mae, auc } = result;
  const figures = [
    ["root mean squared error", view.number("rmse", rmse)],
    ["mean absolute error", view.number("mae", mae)],
    ...(auc === null ? [] : [["area under the ROC curve", view.number("auc", auc)] as const]),
  ] as const;
  return [
    heading(`${folds}-fold cross-validation: ${formula}`),
    facts(figures, { tight: true, indent: 2 }),
    paragraph(omittedNote(result), { tight: true }),
  ];
}
