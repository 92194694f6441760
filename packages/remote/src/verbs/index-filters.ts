import { besideTime, type ExprNode, formatIsoDate, inferAll, MS_PER_DAY } from "@ogive/data-frame/internal";
import { columnNamed, type Relation } from "../query/relation.ts";

/** The days that every engine's own dates can hold, with room to spare: 1971 to 2099. */
const FIRST = 365 * MS_PER_DAY;
const LAST = 47_000 * MS_PER_DAY;

/**
 * Conditions on a column as it is stored that hold wherever `condition` does. They change no result, but let the
 * engine use an index or skip a file, which it cannot do through the conversions of the real condition.
 */
export function indexFilters(relation: Relation, condition: ExprNode): string[] {
  const [left, right] = condition.args;
  if (!/^(eq|[gl][te])$/.test(condition.op) || left?.op !== "column" || right?.op !== "literal") return [];
  const column = columnNamed(relation, left.name);
  const { literal } = besideTime(inferAll([right], relation.columns).get(right)!, [column]);
  const sides = condition.op === "eq" ? [">=", "<="] : [condition.op.startsWith("g") ? ">=" : "<="];
  const { stored, loose } = column;
  if (column.type === "float64" && loose && typeof literal === "number")
    return sides.map((side) => `(${loose} ${side} ${relation.dialect.double(literal)})`);
  if (!stored || !(literal instanceof Date) || +literal < FIRST || +literal > LAST) return [];
  // Two days cover the time of day and whatever zone the server reads a date in.
  const day = (side: string) => stored.day(formatIsoDate(+literal + (side === ">=" ? -2 : 2) * MS_PER_DAY));
  return sides.map((side) => `(${stored.sql} ${side} ${day(side)})`);
}
