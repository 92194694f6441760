import { commonType, isNumericType, isTemporalType, isTextType, type ColumnType } from "../../column/column-type.ts";
import { readText } from "../../column/convert-value.ts";
import { inferType } from "../../column/from-values.ts";
import { castDescription, metadataOf } from "../../column/metadata.ts";
import { quoted, valueText } from "../../column/value-text.ts";
import { hasClock } from "../../time/time-pattern.ts";
import { CLOCK_UNITS } from "../../time/time-units.ts";
import { conversion, differenceUnit, isDifferenceUnit, sharedUnit } from "../../units/convert-unit.ts";
import type { ExprNode, NodeOf, Scalar } from "../node.ts";
import {
  BOOLEAN,
  expectKind,
  expectOrder,
  INTEGER,
  isKind,
  literalInfo,
  sameAs,
  STRING,
  unify,
  type ColumnInfo,
  type ValueInfo,
} from "../value-info.ts";
import { inferArithmetic, inferDays } from "./arithmetic.ts";
import { dateOfTime } from "../../time/microseconds.ts";

function checkComparable(method: string, x: ValueInfo, y: ValueInfo): void {
  if (y.literal === null)
    throw new TypeError(`${method}(null) is always missing. To find missing values, use isMissing().`);
  if (isKind(x.type, "numbers") && isKind(y.type, "numbers")) sharedUnit(x.unit, y.unit, "compare");
  else if (unify("compare", [x, y]).type === "object" && (x.type === "list" || y.type === "list"))
    throw new TypeError("Cannot compare a list with an object. Cast the objects to list first.");
}

/** The values that `recode` looks for in a column of the given type. The keys of an object arrive as text. */
export function recodeKeys({ from }: NodeOf<"recode">, type: ColumnType): Scalar[] {
  if (type === "list") throw new TypeError("recode needs single values, not lists.");
  return from.map((key) => {
    if (key === null || type === "object") return key;
    if (isTextType(type)) return valueText(key);
    const value = typeof key === "string" ? readText(key, type) : key;
    if (value === null)
      throw new TypeError(`recode has the key ${quoted(key)}, which cannot be a value of type ${type}.`);
    return isTemporalType(type) ? dateOfTime(value as number) : value;
  });
}

function inferRecode(node: NodeOf<"recode">, x: ValueInfo): ColumnInfo {
  if (!x.untyped) recodeKeys(node, x.type);
  const targets = [...node.to, node.otherwise ?? null].filter((value) => value !== null);
  if (targets.length === 0) return sameAs(x);
  const target = inferType(targets);
  if (target === "object") throw new TypeError("The new values in recode must all be of one type.");
  if (x.type === "categorical" && target === "string") return { ...sameAs(x), valueLabels: undefined };
  const type = (node.otherwise === undefined && commonType(x.type, target)) || target;
  return { type, label: x.label, unit: isNumericType(type) && node.otherwise === undefined ? x.unit : undefined };
}

export function inferRowwise(node: ExprNode, args: readonly ValueInfo[]): ColumnInfo {
  const [x, y] = args as [ValueInfo, ValueInfo];
  switch (node.op) {
    case "gt":
    case "ge":
    case "lt":
    case "le":
      for (const arg of args) expectOrder(node.op, arg);
      checkComparable(node.op, x, y);
      return BOOLEAN;
    case "eq":
    case "ne":
      checkComparable(node.op, x, y);
      return BOOLEAN;
    case "isIn":
      for (const value of node.values) if (value !== null) checkComparable("isIn", x, literalInfo(value));
      return BOOLEAN;
    case "and":
    case "or":
    case "not":
      for (const arg of args) expectKind(node.op, arg, "booleans");
      return BOOLEAN;
    case "isFinite":
      expectKind(node.op, x, "numbers", "dates");
      return BOOLEAN;
    case "isMissing":
      return BOOLEAN;
    case "when":
      expectKind("The condition of when", x, "booleans");
      return unify("choose between", args.slice(1));
    case "coalesce":
      return { ...unify("combine", args), label: x.label };
    case "missingIf":
      expectKind("The condition of missingIf", y, "booleans");
      return sameAs(x);
    case "recode":
      return inferRecode(node, x);
    case "cut":
      expectKind(node.op, x, "numbers");
      return { type: "categorical", ordered: node.ordered, label: x.label };
    case "cast": {
      const ordered = node.type === "categorical" && (node.ordered ?? x.ordered);
      return {
        type: node.type,
        ordered,
        ...metadataOf(castDescription(x, x.type, node.type)),
      };
    }
    case "toUnit":
      expectKind(node.op, x, "numbers");
      conversion(x.unit, node.unit);
      return {
        type: "float64",
        unit: isDifferenceUnit(x.unit) ? differenceUnit(node.unit) : node.unit,
        label: x.label,
      };
    case "withUnit":
      expectKind(node.op, x, "numbers");
      return { ...sameAs(x), unit: node.unit ?? undefined };
    case "map":
      return { type: node.type ?? "object" };
    case "concat":
      expectKind(node.op, x, "text");
      return STRING;
    case "lower":
    case "upper":
    case "trim":
    case "replace":
    case "slice":
      expectKind(node.op, x, "text");
      return { type: "string", label: node.op === "slice" ? undefined : x.label };
    case "length":
    case "contains":
    case "startsWith":
    case "endsWith":
    case "matches":
      for (const arg of args) expectKind(node.op === "matches" ? "contains" : node.op, arg, "text");
      return node.op === "length" ? INTEGER : BOOLEAN;
    case "toDate":
      expectKind(node.op, x, "text");
      return { type: node.format && hasClock(node.format) ? "datetime" : "date", label: x.label };
    case "timePart":
      expectKind(node.part, x, "dates");
      return INTEGER;
    case "format":
      expectKind(node.op, x, "dates");
      return STRING;
    case "truncate":
      expectKind(node.op, x, "dates");
      return { type: x.type === "date" ? "date" : "datetime", label: x.label };
    case "plus":
      expectKind(node.op, x, "dates");
      expectKind("The amount of plus", y, "numbers");
      sharedUnit(y.unit, node.unit, "add");
      return { type: x.type === "date" && !CLOCK_UNITS[node.unit] ? "date" : "datetime" };
    case "daysSince":
      return inferDays(node.op, args);
    default:
      return inferArithmetic(node, args);
  }
}
