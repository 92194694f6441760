import { isTemporalType, type ColumnType } from "../../column/column-type.ts";
import { differenceUnit, isDifferenceUnit, sharedUnit } from "../../units/convert-unit.ts";
import { multiplyUnits, raiseUnit } from "../../units/unit-algebra.ts";
import type { ExprNode } from "../node.ts";
import {
  besideTime,
  describeValue,
  expectKind,
  FLOAT,
  isKind,
  type ColumnInfo,
  type ValueInfo,
} from "../value-info.ts";

/** The type of a sum or a product: whole numbers stay whole. */
export function closedType(args: readonly ColumnInfo[]): ColumnType {
  if (args.some(({ type }) => type.startsWith("float"))) return "float64";
  return args.some(({ type }) => type === "bigint") ? "bigint" : "integer";
}

export function inferDays(method: string, args: readonly ValueInfo[]): ColumnInfo {
  const times = args.map((arg) => besideTime(arg, args));
  for (const time of times) expectKind(method, time, "dates");
  return { type: times.every(({ type }) => type === "date") ? "integer" : "float64", unit: "d" };
}

export function inferArithmetic(node: ExprNode, args: readonly ValueInfo[]): ColumnInfo {
  const [x, y] = args as [ValueInfo, ValueInfo];
  if (isTemporalType(x.type) && (node.op === "add" || node.op === "sub")) {
    if (node.op === "sub" && !isKind(y.type, "numbers")) return inferDays("sub", args);
    throw new TypeError(
      `${node.op} needs numbers, not ${describeValue(x)}. To move a date, use plus, as in plus(-7, "day").`,
    );
  }
  for (const arg of args) expectKind(node.op.replace(/^at.*/, "clip"), arg, "numbers");
  const type = closedType(args);
  switch (node.op) {
    case "add":
      return { type, unit: sharedUnit(x.unit, y.unit, "add") };
    case "sub": {
      const unit = sharedUnit(x.unit, y.unit, "subtract");
      return { type, unit: x.unit && y.unit && !isDifferenceUnit(y.unit) ? differenceUnit(unit) : unit };
    }
    case "mod":
      return { type, unit: sharedUnit(x.unit, y.unit, "take the remainder of") };
    case "atLeast":
    case "atMost":
      return { type, unit: sharedUnit(x.unit, y.unit, "compare"), label: x.label };
    case "mul":
      return { type, unit: multiplyUnits(x.unit, y.unit) };
    case "div":
      return { type: "float64", unit: multiplyUnits(x.unit, y.unit, -1) };
    case "pow":
      return { type: "float64", unit: Number.isFinite(y.literal) ? raiseUnit(x.unit, y.literal as number) : undefined };
    case "sqrt":
      return { type: "float64", unit: raiseUnit(x.unit, 0.5) };
    case "neg":
    case "abs":
      return { type, unit: x.unit };
    case "round":
    case "floor":
    case "ceil":
      return { type, unit: x.unit, label: x.label };
    default:
      return FLOAT;
  }
}
