import type { ColumnType } from "@ogive/data-frame";
import { type ColumnInfo, isTextType, type Scalar, timeOfDate } from "@ogive/data-frame/internal";
import type { Dialect, Kind } from "../dialects/dialect.ts";

/** An expression in SQL, with what a column in memory would know of itself. Missing is NULL, never NaN. */
export interface Value extends ColumnInfo {
  /** Safe to put beside any operator. */
  readonly sql: string;
  readonly kind: Kind;
  /** For a double: cheaper SQL that may give NaN for missing, which serves in arithmetic. */
  readonly loose?: string | undefined;
  /** An `integer` from a 64-bit column. It is kept exact, and comes back as `bigint` if it passes 2^53. */
  readonly wide?: boolean | undefined;
  /** A categorical's levels. Without them, they are the values in sorted order. */
  readonly levels?: readonly string[] | undefined;
  /** A categorical made from whole numbers, whose levels sort as those do. */
  readonly numbered?: boolean | undefined;
  /** Set on a constant that was written as such. */
  readonly literal?: Scalar | undefined;
  /** A time as its table holds it, and a day as that column's literal: comparing the two can use an index. */
  readonly stored?:
    | {
        readonly sql: string;
        day(iso: string): string;
        /** The time with its infinities, which are missing in all but a comparison. */
        readonly endless: string;
      }
    | undefined;
}

export function isExact({ type, wide }: Pick<Value, "type" | "wide">): boolean {
  return type === "bigint" || (type === "integer" && wide === true);
}

/** The kind that holds any value of a type. */
export function kindFor(type: ColumnType, wide = false): Kind {
  if (type === "boolean") return "boolean";
  return isTextType(type) ? "text" : isExact({ type, wide }) ? "int" : "double";
}

export function literalSql(dialect: Dialect, value: Scalar, kind: Kind): string {
  if (value === null || Number.isNaN(value)) return dialect.missing(kind);
  if (kind === "text") return dialect.text(String(value));
  if (kind === "boolean") return dialect.boolean(Boolean(value));
  if (kind === "double") return dialect.double(value instanceof Date ? timeOfDate(value) : Number(value));
  return dialect.convert(String(BigInt(value as number)), "int", "int");
}

/** The value's SQL as another kind. Its type must already allow that. */
export function sqlAs(dialect: Dialect, value: Value, kind: Kind): string {
  if (value.literal !== undefined) return literalSql(dialect, value.literal, kind);
  return value.kind === kind ? value.sql : dialect.convert(value.sql, value.kind, kind);
}

/** The first branch whose condition holds. With no `otherwise`, the rest is missing. */
export function choose(
  branches: readonly (readonly [condition: string, result: string])[],
  otherwise?: string,
): string {
  const arms = branches.map(([condition, result]) => `WHEN ${condition} THEN ${result}`).join(" ");
  return `CASE ${arms}${otherwise === undefined ? "" : ` ELSE ${otherwise}`} END`;
}

/** `sql` where the condition holds, and missing elsewhere. */
export function onlyIf(condition: string, sql: string): string {
  return choose([[condition, sql]]);
}

/** The aggregate that counts the rows where the condition holds. */
export function countIf(condition: string): string {
  return `count(${onlyIf(condition, "1")})`;
}

export function allPresent(sqls: readonly string[]): string {
  return `(${sqls.map((sql) => `(${sql} IS NOT NULL)`).join(" AND ")})`;
}

/** SQL that sorts as the value does in memory: text by code point, and a categorical by level. */
export function sortKey(dialect: Dialect, value: Value): string {
  const { sql, levels, kind } = value;
  if (levels?.length) return choose(levels.map((level, i) => [`${sql} = ${dialect.text(level)}`, String(i)]));
  if (value.numbered) return dialect.parseNumber(sql, "int");
  return kind === "text" ? dialect.byCodePoint(sql) : sql;
}

/** SQL that is equal where the values are. Adding zero turns -0 into 0, which some engines would keep apart. */
export function groupKey({ sql, type }: Value): string {
  return type.startsWith("float") ? `(${sql} + 0)` : sql;
}
