import {
  commonType,
  isCompoundType,
  isNumericType,
  isTemporalType,
  isTextType,
  type ColumnType,
} from "../column/column-type.ts";
import { toTime } from "../column/convert-value.ts";
import { typeOfValue } from "../column/from-values.ts";
import { quoted } from "../column/value-text.ts";
import { castDescription, metadataOf, type Description } from "../column/metadata.ts";
import { sharedValueLabels } from "../column/value-labels.ts";
import { sharedUnit } from "../units/convert-unit.ts";
import type { Scalar } from "./scalar.ts";
import { dateOfTime } from "../time/microseconds.ts";

/** What inference needs to know about a column. A `Vector` and a `Column` each have it. */
export interface ColumnInfo extends Description {
  readonly type: ColumnType;
  readonly ordered?: boolean | undefined;
}

/** Whether an expression has one value in all, one for each group, or one for each row. */
export type Extent = "constant" | "group" | "row";

/** What is known about an expression without looking at any data. */
export interface ValueInfo extends ColumnInfo {
  readonly extent: Extent;
  /** The value, if the expression is a literal. */
  readonly literal?: Scalar | undefined;
  /** True if it has only missing values and nothing declared its type, so that it may stand for any type. */
  readonly untyped?: boolean | undefined;
  /** The column's name, if the expression is just that. */
  readonly name?: string | undefined;
}

export function literalInfo(value: Scalar, unit?: string): ValueInfo {
  return {
    type: value === null ? "float64" : typeOfValue(value),
    extent: "constant",
    literal: value,
    untyped: value === null,
    unit,
  };
}

/** An operand as a message names it. */
export function describeValue({ name, literal, type }: ValueInfo): string {
  if (name !== undefined) return `column ${quoted(name)} (${type})`;
  return literal === undefined ? `an expression of type ${type}` : `${quoted(literal)} (${type})`;
}

export type Kind = "numbers" | "booleans" | "text" | "dates";

/** Booleans count as numbers, as they do in R. */
export function isKind(type: ColumnType, kind: Kind): boolean {
  if (kind === "numbers") return isNumericType(type) || type === "boolean";
  return kind === "booleans" ? type === "boolean" : kind === "text" ? isTextType(type) : isTemporalType(type);
}

export function expectKind(method: string, info: ValueInfo, ...kinds: Kind[]): void {
  if (info.untyped || kinds.some((kind) => isKind(info.type, kind))) return;
  let advice = "";
  if (isTextType(info.type)) advice = ` Convert it first with ${kinds[0] === "dates" ? "toDate" : "cast"}.`;
  if (isCompoundType(info.type)) advice = " To work on the items of lists, explode the column first.";
  if (info.type === "object" && method === "length") advice = ' If it holds arrays, cast it to "list" first.';
  throw new TypeError(`${method} needs ${kinds.join(" or ")}, not ${describeValue(info)}.${advice}`);
}

/** Throws unless the values can be called less and greater. */
export function expectOrder(method: string, info: ValueInfo): void {
  if (isCompoundType(info.type) || (info.type === "categorical" && !info.ordered)) {
    const advice = isCompoundType(info.type) ? "" : " Make it an ordered categorical, or cast it to string.";
    throw new TypeError(`${method} needs values that have an order, not ${describeValue(info)}.${advice}`);
  }
}

/** Next to a time, a text literal is read as an ISO 8601 time. Any other operand is returned as it is. */
export function besideTime(info: ValueInfo, others: readonly ColumnInfo[]): ValueInfo {
  if (typeof info.literal !== "string" || !others.some((other) => isTemporalType(other.type))) return info;
  return literalInfo(dateOfTime(toTime(info.literal, "datetime")));
}

/** The type and unit of a column that may take its values from any of the operands. */
export function unify(action: string, operands: readonly ValueInfo[]): ColumnInfo {
  const infos = operands.map((info) => besideTime(info, operands));
  const typed = infos.filter((info) => !info.untyped);
  // A column with no values still widens numbers, so that a result's type is the same for an empty frame.
  const voters = typed.every(({ type }) => isNumericType(type) && type !== "bigint")
    ? infos.filter((info) => info.literal !== null)
    : typed;
  const [first = infos[0]!, ...rest] = voters;
  let { type, unit } = first;
  for (const info of rest) {
    const next = commonType(type, info.type);
    if (!next)
      throw new TypeError(
        `Cannot ${action} ${describeValue(first)} and ${describeValue(info)}. Cast one of them first.`,
      );
    [type, unit] = [next, sharedUnit(unit, info.unit, action)];
  }
  // A literal does not change the kind of column that it is put into.
  const columns = voters.filter((info) => info.literal === undefined);
  const own = columns[0]?.type;
  const keeps = own === "categorical" ? type === "string" : own === "float32" && type === "float64";
  if (keeps && columns.every((info) => info.type === own)) type = own!;
  const coded = infos.filter((info) => info.valueLabels || (info.literal === undefined && !info.untyped));
  const valueLabels = sharedValueLabels(coded.map((info) => castDescription(info, info.type, type)));
  return { type, unit, valueLabels, ordered: type === "categorical" && columns.every((info) => info.ordered) };
}

/** The type of a sum or a product: whole numbers stay whole. */
export function closedType(args: readonly ColumnInfo[]): ColumnType {
  if (args.some(({ type }) => type.startsWith("float"))) return "float64";
  return args.some(({ type }) => type === "bigint") ? "bigint" : "integer";
}

/** Throws unless the expression can be the condition of `where`. */
export function expectCondition(info: ValueInfo, verb = "where"): void {
  if (info.type !== "boolean" && !info.untyped)
    throw new TypeError(`${verb} needs a condition such as c.x.gt(1), not ${describeValue(info)}.`);
}

/** Throws unless the expression can be the column `name` of `summarize`. */
export function expectSummary(name: string, { extent }: ValueInfo): void {
  if (extent !== "row") return;
  throw new TypeError(
    `${quoted(name)} in summarize has a value for each row, not for each group. End it with an aggregate such as mean(), or use mutate.`,
  );
}

export const BOOLEAN: ColumnInfo = { type: "boolean" };
export const INTEGER: ColumnInfo = { type: "integer" };
export const FLOAT: ColumnInfo = { type: "float64" };
export const STRING: ColumnInfo = { type: "string" };

export function sameAs(info: ColumnInfo): ColumnInfo {
  return { type: info.type, ...metadataOf(info), ordered: info.ordered };
}
