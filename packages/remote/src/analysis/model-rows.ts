import { columnNode, columnsRead, type ExprNode } from "@ogive/data-frame/internal";
import {
  type Contrasts,
  type Design,
  planDesign,
  reportUndefined,
  undefinedRows,
  type VariableKind,
} from "@ogive/formula/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { Fetch } from "../frame/fetch.ts";
import { checkedWeight } from "../operations/aggregates.ts";
import type { Relation } from "../query/relation.ts";
import { countIf } from "../query/value.ts";
import { checkRounding } from "./big-integers.ts";
import { answerAll, DesignSql, MOST_COLUMNS } from "./design.ts";
import { aggregates } from "./moments.ts";
import { numberColumn } from "./one-column.ts";

/** The options of a remote frame's `lm`. */
export interface RemoteLmOptions<N extends string = string> extends WarningOptions {
  /** The name of a column of precision weights. */
  weights?: N | undefined;
  /** How to code categorical predictors, as in `{ g: "sum" }`. */
  contrasts?: Contrasts | undefined;
}

/** A model's design, and the SQL of its rows. */
export interface ModelRows {
  readonly design: Design;
  readonly omitted: number;
  /** The number of rows that have no missing value. */
  readonly complete: number;
  readonly weight: string | undefined;
  /** An expression as a double that is present in every complete row. */
  double(expression: ExprNode): string;
  /** The complete rows whose weight is above 0, with all that has been written in reach. */
  rows(): Relation;
}

/** `own` are the model's further options. */
export function checkModelOptions(options: RemoteLmOptions, own: readonly string[], model: string): void {
  if ("vcov" in options) {
    const advice = `Collect the rows, and use ${model} in memory.`;
    throw new TypeError(`${model} on a remote frame has only classical standard errors, and takes no vcov. ${advice}`);
  }
  checkOptions(options, ["weights", "contrasts", "onWarning", ...own], model);
}

/** `calls` are the model's own kinds of variable. */
export async function modelRows(
  fetch: Fetch,
  relation: Relation,
  formula: string,
  options: RemoteLmOptions,
  calls: Record<string, VariableKind> = {},
): Promise<ModelRows> {
  const { weights: name, contrasts, onWarning } = options;
  if (name !== undefined) numberColumn(relation, checkString(name, "weights"));
  const alsoRequired = name === undefined ? [] : [name];
  const plan = planDesign(formula, relation.columns, { contrasts, onWarning, alsoRequired, kinds: { calls } });
  const design = await answerAll(fetch, relation, plan);
  if (design.columns.length > MOST_COLUMNS)
    throw new RangeError(
      `The model has ${design.columns.length} coefficients, but a remote fit takes at most ${MOST_COLUMNS}.`,
    );

  const required = design.required.map(({ value }) => value);
  await checkRounding(fetch, relation, columnsRead(required));
  const [all, complete] = await countRows(fetch, relation, design, options);

  const sql = new DesignSql(relation);
  const isComplete = sql.allPresent(required);
  const weight = name === undefined ? undefined : checkedWeight(sql.scope, sql.double(columnNode(name)), []);
  return {
    design,
    omitted: all - complete,
    complete,
    weight,
    // On a complete row only an infinite variable can leave a column missing, as in a product with 0. A sum would skip it.
    double: (value) => sql.scope.short(`coalesce(${sql.double(value)}, ${relation.dialect.double(Infinity)})`),
    rows: () => sql.rows(weight ? [isComplete, `(${weight} > 0)`] : [isComplete]),
  };
}

/** Throws if `n`, the number of rows that take part, is 0. */
export function checkSomeRows(n: number, { complete }: ModelRows): void {
  if (complete === 0) throw new RangeError("Every row has a missing value in some variable of the model.");
  if (n === 0) throw new RangeError("Every row has a weight of 0, so there is nothing to fit.");
}

/** Counts all the rows, and reports those that a calculation such as `log` leaves out though nothing in them is missing. */
async function countRows(
  fetch: Fetch,
  relation: Relation,
  design: Design,
  options: WarningOptions,
): Promise<[all: number, complete: number]> {
  const sql = new DesignSql(relation);
  const calculated = undefinedRows(design.required);
  const calls = [
    "count(*)",
    countIf(sql.allPresent(design.required.map(({ value }) => value))),
    ...calculated.map(({ isUndefined }) => countIf(sql.value(isUndefined).sql)),
  ];
  const [all, complete, ...lost] = await aggregates(fetch, sql.rows(), calls);
  lost.forEach((count, i) => reportUndefined(calculated[i]!, count, options));
  return [all!, complete!];
}
