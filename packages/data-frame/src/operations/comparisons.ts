import { isTemporalType } from "../column/column-type.ts";
import type { Scalar } from "../expression/scalar.ts";
import {
  besideTime,
  BOOLEAN,
  expectKind,
  expectOrder,
  FLOAT,
  isKind,
  literalInfo,
  unify,
  type ValueInfo,
} from "../expression/value-info.ts";
import { compare, indicateText, isIn, type ComparisonOp } from "../kernels/compare.ts";
import { equal, greater, greaterOrEqual, indicating, unequal, type Step } from "../kernels/steps.ts";
import { sharedUnit } from "../units/convert-unit.ts";
import type { Rowwise } from "./entry.ts";

/** All but `isIn` and `indicator` take [left, right]. */
export interface ComparisonOperations {
  eq: Rowwise;
  ne: Rowwise;
  gt: Rowwise;
  ge: Rowwise;
  lt: Rowwise;
  le: Rowwise;
  /** A missing value gives missing, unless null is among the values. */
  isIn: Rowwise<{ values: readonly Scalar[] }>;
  /** A column of a model matrix: the double 1 where a number or text equals `value`, and 0 where it does not. */
  indicator: Rowwise<{ value: number | string }>;
}

function checkComparable(method: string, x: ValueInfo, y: ValueInfo): void {
  if (y.literal === null)
    throw new TypeError(`${method}(null) is always missing. To find missing values, use isMissing().`);
  if (isKind(x.type, "numbers") && isKind(y.type, "numbers")) sharedUnit(x.unit, y.unit, "compare");
  else if (unify("compare", [x, y]).type === "object" && (x.type === "list" || y.type === "list"))
    throw new TypeError("Cannot compare a list with an object. Cast the objects to list first.");
}

/** 0.1 compared with a `float32` is its 0.1. */
function asCompared(info: ValueInfo, args: readonly ValueInfo[]): ValueInfo {
  if (typeof info.literal !== "number") return besideTime(info, args);
  return args.some(({ type }) => type === "float32")
    ? literalInfo(Math.fround(info.literal), info.unit ?? undefined)
    : info;
}

function fitsDouble({ type }: ValueInfo): boolean {
  return type !== "bigint" && (isKind(type, "numbers") || isTemporalType(type));
}

function comparison(op: ComparisonOp, step: Step): Rowwise {
  return {
    kind: "rowwise",
    isCondition: true,
    takesConstants: true,
    literal: asCompared,
    type(args) {
      if (op !== "eq" && op !== "ne") for (const arg of args) expectOrder(op, arg);
      checkComparable(op, args[0], args[1]);
      return BOOLEAN;
    },
    step: (args) => (args.every(fitsDouble) ? step : undefined),
    kernel: ([x, y]) => compare(op, x, y),
  };
}

export function comparisonOperations(): ComparisonOperations {
  return {
    eq: comparison("eq", equal),
    ne: comparison("ne", unequal),
    gt: comparison("gt", greater),
    ge: comparison("ge", greaterOrEqual),
    lt: comparison("lt", (out, a, b, n) => greater(out, b, a, n)),
    le: comparison("le", (out, a, b, n) => greaterOrEqual(out, b, a, n)),
    isIn: {
      kind: "rowwise",
      isCondition: true,
      type([x], { values }) {
        for (const value of values) if (value !== null) checkComparable("isIn", x, literalInfo(value));
        return BOOLEAN;
      },
      kernel: ([x], { values }) => isIn(x, values),
    },
    indicator: {
      kind: "rowwise",
      type([x], { value }) {
        expectKind("indicator", x, typeof value === "string" ? "text" : "numbers");
        return FLOAT;
      },
      step: (_, { value }) => (typeof value === "number" ? indicating(value) : undefined),
      kernel: ([x], { value }) => indicateText(x, value as string),
    },
  };
}
