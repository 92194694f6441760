import { rowsWhere } from "@ogive/data-frame/internal";
import { firstNaN, meanOf, observed, quantilesInPlace, sumOf, varianceOf } from "@ogive/numeric/internal";
import type { Calculation } from "../design/calculation.ts";
import type { Answer, Asking, Question, StatisticName } from "../design/questions.ts";
import type { Evaluator } from "./evaluator.ts";

const MOST_LEVELS = 1_000_000;

const STATISTICS: Readonly<Record<StatisticName, (values: Float64Array) => number>> = {
  count: (values) => values.length,
  sum: (values) => sumOf(values),
  mean: (values) => meanOf(values),
  sd: (values) => Math.sqrt(varianceOf(values)),
  median: (values) => quantilesInPlace(values.slice(), [0.5])[0]!,
  min: (values) => quantilesInPlace(values.slice(), [0])[0]!,
  max: (values) => quantilesInPlace(values.slice(), [1])[0]!,
};

/** Runs `work` to its end, answering its questions from data in memory. */
export function answerAll<Result>(work: Asking<Result>, data: Evaluator): Result {
  let step = work.next();
  while (!step.done) step = work.next(answer(step.value, data));
  return step.value;
}

function answer(question: Question, data: Evaluator): Answer {
  if (question.kind === "statistic") return STATISTICS[question.name](observed(data.values(question.value), {}));
  const rows = completeRows(question.required, data);
  const values = data.values(question.value);
  if (question.kind === "quantiles") {
    const used = rows ? Float64Array.from(rows, (row) => values[row]!) : values.slice();
    return Array.from(quantilesInPlace(observed(used, {}), question.probabilities));
  }
  const distinct = new Set<number>();
  for (let i = 0, count = rows?.length ?? values.length; i < count; i++) {
    if (distinct.add(values[rows ? rows[i]! : i]!).size > MOST_LEVELS) {
      throw new RangeError(`A categorical variable of the formula has more than ${MOST_LEVELS} levels.`);
    }
  }
  return Array.from(distinct, (value) => data.decode(value, question.value.type));
}

/** The rows where all of `required` are present, or `undefined` if that is every row. */
export function completeRows(required: readonly Calculation[], data: Evaluator): Int32Array | undefined {
  let complete: Uint8Array | undefined;
  for (const calculation of required) {
    const values = data.remember(calculation);
    if (data.isFinite(values) || firstNaN(values) < 0) continue;
    complete ??= new Uint8Array(values.length).fill(1);
    for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) complete[i] = 0;
  }
  return complete && rowsWhere(complete);
}
