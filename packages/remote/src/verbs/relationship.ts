import { isTemporalType, type JoinPlan } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { Partition } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { columnNamed, type Relation } from "../query/relation.ts";
import { choose, sqlAs, type Value } from "../query/value.ts";

export interface RelationshipCheck {
  /** The sides, with their counts in reach. */
  readonly sides: readonly [Relation, Relation];
  /** For each side to bring along: the number of its rows with a row's key, and for the left one that key as text. */
  readonly hidden: readonly [Value[], Value[]];
  /** A filter on the joined rows that means `kept`, and fails the query where a key that has a match is repeated. */
  filter(left: readonly Value[], right: readonly Value[], kept: string | undefined): string;
}

function keyText(dialect: Dialect, key: Value): string {
  const { sql, type, kind } = key;
  if (kind === "text") return sql;
  if (kind === "boolean") return choose([[sql, "'true'"]], "'false'");
  if (type === "integer") return dialect.convert(sqlAs(dialect, key, "int"), "int", "text");
  return dialect.convert(isTemporalType(type) ? dialect.nativeTime(sql, type) : sql, kind, "text");
}

export function relationshipCheck(left: Relation, right: Relation, plan: JoinPlan): RelationshipCheck | undefined {
  const { relationship, pairs } = plan;
  if (relationship === "many-to-many") return undefined;
  const { dialect } = left;
  const counted = (relation: Relation, side: 0 | 1) => {
    const keys = pairs.map((pair) => columnNamed(relation, pair[side]));
    const rows = new Partition(relation, keys);
    const count: Value = { sql: rows.over("relationship", "count(*)"), type: "integer", kind: "int" };
    return { keys, count, relation: rows.close() };
  };
  const [a, b] = [counted(left, 0), counted(right, 1)];
  const text = dialect.concat(a.keys.flatMap((key) => ["', '", keyText(dialect, key)]).slice(1));
  return {
    sides: [a.relation, b.relation],
    hidden: [[a.count, { sql: text, type: "string", kind: "text" }], [b.count]],
    filter([leftCount, key], [rightCount], kept = dialect.boolean(true)) {
      // Each condition reads both sides, so that no planner applies it to rows before they are matched.
      const once = (sql: string, own: Value, other: Value, problem: "leftRepeated" | "rightRepeated") =>
        guarded(dialect, sql, `${own.sql} + 0 * ${other.sql} > 1`, problem, key!.sql);
      if (relationship.startsWith("one")) kept = once(kept, leftCount!, rightCount!, "leftRepeated");
      return relationship.endsWith("one") ? once(kept, rightCount!, leftCount!, "rightRepeated") : kept;
    },
  };
}
