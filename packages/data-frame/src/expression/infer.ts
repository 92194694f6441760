import { commonType, isNumericType, isTemporalType, isTextType, type ColumnType } from "../column/column-type.ts";
import { readText } from "../column/convert-value.ts";
import { inferType } from "../column/from-values.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { noSuchColumn } from "../frame/table.ts";
import { hasClock } from "../time/time-pattern.ts";
import { CLOCK_UNITS } from "../time/time-units.ts";
import { conversion, differenceUnit, isDifferenceUnit, sharedUnit } from "../units/convert-unit.ts";
import { multiplyUnits, raiseUnit } from "../units/unit-algebra.ts";
import {
  isAggregate,
  isWindow,
  postOrder,
  type Aggregate,
  type ExprNode,
  type NodeOf,
  type Scalar,
  type Window,
} from "./node.ts";
import {
  besideTime,
  describeValue,
  expectKind,
  expectOrder,
  isKind,
  literalInfo,
  unify,
  type ColumnInfo,
  type Extent,
  type ValueInfo,
} from "./value-info.ts";

/**
 * The type, unit, label and extent of every node under `roots`, from the columns' types alone. It throws what
 * evaluation would for a wrong name, type or unit. In memory, integers that pass 2^53 turn out as `float64`, and the
 * type of `map` comes from its results.
 */
export function inferAll(
  roots: readonly ExprNode[],
  columns: ReadonlyMap<string, ColumnInfo>,
): Map<ExprNode, ValueInfo> {
  const infos = new Map<ExprNode, ValueInfo>();
  for (const node of postOrder(roots))
    infos.set(
      node,
      inferNode(
        node,
        node.args.map((arg) => infos.get(arg)!),
        columns,
      ),
    );
  return infos;
}

/** One step of inference, given what is known about the node's args. */
export function inferNode(
  node: ExprNode,
  args: readonly ValueInfo[],
  columns: ReadonlyMap<string, ColumnInfo>,
): ValueInfo {
  if (node.op === "literal") return literalInfo(node.value, node.unit);
  if (node.op === "column") {
    const column = columns.get(node.name);
    if (!column) throw noSuchColumn(node.name, columns.keys());
    return { ...sameAs(column), name: node.name, extent: "row" };
  }
  const has = (extent: Extent) => args.some((arg) => arg.extent === extent);
  if (isWindow(node)) return { ...inferWindow(node, args), extent: "row" };
  if (!isAggregate(node))
    return { ...inferRowwise(node, args), extent: has("row") ? "row" : has("group") ? "group" : "constant" };
  if (args[0]?.extent === "group")
    throw new TypeError(`${node.op} cannot summarize what is already one value for each group.`);
  return { ...inferAggregate(node, args), extent: "group" };
}

const BOOLEAN: ColumnInfo = { type: "boolean" };
const INTEGER: ColumnInfo = { type: "integer" };
const FLOAT: ColumnInfo = { type: "float64" };
const STRING: ColumnInfo = { type: "string" };

function sameAs({ type, unit, label, ordered }: ColumnInfo): ColumnInfo {
  return { type, unit, label, ordered };
}

/** The type of a sum or a product: whole numbers stay whole. */
function closedType(args: readonly ColumnInfo[]): ColumnType {
  if (args.some(({ type }) => type.startsWith("float"))) return "float64";
  return args.some(({ type }) => type === "bigint") ? "bigint" : "integer";
}

function inferDays(method: string, args: readonly ValueInfo[]): ColumnInfo {
  const times = args.map((arg) => besideTime(arg, args));
  for (const time of times) expectKind(method, time, "dates");
  return { type: times.every(({ type }) => type === "date") ? "integer" : "float64", unit: "d" };
}

function inferArithmetic(node: ExprNode, args: readonly ValueInfo[]): ColumnInfo {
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

function checkComparable(method: string, x: ValueInfo, y: ValueInfo): void {
  if (y.literal === null)
    throw new TypeError(`${method}(null) is always missing. To find missing values, use isMissing().`);
  if (isKind(x.type, "numbers") && isKind(y.type, "numbers")) sharedUnit(x.unit, y.unit, "compare");
  else unify("compare", [x, y]);
}

/** The values that `recode` looks for in a column of the given type. The keys of an object arrive as text. */
export function recodeKeys({ from }: NodeOf<"recode">, type: ColumnType): Scalar[] {
  return from.map((key) => {
    if (key === null || type === "object") return key;
    if (isTextType(type)) return valueText(key);
    const value = typeof key === "string" ? readText(key, type) : key;
    if (value === null)
      throw new TypeError(`recode has the key ${quoted(key)}, which cannot be a value of type ${type}.`);
    return isTemporalType(type) ? new Date(value as number) : value;
  });
}

function inferRecode(node: NodeOf<"recode">, x: ValueInfo): ColumnInfo {
  if (!x.untyped) recodeKeys(node, x.type);
  const targets = [...node.to, node.otherwise ?? null].filter((value) => value !== null);
  if (targets.length === 0) return sameAs(x);
  const target = inferType(targets);
  if (target === "object") throw new TypeError("The new values in recode must all be of one type.");
  if (x.type === "categorical" && target === "string") return sameAs(x);
  const type = (node.otherwise === undefined && commonType(x.type, target)) || target;
  return { type, label: x.label, unit: isNumericType(type) && node.otherwise === undefined ? x.unit : undefined };
}

function inferRowwise(node: ExprNode, args: readonly ValueInfo[]): ColumnInfo {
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
        label: x.label,
        unit: isNumericType(node.type) || node.type === "categorical" ? x.unit : undefined,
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

function inferAggregate(node: Aggregate, args: readonly ValueInfo[]): ColumnInfo {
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

function inferWindow(node: Window, args: readonly ValueInfo[]): ColumnInfo {
  const x = args[0]!;
  switch (node.op) {
    case "rowNumber":
      return INTEGER;
    case "lag":
      return args.length > 1 ? { ...unify("combine", args), label: x.label } : sameAs(x);
    case "rank":
      if (x.type === "object") expectOrder(node.op, x);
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
