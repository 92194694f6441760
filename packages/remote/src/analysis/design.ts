import type { Expr, ExprOf } from "@ogive/data-frame";
import type { ExprNode } from "@ogive/data-frame/internal";
import type { Answer, Asking, Question, Scalar, StatisticName } from "@ogive/formula/internal";
import type { Fetch } from "../frame/fetch.ts";
import { broadcasting, Partition } from "../query/grouping.ts";
import type { Relation } from "../query/relation.ts";
import type { Scope } from "../query/scope.ts";
import { allPresent, sqlAs, type Value } from "../query/value.ts";
import { Translator } from "../translate/translator.ts";
import { countBy } from "../verbs/expressions.ts";
import { head } from "../verbs/rows.ts";
import { type Build, cellsOf, numbersAt, statistics } from "./one-column.ts";

/** The work grows with the square of the number of coefficients. */
export const MOST_COLUMNS = 500;

const STATISTICS: Readonly<Record<StatisticName, (x: Expr) => ExprOf<unknown>>> = {
  count: (x) => x.count(),
  sum: (x) => x.sum(),
  mean: (x) => x.mean(),
  sd: (x) => x.sd(),
  median: (x) => x.median(),
  min: (x) => x.min(),
  max: (x) => x.max(),
};

/** A design's expressions as SQL over a relation's rows. */
export class DesignSql {
  readonly scope: Scope;
  readonly #rows: Partition;
  readonly #translator: Translator;

  constructor(relation: Relation) {
    this.#rows = new Partition(relation);
    this.#translator = new Translator(broadcasting(this.#rows));
    this.scope = this.#rows.scope;
  }

  value(expression: ExprNode): Value {
    return this.#translator.translate(expression);
  }

  double(expression: ExprNode): string {
    return this.scope.short(sqlAs(this.scope.dialect, this.value(expression), "double"));
  }

  allPresent(expressions: readonly ExprNode[]): string {
    return allPresent(expressions.map((expression) => this.value(expression).sql));
  }

  /** The rows where all of the conditions hold, with what has been written in reach. */
  rows(conditions: readonly string[] = []): Relation {
    const closed = this.#rows.close();
    return { ...closed, filters: [...closed.filters, ...conditions] };
  }
}

/** Runs `work` to its end, answering each of its questions with a query. */
export async function answerAll<Result>(fetch: Fetch, relation: Relation, work: Asking<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await answer(fetch, relation, step.value));
  return step.value;
}

async function answer(fetch: Fetch, relation: Relation, question: Question): Promise<Answer> {
  const sql = new DesignSql(relation);
  const { kind, sql: written } = sql.value(question.value);
  const x: Value =
    kind === "text"
      ? { sql: sql.scope.define(written), kind, type: "string" }
      : { sql: sql.scope.define(sql.double(question.value)), kind: "double", type: "float64" };
  const conditions = question.kind === "statistic" ? [] : [sql.allPresent([question.value, ...question.required])];
  const rows = { ...sql.rows(conditions), columns: new Map([["x", x]]) };
  const numbers = async (build: Build) =>
    Object.values(numbersAt(await fetch(statistics({ rows, keys: [] }, build)), 0));

  if (question.kind === "statistic") return (await numbers((c) => ({ value: STATISTICS[question.name](c("x")) })))[0]!;
  if (question.kind === "quantiles")
    return numbers((c) => Object.fromEntries(question.probabilities.map((p, i) => [`q${i}`, c("x").quantile(p)])));
  const levels = cellsOf<Scalar>(await fetch(head(countBy(rows, ["x"]), [], MOST_COLUMNS + 1)), "x");
  if (levels.length > MOST_COLUMNS)
    throw new RangeError(`A categorical variable of the formula has more than ${MOST_COLUMNS} levels.`);
  return kind === "boolean" ? levels.map(Boolean) : levels;
}
