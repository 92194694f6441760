import type { ExprNode } from "@ogive/data-frame/internal";
import type { ColumnType } from "@ogive/data-frame";
import type { Syntax } from "../syntax/syntax.ts";
import type { Scalar } from "./expressions.ts";
import type { Asking } from "./questions.ts";

/** In arithmetic a boolean is 0 or 1. */
export type ValueType = "number" | "boolean" | "text";

/** What a model needs to know of a column before it sees any value. A `Column` has these fields. */
export interface ColumnDescription {
  readonly type: ColumnType;
  readonly unit?: string | null | undefined;
  readonly formerUnit?: string | null | undefined;
  readonly levels?: readonly string[] | null | undefined;
  readonly ordered?: boolean | undefined;
}

/** A part of a formula with its meaning settled. */
export interface Quantity {
  readonly value: ExprNode;
  readonly type: ValueType;
  /** Set on a bare column, whose type decides how its values are written as levels. */
  readonly columnType?: ColumnType | undefined;
  /** Set on categories that were declared so. Text and booleans are categories without it. */
  readonly categories?: Categories | undefined;
  /** Set on what `interaction()` gives. */
  readonly crossed?: readonly Factor[] | undefined;
}

/** A quantity, and the levels that it is taken to have. */
export interface Factor extends Pick<Quantity, "value" | "type" | "columnType"> {
  readonly levels: readonly Level[];
}

/** A category. It has several values only where doubles agree to the 15 digits of its label, as 0.1 + 0.2 and 0.3. */
export interface Level {
  readonly label: string;
  readonly values: readonly Scalar[];
}

export interface Categories {
  /** The declared order of the levels. Without it they are sorted. */
  readonly order?: readonly Scalar[] | undefined;
  readonly ordered: boolean;
  /** The level that `relevel` puts first. */
  readonly reference?: string | undefined;
}

/** What the functions of the formula language use to settle their arguments. */
export interface Scope {
  readonly formula: string;
  quantity(syntax: Syntax): Asking<Quantity>;
  /** A number or a boolean; text and categories are refused. */
  number(syntax: Syntax): Asking<ExprNode>;
  /** The same, with any number but 0 as true. */
  condition(syntax: Syntax): Asking<ExprNode>;
  fail(problem: string, syntax: Syntax): never;
}

export function numeric(value: ExprNode): Quantity {
  return { value, type: "number" };
}

export function logical(value: ExprNode): Quantity {
  return { value, type: "boolean" };
}

/** How the values of a column are seen in a formula; `undefined` for those that cannot be used. */
export function valueTypeOf(type: ColumnType): ValueType | undefined {
  if (type === "string" || type === "categorical") return "text";
  if (type === "list" || type === "object") return undefined;
  return type === "boolean" ? "boolean" : "number";
}

export function isCategorical({ type, categories }: Quantity): boolean {
  return categories !== undefined || type !== "number";
}
