import type { ColumnType } from "@ogive/data-frame";
import { type ExprNode, compareText, formatIsoTime, nearestMicrosecond } from "@ogive/data-frame/internal";
import { numberLabel } from "../syntax/label.ts";
import { lookup, type Scalar } from "./expressions.ts";
import type { Level, Quantity, ValueType } from "./quantity.ts";

/** The levels that are in use, in their declared order or else sorted, with any chosen reference first. */
export function levelsOf({ categories, columnType }: Quantity, seen: readonly Scalar[]): Level[] {
  const present = new Set(seen);
  const inOrder =
    categories?.order?.filter((value) => present.has(value)) ??
    seen.toSorted((a, b) => (typeof a === "string" ? compareText(a, b as string) : Number(a) - Number(b)));
  const groups = new Map<string, Scalar[]>();
  for (const value of inOrder) {
    const label = levelLabel(value, columnType);
    groups.set(label, [...(groups.get(label) ?? []), value]);
  }
  const isReference = ({ label }: Level) => Number(label === categories?.reference);
  return Array.from(groups, ([label, values]) => ({ label, values })).sort((a, b) => isReference(b) - isReference(a));
}

export function levelLabel(value: Scalar, columnType?: ColumnType): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (columnType === "date") return new Date(value * 86_400_000).toISOString().split("T")[0]!;
  if (columnType === "datetime") {
    return formatIsoTime(nearestMicrosecond(value * 1000))
      .replace("T", " ")
      .replace(/(\.000)?Z$/, "");
  }
  return columnType === "integer" || columnType === "bigint" ? String(value) : numberLabel(value);
}

/** A written level as a value of the given type, so that `6` and `"6"` name the same one. */
export function asLevel(written: Scalar, type: ValueType): Scalar {
  if (type === "text") return typeof written === "number" ? String(written) : levelLabel(written);
  return type === "number" ? Number(written) : written === true || written === "TRUE" || written === 1;
}

/** The position of each value among the levels, counted from 1 as in R. */
export function levelNumbers(value: ExprNode, order: readonly Scalar[]): ExprNode {
  const positions = order.map((_, i) => i + 1);
  return lookup(value, order, positions);
}

/** The score of each value's level; by default its position, from 0. */
export function levelScores(
  value: ExprNode,
  levels: readonly Level[],
  scores: number[] = [...levels.keys()],
): ExprNode {
  const keys = levels.flatMap(({ values }) => values);
  return lookup(
    value,
    keys,
    levels.flatMap(({ values }, i) => values.map(() => scores[i]!)),
  );
}
