import { columnNode, columnsRead } from "@ogive/data-frame/internal";
import { type Contrasts, type Design, planDesign, reportUndefined, undefinedRows } from "@ogive/formula/internal";
import type { LinearModel } from "@ogive/models";
import { linearModelFromMoments, momentColumns, refinementOf } from "@ogive/models/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { Fetch } from "../frame/fetch.ts";
import type { Relation } from "../query/relation.ts";
import { onlyIf } from "../query/value.ts";
import { checkedWeight } from "../operations/aggregates.ts";
import { applyMath } from "../translate/numbers.ts";
import { checkRounding } from "./big-integers.ts";
import { answerAll, DesignSql, MOST_COLUMNS } from "./design.ts";
import { aggregates, centredMoments, combinedProducts } from "./moments.ts";
import { numberColumn } from "./one-column.ts";

/** The options of a remote frame's `lm`. */
export interface RemoteLmOptions<N extends string = string> extends WarningOptions {
  /** The name of a column of precision weights. */
  weights?: N | undefined;
  /** How to code categorical predictors, as in `{ g: "sum" }`. */
  contrasts?: Contrasts | undefined;
}

/** Counts all the rows, and reports those that a calculation such as `log` leaves out though nothing in them is missing. */
async function countRows(
  fetch: Fetch,
  relation: Relation,
  design: Design,
  options: WarningOptions,
): Promise<[all: number, complete: number]> {
  const sql = new DesignSql(relation);
  const countIf = (condition: string) => `count(${onlyIf(condition, "1")})`;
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

export async function lm(
  fetch: Fetch,
  relation: Relation,
  formula: string,
  options: RemoteLmOptions,
): Promise<LinearModel> {
  checkOptions(options, ["weights", "contrasts", "onWarning"], "lm");
  const { weights: name, contrasts, onWarning } = options;
  if (name !== undefined) numberColumn(relation, checkString(name, "weights"));
  const alsoRequired = name === undefined ? [] : [name];
  const design = await answerAll(
    fetch,
    relation,
    planDesign(formula, relation.columns, { contrasts, onWarning, alsoRequired }),
  );
  if (design.columns.length > MOST_COLUMNS)
    throw new RangeError(
      `The model has ${design.columns.length} coefficients, but a remote fit takes at most ${MOST_COLUMNS}.`,
    );

  const required = design.required.map(({ value }) => value);
  await checkRounding(fetch, relation, columnsRead(required));

  const sql = new DesignSql(relation);
  // On a complete row only an infinite variable can leave a column missing, as in a product with 0. A sum would skip it.
  const infinity = relation.dialect.double(Infinity);
  const columns = momentColumns(design).map((value) => sql.scope.short(`coalesce(${sql.double(value)}, ${infinity})`));
  const conditions = [sql.allPresent(required)];
  const weight = name === undefined ? undefined : checkedWeight(sql.scope, sql.double(columnNode(name)), []);
  const rows = sql.rows(weight ? [...conditions, `(${weight} > 0)`] : conditions);

  const [all, complete] = await countRows(fetch, relation, design, options);
  const { n, total, means, products } = await centredMoments(fetch, rows, columns, weight);
  if (n === 0 && complete > 0) throw new RangeError("Every row has a weight of 0, so there is nothing to fit.");
  const [logSum] = weight ? await aggregates(fetch, rows, [`sum(${applyMath(sql.scope, "log", weight)})`]) : [];
  const totals = logSum === undefined ? undefined : { sum: total, logSum };
  const moments = { n, omitted: all - complete, means, products, weights: totals };
  const combinations = refinementOf(moments);
  const refined = combinations && {
    combinations,
    products: await combinedProducts(fetch, rows, columns, means, combinations, weight),
  };
  return linearModelFromMoments(design, { ...moments, refined });
}
