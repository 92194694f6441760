import { type Built, fillerNode, planComplete } from "@ogive/data-frame/internal";
import { columnNamed, type Relation, subquery } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { select } from "./columns.ts";
import { assign, summarize } from "./expressions.ts";
import { join } from "./join.ts";
import { sortBy } from "./rows.ts";
import { combineRows } from "./set-operations.ts";

/** A table of a categorical's levels, under the column's name. */
function levelTable(relation: Relation, name: string, levels: readonly string[]): Relation {
  const { dialect } = relation;
  const scope = new Scope(relation);
  const sql = scope.newName();
  const from = subquery(levels.map((level) => `SELECT ${dialect.text(level)} AS ${sql}`).join("\nUNION ALL "));
  const columns = new Map([[name, { ...columnNamed(relation, name), sql, literal: undefined }]]);
  return scope.close({ dialect, from, filters: [], columns, order: [], nextName: 0, shortcuts: [] });
}

export function complete(relation: Relation, keys: readonly string[], given: unknown, options: unknown): Relation {
  const { names, fill } = planComplete(relation.columns, keys, given, options);
  const combinations = (of: readonly string[]): Relation => ({ ...summarize(relation, of, {}), order: [] });
  const choices = names.map((name) => {
    const present = combinations([...keys, name]);
    const { levels } = columnNamed(relation, name);
    if (!levels?.length) return present;
    const all = levelTable(relation, name, levels);
    return combineRows("union", present, keys.length > 0 ? join(combinations(keys), all, { how: "cross" }) : all);
  });
  const grid = choices.reduce((a, b) => join(a, b, keys.length > 0 ? { on: keys } : { how: "cross" }, true));
  const on = [...keys, ...names];
  const rows = join(sortBy(select(grid, on), on), relation, { on, how: "left" }, true);
  return assign(
    rows,
    Array.from(fill, ([name, value]): Built => [name, fillerNode(name, value)]),
  );
}
