import type { OperationName } from "./operations.ts";

export type Scalar = number | string | boolean;

/** In arithmetic a boolean is 0 or 1. */
export type ValueType = "number" | "boolean" | "text";

/**
 * How to get one value from one row. It is plain data, checked against the columns' types, so that it can be
 * evaluated in memory or written as SQL. Missing values propagate, except through `is.na`, `&`, `|` and `ifelse`.
 */
export type Calculation = { readonly type: ValueType } & (
  | ColumnValue
  | { readonly kind: "constant"; readonly value: Scalar | null }
  | { readonly kind: "apply"; readonly name: OperationName; readonly operands: readonly Calculation[] }
  | Lookup
  | OrthogonalPolynomial
);

export interface ColumnValue {
  readonly kind: "column";
  readonly name: string;
  /** Set for a date or a time, whose value is then the number of these since 1970, as in R. */
  readonly timeUnit?: "day" | "second" | undefined;
  /** The unit of measurement that the column had in the fit. */
  readonly unit?: string | null | undefined;
  /** The unit that it had before it was multiplied or divided by a plain number. */
  readonly formerUnit?: string | null | undefined;
}

/** `scores[i]` where the operand equals `keys[i]`, and `otherwise` where it is present but equals none. */
export interface Lookup {
  readonly kind: "lookup";
  readonly operand: Calculation;
  readonly keys: readonly Scalar[];
  readonly scores: readonly number[];
  readonly otherwise: number | null;
}

/** The last `p` of `p[k + 1] = (operand - centers[k]) * p[k] - ratios[k] * p[k - 1]`, from `p[0] = 1`, `p[-1] = 0`. */
export interface OrthogonalPolynomial {
  readonly kind: "orthogonal";
  readonly operand: Calculation;
  readonly centers: readonly number[];
  readonly ratios: readonly number[];
}

export function constant(value: Scalar | null): Calculation {
  const type = typeof value === "string" ? "text" : typeof value === "boolean" ? "boolean" : "number";
  return { kind: "constant", type, value };
}

export function arithmetic(name: OperationName, ...operands: (Calculation | number)[]): Calculation {
  const resolved = operands.map((operand) => (typeof operand === "number" ? constant(operand) : operand));
  return { kind: "apply", type: "number", name, operands: resolved };
}

export function condition(name: OperationName, ...operands: Calculation[]): Calculation {
  return { kind: "apply", type: "boolean", name, operands };
}

export function lookup(
  operand: Calculation,
  keys: readonly Scalar[],
  scores: readonly number[],
  otherwise: number | null = null,
): Calculation {
  return { kind: "lookup", type: "number", operand, keys, scores, otherwise };
}

/** Whether the operand is one of `keys`; missing where it is missing. */
export function isAmong(operand: Calculation, keys: readonly Scalar[]): Calculation {
  if (keys.length === 1) return condition("==", operand, constant(keys[0]!));
  const ones = keys.map(() => 1);
  return condition("==", lookup(operand, keys, ones, 0), constant(1));
}

export function operandsOf(node: Calculation): readonly Calculation[] {
  return node.kind === "apply" ? node.operands : "operand" in node ? [node.operand] : [];
}

/** The distinct columns that the calculations read. */
export function columnsRead(calculations: readonly Calculation[]): (Calculation & ColumnValue)[] {
  const columns = new Map<string, Calculation & ColumnValue>();
  const pending = [...calculations];
  for (const node of pending) {
    if (node.kind === "column") columns.set(node.name, node);
    pending.push(...operandsOf(node));
  }
  return [...columns.values()];
}
