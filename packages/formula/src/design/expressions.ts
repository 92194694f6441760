// A formula is lowered to the frame's expressions, which `data-frame` evaluates and `remote` writes as SQL.
import {
  columnNode,
  type ExprNode,
  literalNode,
  MS_PER_DAY,
  type Operation,
  operationNode,
} from "@ogive/data-frame/internal";
import type { ColumnType } from "@ogive/data-frame";

export type Scalar = number | string | boolean;

/** The operations that have no settings. */
export type PlainOperation = { [Op in Operation["op"]]: { op: Op } extends Operation ? Op : never }[Operation["op"]];

/** The milliseconds in one unit of a time. */
export const MILLISECONDS: Readonly<Partial<Record<ColumnType, number>>> = { date: MS_PER_DAY, datetime: 1000 };

/** The missing literal is kept for a formula's own `NA`, so NaN is a quotient. */
export function constant(value: Scalar | null): ExprNode {
  return Number.isNaN(value) ? apply("div", 0, 0) : literalNode(value);
}

export function apply(op: PlainOperation, ...operands: (ExprNode | Scalar | null)[]): ExprNode {
  return operationNode(
    { op } as Operation,
    ...operands.map((each) => (each && typeof each === "object" ? each : constant(each))),
  );
}

/** A column as R computes with it: text, booleans, or doubles with no unit. Times count days or seconds from 1970. */
export function plainColumn(name: string, type: ColumnType): ExprNode {
  const column = columnNode(name);
  if (type === "boolean" || type === "string") return column;
  if (type === "categorical") return operationNode({ op: "cast", type: "string", invalid: "error" }, column);
  const doubles = operationNode({ op: "cast", type: "float64", invalid: "error" }, column);
  const plain = operationNode({ op: "withUnit", unit: null }, doubles);
  return MILLISECONDS[type] ? apply("div", plain, MILLISECONDS[type]) : plain;
}

/** `scores[i]` where the operand equals `keys[i]`, and `otherwise` where it is present but equals none. */
export function lookup(
  operand: ExprNode,
  keys: readonly Scalar[],
  scores: readonly number[],
  otherwise: number | null = null,
): ExprNode {
  if (keys.length === 0) return apply("when", apply("isMissing", operand), null, otherwise);
  return operationNode({ op: "recode", from: keys, to: scores, otherwise }, operand);
}

/** Whether the operand is one of `keys`; missing where it is missing. */
export function isAmong(operand: ExprNode, keys: readonly Scalar[]): ExprNode {
  const values = keys.filter((key) => !Number.isNaN(key));
  return values.length === 1 ? apply("eq", operand, values[0]!) : operationNode({ op: "isIn", values }, operand);
}

export function isMissingLiteral(node: ExprNode): boolean {
  return node.op === "literal" && node.value === null;
}
