import { isCompoundType, isTemporalType } from "../../column/column-type.ts";
import { differenceUnit } from "../../units/convert-unit.ts";
import { raiseUnit } from "../../units/unit-algebra.ts";
import type { Aggregate, Window } from "../node.ts";
import {
  expectKind,
  expectOrder,
  FLOAT,
  INTEGER,
  sameAs,
  unify,
  type ColumnInfo,
  type ValueInfo,
} from "../value-info.ts";
import { closedType } from "./arithmetic.ts";

export function inferAggregate(node: Aggregate, args: readonly ValueInfo[]): ColumnInfo {
  const x = args[0]!;
  switch (node.op) {
    case "rowCount":
    case "count":
    case "nUnique":
      return INTEGER;
    case "min":
    case "max":
      expectOrder(node.op, x);
      return sameAs(x);
    case "first":
    case "last":
      return sameAs(x);
    case "mean":
    case "quantile":
      expectKind(node.op === "mean" ? "mean" : "A median or quantile", x, "numbers", "dates");
      return { type: isTemporalType(x.type) ? "datetime" : "float64", unit: x.unit, label: x.label };
  }
  for (const arg of args) expectKind(node.op, arg, "numbers");
  switch (node.op) {
    case "sum":
      return { type: closedType(args), unit: x.unit, label: x.label };
    case "weightedMean":
      return { type: "float64", unit: x.unit, label: x.label };
    case "sd":
      return { type: "float64", unit: differenceUnit(x.unit) };
    case "variance":
      return { type: "float64", unit: raiseUnit(differenceUnit(x.unit), 2) };
    default:
      return FLOAT;
  }
}

export function inferWindow(node: Window, args: readonly ValueInfo[]): ColumnInfo {
  const x = args[0]!;
  switch (node.op) {
    case "rowNumber":
      return INTEGER;
    case "lag":
      return args.length > 1 ? { ...unify("combine", args), label: x.label } : sameAs(x);
    case "rank":
      if (isCompoundType(x.type)) expectOrder(node.op, x);
      return node.ties === "average" ? FLOAT : INTEGER;
    case "cummin":
    case "cummax":
      expectOrder(node.op, x);
      return sameAs(x);
    case "cumsum":
      expectKind(node.op, x, "numbers");
      return { type: closedType(args), unit: x.unit };
    case "rolling": {
      expectKind(node.op, x, "numbers");
      const whole = ["sum", "min", "max"].includes(node.statistic) && closedType(args) === "integer";
      return { type: whole ? "integer" : "float64", unit: node.statistic === "sd" ? differenceUnit(x.unit) : x.unit };
    }
  }
}
