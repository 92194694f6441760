import type { Expr, ExprOf } from "@ogive/data-frame";
import {
  type Answer,
  type Calculation,
  columnsRead,
  type Design,
  planDesign,
  type Question,
  reportUndefined,
  type Scalar,
  type StatisticName,
} from "@ogive/formula/internal";
import type { LinearModel } from "@ogive/models";
import { linearModelFromMoments, momentColumns, refinementOf } from "@ogive/models/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { Fetch } from "../frame/fetch.ts";
import type { Relation } from "../query/relation.ts";
import { allPresent, onlyIf, type Value } from "../query/value.ts";
import { checkedWeight } from "../operations/aggregates.ts";
import { applyMath } from "../translate/numbers.ts";
import { countBy } from "../verbs/expressions.ts";
import { head } from "../verbs/rows.ts";
import { checkRounding } from "./big-integers.ts";
import { CalculationWriter, kindOfCalculation } from "./calculation.ts";
import { aggregates, centredMoments, combinedProducts } from "./moments.ts";
import { type Build, cellsOf, numberColumn, numbersAt, statistics } from "./one-column.ts";

/** The options of a remote frame's `lm`. */
export interface RemoteLmOptions extends WarningOptions {
  /** The name of a column of precision weights. */
  weights?: string | undefined;
}

/** The work grows with the square of the number of coefficients. */
const MOST_COLUMNS = 500;

const STATISTICS: Readonly<Record<StatisticName, (x: Expr) => ExprOf<unknown>>> = {
  count: (x) => x.count(),
  sum: (x) => x.sum(),
  mean: (x) => x.mean(),
  sd: (x) => x.sd(),
  median: (x) => x.median(),
  min: (x) => x.min(),
  max: (x) => x.max(),
};

async function answer(fetch: Fetch, relation: Relation, question: Question): Promise<Answer> {
  const writer = new CalculationWriter(relation);
  const kind = kindOfCalculation(question.value);
  const x: Value = {
    sql: writer.scope.define(writer.write(question.value)),
    kind,
    type: kind === "text" ? "string" : "float64",
  };
  const conditions =
    question.kind === "statistic"
      ? []
      : [allPresent([x.sql, ...question.required.map((value) => writer.write(value))])];
  const rows = { ...writer.rows(conditions), columns: new Map([["x", x]]) };
  if (question.kind === "statistic")
    return numbersAt(
      await fetch(statistics({ rows, keys: [] }, (c) => ({ value: STATISTICS[question.name](c("x")) }))),
      0,
    ).value!;
  if (question.kind === "quantiles") {
    const build: Build = (c) => Object.fromEntries(question.probabilities.map((p, i) => [`q${i}`, c("x").quantile(p)]));
    return Object.values(numbersAt(await fetch(statistics({ rows, keys: [] }, build)), 0));
  }
  const levels = cellsOf<Scalar>(await fetch(head(countBy(rows, ["x"]), [], MOST_COLUMNS + 1)), "x");
  if (levels.length > MOST_COLUMNS)
    throw new RangeError(`A categorical variable of the formula has more than ${MOST_COLUMNS} levels.`);
  return question.value.type === "boolean" ? levels.map(Boolean) : levels;
}

/** Counts all the rows, and reports those that a calculation such as `log` leaves out though nothing in them is missing. */
async function countRows(
  fetch: Fetch,
  relation: Relation,
  design: Design,
  options: WarningOptions,
): Promise<[all: number, complete: number]> {
  const writer = new CalculationWriter(relation);
  const present = (values: readonly Calculation[]) => allPresent(values.map((value) => writer.write(value)));
  const countIf = (condition: string) => `count(${onlyIf(condition, "1")})`;
  const bare = design.required.map(({ value }) => value).filter(({ kind }) => kind === "column");
  const derived = design.required.filter(({ value }) => value.kind !== "column" && columnsRead([value]).length > 0);
  const calls = [
    "count(*)",
    countIf(present(design.required.map(({ value }) => value))),
    ...derived.map(({ value }) => countIf(`${present(columnsRead([value, ...bare]))} AND NOT ${present([value])}`)),
  ];
  const [all, complete, ...lost] = await aggregates(fetch, writer.rows(), calls);
  lost.forEach((count, i) => reportUndefined(derived[i]!, count, options));
  return [all!, complete!];
}

export async function lm(
  fetch: Fetch,
  relation: Relation,
  formula: string,
  options: RemoteLmOptions,
): Promise<LinearModel> {
  checkOptions(options, ["weights", "onWarning"], "lm");
  const { weights: name, onWarning } = options;
  if (name !== undefined) numberColumn(relation, checkString(name, "weights"));
  const weights: Calculation | undefined = name === undefined ? undefined : { kind: "column", type: "number", name };
  const planning = planDesign(formula, relation.columns, {
    onWarning,
    alsoRequired: name === undefined ? [] : [name],
  });
  let step = planning.next();
  while (!step.done) step = planning.next(await answer(fetch, relation, step.value));
  const design = step.value;
  if (design.columns.length > MOST_COLUMNS)
    throw new RangeError(
      `The model has ${design.columns.length} coefficients, but a remote fit takes at most ${MOST_COLUMNS}.`,
    );

  const read = columnsRead(design.required.map(({ value }) => value)).map(({ name }) => name);
  await checkRounding(fetch, relation, read);

  const writer = new CalculationWriter(relation);
  const columns = momentColumns(design).map((value) => writer.write(value));
  const conditions = [allPresent(design.required.map(({ value }) => writer.write(value)))];
  const weight = weights && checkedWeight(writer.scope, writer.write(weights), []);
  const rows = writer.rows(weight ? [...conditions, `(${weight} > 0)`] : conditions);

  const [all, complete] = await countRows(fetch, relation, design, options);
  const { n, total, means, products } = await centredMoments(fetch, rows, columns, weight);
  if (n === 0 && complete > 0) throw new RangeError("Every row has a weight of 0, so there is nothing to fit.");
  const [logSum] = weight ? await aggregates(fetch, rows, [`sum(${applyMath(writer.scope, "log", weight)})`]) : [];
  const totals = logSum === undefined ? undefined : { sum: total, logSum };
  const moments = { n, omitted: all - complete, means, products, weights: totals };
  const combinations = refinementOf(moments);
  const refined = combinations && {
    combinations,
    products: await combinedProducts(fetch, rows, columns, means, combinations, weight),
  };
  return linearModelFromMoments(design, { ...moments, refined });
}
