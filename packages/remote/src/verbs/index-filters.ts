import {
  besideTime,
  type ComparisonOp,
  type ExprNode,
  formatIsoDate,
  inferAll,
  MS_PER_DAY,
} from "@ogive/data-frame/internal";
import { columnNamed, type Relation } from "../query/relation.ts";
import { COMPARISONS } from "../operations/comparisons.ts";

/** The days that every engine's own dates can hold, with room to spare: 1971 to 2099. */
const FIRST = 365 * MS_PER_DAY;
const LAST = 47_000 * MS_PER_DAY;

/**
 * Filters that keep the same rows as `condition`, whose SQL is `written`. They compare a column as it is stored where
 * they can, since the engine cannot use an index or skip a file through a conversion.
 */
export function indexFilters(relation: Relation, condition: ExprNode, written: string): string[] {
  const { dialect } = relation;
  const { op, args } = condition;
  const [left, right] = args;
  if (!/^(eq|[gl][te])$/.test(op) || left?.op !== "column" || right?.op !== "literal") return [written];
  const column = columnNamed(relation, left.name);
  const { literal } = besideTime(inferAll([right], relation.columns).get(right)!, [column]);
  const { stored, loose } = column;
  if (column.type === "float64" && loose && typeof literal === "number") {
    const comparison = `(${loose} ${COMPARISONS[op as ComparisonOp]} ${dialect.double(literal)})`;
    // To some engines NaN is the greatest number.
    return op.startsWith("g") ? [comparison, dialect.not(dialect.isNaN(loose))] : [comparison];
  }
  if (!stored || !(literal instanceof Date) || +literal < FIRST || +literal > LAST) return [written];
  // Two days cover the time of day and whatever zone the server reads a date in.
  const day = (side: string) => stored.day(formatIsoDate(+literal + (side === ">=" ? -2 : 2) * MS_PER_DAY));
  const sides = op === "eq" ? [">=", "<="] : [op.startsWith("g") ? ">=" : "<="];
  return [...sides.map((side) => `(${stored.sql} ${side} ${day(side)})`), written];
}
