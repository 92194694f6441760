import { expectCondition, type ExprNode, planJoinWhere } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { broadcasting, Partition } from "../query/grouping.ts";
import type { Relation } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { sqlAs, type Value } from "../query/value.ts";
import { Translator } from "../translate/translator.ts";
import { joinedRows, project } from "./join.ts";

/** ON has no subquery under it, so what would be given a name is written out. */
class InlineScope extends Scope {
  override define(sql: string): string {
    return `(${sql})`;
  }
}

function withOperands(relation: Relation, operands: ReadonlyMap<string, ExprNode>): [Relation, Value[]] {
  const rows = new Partition(relation);
  const translator = new Translator(broadcasting(rows));
  const values = Array.from(operands.values(), (node) => translator.translate(node));
  return [rows.close(), values];
}

export function joinWhere(given: Relation, other: Relation, build: unknown, options: unknown): Relation {
  const { dialect } = given;
  const plan = planJoinWhere(given.columns, other.columns, build, options);
  const { how, operands } = plan;
  if (how !== "inner" && !dialect.joinsOnConditions)
    throw unsupported(dialect, `joinWhere with { how: "${how}" }`, "Use a newer server, or collect the rows first.");
  const [left, leftOperands] = withOperands(given, operands[0]);
  const [right, rightOperands] = withOperands(other, operands[1]);
  const scope = new Scope({ dialect, nextName: Math.max(left.nextName, right.nextName) });
  const fence = how === "full" ? dialect.fence : undefined;
  const a = project(left, scope, "left", { hidden: leftOperands, fence });
  const b = project(right, scope, "right", { hidden: rightOperands, fence });

  const values = [...a.hidden, ...b.hidden];
  const columns = new Map([...operands[0].keys(), ...operands[1].keys()].map((name, i) => [name, values[i]!]));
  const pairs = broadcasting(new Partition({ ...left, columns }));
  const translator = new Translator({ ...pairs, scope: new InlineScope(scope) });
  const conditions = plan.conditions.map((node) => {
    expectCondition(translator.infoOf(node), "joinWhere");
    return sqlAs(dialect, translator.translate(node), "boolean");
  });
  if (how === "inner")
    return { ...joinedRows(scope, [a, b], `${a.from}\nCROSS JOIN ${b.from}`, plan), filters: conditions };

  // ClickHouse's outer joins and PostgreSQL's full join need an equality, and the markers give one that always holds.
  if (fence || dialect.needsPresentKeys) conditions.unshift(`${a.marker} = ${b.marker}`);
  const on = conditions.join(" AND ");
  const keyword = how.toUpperCase() as Uppercase<typeof how>;
  if (keyword !== "SEMI" && keyword !== "ANTI")
    return joinedRows(scope, [a, b], `${a.from}\n${dialect.join(keyword)} ${b.from}\nON ${on}`, plan);
  const from = `${a.from}\n${dialect.filteringJoin(keyword, b.from, on)}`;
  return joinedRows(scope, [a, { ...b, names: [], order: [] }], from, plan);
}
