import {
  type ExprNode,
  groupRows,
  lengthOf,
  numbersOf,
  rowsWhere,
  take,
  valuesOf,
  type Vector,
} from "@ogive/data-frame/internal";
import { meanOf, observed, quantilesInPlace, sumOf, varianceOf } from "@ogive/numeric/internal";
import type { Scalar } from "../design/expressions.ts";
import type { Answer, Asking, Question, StatisticName } from "../design/questions.ts";
import { RowValues } from "./row-values.ts";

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
export function answerAll<Result>(work: Asking<Result>, data: RowValues): Result {
  let step = work.next();
  while (!step.done) step = work.next(answer(step.value, data));
  return step.value;
}

function answer(question: Question, data: RowValues): Answer {
  if (question.kind === "statistic") {
    // These values are needed once, so `data` is not left to keep them.
    return STATISTICS[question.name](observed(new RowValues(data.table).numbers(question.value), {}));
  }
  const rows = completeRows([question.value, ...question.required], data);
  const vector = rows ? take(data.vector(question.value), rows, false) : data.vector(question.value);
  if (question.kind === "distinct") return distinctValues(vector);
  return Array.from(quantilesInPlace(numbersOf(vector).slice(), question.probabilities));
}

function distinctValues(vector: Vector): Scalar[] {
  const { count, firstRows } = groupRows([vector], lengthOf(vector), "any");
  if (count > MOST_LEVELS) {
    throw new RangeError(`A categorical variable of the formula has more than ${MOST_LEVELS} levels.`);
  }
  return (valuesOf(take(vector, firstRows, false)) as Scalar[]).map((value) => (value === 0 ? 0 : value));
}

/** The rows where all of `required` are present, or `undefined` if that is every row. */
export function completeRows(required: readonly ExprNode[], data: RowValues): Int32Array | undefined {
  const masks = [...new Set(required)].flatMap((expression) => data.present(expression) ?? []);
  const complete = masks.length > 0 ? masks.reduce(both) : undefined;
  return complete?.includes(0) ? rowsWhere(complete) : undefined;
}

function both(a: Uint8Array, b: Uint8Array): Uint8Array {
  const result = new Uint8Array(a.length);
  for (let row = 0; row < a.length; row++) result[row] = a[row]! & b[row]!;
  return result;
}
