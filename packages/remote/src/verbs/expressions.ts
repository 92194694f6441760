import { count } from "@ogive/data-frame";
import {
  buildColumns,
  buildCondition,
  type Built,
  conjuncts,
  expectCondition,
  expectSummary,
  inColumn,
  isNode,
} from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions, quoted } from "@ogive/numeric/internal";
import { unsupported } from "../dialects/dialect.ts";
import { type Aggregator, broadcasting, Grouping, Partition } from "../query/grouping.ts";
import { type Relation, uniqueColumns } from "../query/relation.ts";
import { sqlAs, type Value } from "../query/value.ts";
import { type TranslateOptions, Translator } from "../translate/translator.ts";
import { select } from "./columns.ts";
import { indexFilters } from "./index-filters.ts";

export function keyColumns(relation: Relation, names: readonly string[]): Value[] {
  return [...select(relation, names).columns.values()];
}

export function where(
  relation: Relation,
  keys: readonly string[],
  build: unknown,
  options: WarningOptions = {},
): Relation {
  checkOptions(options, ["onWarning"], "where");
  const condition = buildCondition(build, relation.columns, keys);
  if (!isNode(condition))
    throw unsupported(relation.dialect, "where with a mask", "Pass a condition such as c.x.gt(1).");
  const rows = new Partition(relation, keyColumns(relation, keys));
  const translator = new Translator(broadcasting(rows));
  expectCondition(translator.infoOf(condition));
  const filters = conjuncts(condition).flatMap((part) =>
    indexFilters(relation, part, sqlAs(relation.dialect, translator.translate(part), "boolean")),
  );
  const closed = rows.close();
  return { ...closed, filters: [...closed.filters, ...filters] };
}

function newColumns(
  aggregator: Aggregator,
  built: readonly Built[],
  options: TranslateOptions = {},
): [string, Value][] {
  const { dialect } = aggregator.rows;
  const translator = new Translator(aggregator, options);
  const verb = aggregator.collapses ? "summarize" : "mutate";
  return built.map(([name, node]) => {
    if (!isNode(node))
      throw unsupported(dialect, `The list of values for ${quoted(name)} in ${verb}`, "Upload it and join it.");
    const info = inColumn(name, () => translator.infoOf(node));
    if (aggregator.collapses) expectSummary(name, info);
    const value = inColumn(name, () => translator.translate(node));
    if (info.extent !== "constant") return [name, value];
    // In ORDER BY and GROUP BY a constant is refused, or taken for a position.
    return [name, { ...value, sql: aggregator.scope.define(value.sql), literal: undefined, loose: undefined }];
  });
}

export function mutate(
  relation: Relation,
  keys: readonly string[],
  build: unknown,
  options: WarningOptions = {},
): Relation {
  checkOptions(options, ["onWarning"], "mutate");
  return assign(relation, buildColumns(build, relation.columns, "mutate", keys), keys);
}

export function assign(relation: Relation, built: readonly Built[], keys: readonly string[] = []): Relation {
  const rows = new Partition(relation, keyColumns(relation, keys));
  const columns = new Map([...relation.columns, ...newColumns(broadcasting(rows), built)]);
  return { ...rows.close(), columns };
}

export function summarize(
  relation: Relation,
  keys: readonly string[],
  build: unknown,
  options: TranslateOptions & WarningOptions = {},
): Relation {
  const grouping = new Grouping(relation, keyColumns(relation, keys));
  const summaries = newColumns(grouping, buildColumns(build, relation.columns, "summarize", keys), options);
  return grouping.close(uniqueColumns([...keys.map((name, i) => [name, grouping.keys[i]!] as const), ...summaries]));
}

export function countBy(relation: Relation, keys: readonly string[]): Relation {
  return summarize(relation, keys, () => ({ count: count() }));
}
