import type { LinearModel } from "@ogive/models";
import { linearModelFromMoments, momentColumns, refinementOf } from "@ogive/models/internal";
import type { Fetch } from "../frame/fetch.ts";
import type { Relation } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { applyMath } from "../translate/numbers.ts";
import { checkModelOptions, checkSomeRows, modelRows, type RemoteLmOptions } from "./model-rows.ts";
import { aggregates, centredMoments, combinedProducts } from "./moments.ts";

export async function lm(
  fetch: Fetch,
  relation: Relation,
  formula: string,
  options: RemoteLmOptions,
): Promise<LinearModel> {
  checkModelOptions(options, [], "lm");
  const model = await modelRows(fetch, relation, formula, options);
  const { design, omitted, weight } = model;
  const columns = momentColumns(design).map(model.double);
  const rows = model.rows();

  const { n, total, means, products } = await centredMoments(fetch, rows, columns, weight);
  checkSomeRows(n, model);
  const [logSum] = weight ? await aggregates(fetch, rows, [`sum(${applyMath(new Scope(rows), "log", weight)})`]) : [];
  const totals = logSum === undefined ? undefined : { sum: total, logSum };
  const moments = { n, omitted, means, products, weights: totals };
  const combinations = refinementOf(moments);
  const refined = combinations && {
    combinations,
    products: await combinedProducts(fetch, rows, columns, means, combinations, weight),
  };
  return linearModelFromMoments(design, { ...moments, refined });
}
