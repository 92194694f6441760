import { checkSameNames, literalNode, type SetOperation } from "@ogive/data-frame/internal";
import { columnNamed, type Relation } from "../query/relation.ts";
import { select } from "./columns.ts";
import { assign } from "./expressions.ts";
import { join } from "./join.ts";
import { distinct } from "./rows.ts";

/** A full join on every column, which unlike UNION and its kin keeps the order of the rows. */
export function combineRows(verb: SetOperation, left: Relation, right: Relation): Relation {
  checkSameNames(verb, left.columns, right.columns);
  const on = [...left.columns.keys()];
  const [inLeft, inRight] = [`${on.join()} left`, `${on.join()} right`];
  const marked = (relation: Relation, name: string) => assign(distinct(relation, []), [[name, literalNode(1)]]);
  const both = join(marked(left, inLeft), marked(right, inRight), { on, how: "full" }, true);
  const test = (name: string, present: boolean) => `(${columnNamed(both, name).sql} IS ${present ? "NOT " : ""}NULL)`;
  const filters = verb === "union" ? [] : [test(inLeft, true), test(inRight, verb === "intersect")];
  return select({ ...both, filters }, on);
}
