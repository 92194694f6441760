import { cast } from "../column/cast.ts";
import { isCompoundType, isTemporalType, isTextType } from "../column/column-type.ts";
import { fromValues } from "../column/from-values.ts";
import { isAllMissing, validityOf, valuesOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { describedAs, type Vector } from "../column/vector.ts";
import { inferNode } from "../expression/infer/infer-node.ts";
import { isAggregate, isWindow, postOrder, type ExprNode, type Scalar } from "../expression/node.ts";
import { besideTime, describeValue, literalInfo, type Extent, type ValueInfo } from "../expression/value-info.ts";
import { vectorNamed, type Table } from "../frame/table.ts";
import { aggregate } from "./aggregate.ts";
import { bigArithmetic } from "./big-integers.ts";
import { coalesce, cut, missingIf, recode, when } from "./choose.ts";
import { compare, isIn, isMissing } from "./compare.ts";
import { conditionMask } from "./condition-mask.ts";
import type { Groups } from "./groups.ts";
import { mapDistinct } from "./map-distinct.ts";
import type { Plan } from "./plan.ts";
import { runSteps } from "./run-steps.ts";
import { stepFor } from "./steps.ts";
import { textFunction, toDate } from "./text.ts";
import { evaluateTime } from "./time.ts";
import { evaluateWindow } from "./window.ts";

const COMPARISONS = /^(eq|ne|gt|ge|lt|le)$/;

/** Evaluates expressions on one table, a column at a time. A node that several expressions share is planned once. */
export class Evaluator {
  readonly #table: Table;
  readonly #groups: Groups;
  readonly #plans = new Map<ExprNode, Plan>();

  constructor(table: Table, groups: Groups) {
    this.#table = table;
    this.#groups = groups;
  }

  infoOf(root: ExprNode): ValueInfo {
    return this.#planned(root).info;
  }

  /** The expression's values for each group or each row, with its unit and label. */
  evaluate(root: ExprNode, extent: Extent): Vector {
    const plan = this.#planned(root);
    const vector = this.#spread(plan, extent);
    return root.op === "column" ? vector : describedAs(vector, plan.info);
  }

  /** 1 for each row where a condition holds, and 0 where it does not or is missing. */
  maskOf(root: ExprNode): Uint8Array {
    return conditionMask(this.#planned(root), this.#table.nrow, (part) => this.#spread(part, "row"));
  }

  #planned(root: ExprNode): Plan {
    for (const node of postOrder([root], (node) => this.#plans.has(node))) {
      if (!this.#plans.has(node))
        this.#plans.set(
          node,
          this.#plan(
            node,
            node.args.map((arg) => this.#plans.get(arg)!),
          ),
        );
    }
    return this.#plans.get(root)!;
  }

  #plan(node: ExprNode, givenArgs: readonly Plan[]): Plan {
    const infer = (plans: readonly Plan[]) =>
      inferNode(
        node,
        plans.map((plan) => plan.info),
        this.#table.columns,
      );
    const info = infer(givenArgs);
    const args = node.op === "concat" ? givenArgs : givenArgs.map((arg) => adaptLiteral(node, arg, givenArgs));
    const step = fitsDoubles(node, info, args) ? stepFor(node, args[0]?.info.unit) : undefined;
    if (step) return { node, args, info, step };
    // An arg's values can show a type that inference could not: integers past 2^53 turn out as floats.
    for (const arg of args) this.#values(arg);
    const plan: Plan = { node, args, info: infer(givenArgs) };
    return settle(plan, this.#compute(plan));
  }

  #lengthAt(extent: Extent): number {
    return extent === "row" ? this.#table.nrow : extent === "group" ? this.#groups.count : 1;
  }

  #values(plan: Plan): Vector {
    if (!plan.vector)
      settle(
        plan,
        runSteps(plan, this.#lengthAt(plan.info.extent), this.#groups, (input) => this.#values(input)),
      );
    return plan.vector!;
  }

  #spread(plan: Plan, extent: Extent): Vector {
    const vector = this.#values(plan);
    if (plan.info.extent === extent) return vector;
    return take(
      vector,
      plan.info.extent === "group" ? this.#groups.ids : new Int32Array(this.#lengthAt(extent)),
      false,
    );
  }

  #compute({ node, args, info: { type, extent } }: Plan): Vector {
    if (node.op === "column") return vectorNamed(this.#table, node.name);
    if (node.op === "literal") return fromValues([node.value]);
    if (isAggregate(node) || isWindow(node)) {
      const operands = args.map((arg) => this.#spread(arg, "row"));
      if ("missing" in node && node.missing === "error")
        operands.forEach((operand, i) => refuseMissing(node.op, operand, args[i]!.info));
      return isAggregate(node)
        ? aggregate(node, operands, this.#groups)
        : evaluateWindow(node, operands, this.#groups, type);
    }
    const full = () => args.map((arg) => this.#spread(arg, extent)) as [Vector, Vector];
    // Most kernels take a constant as a single value.
    const operands = args.map((arg) => (arg.info.extent === "constant" ? arg.vector! : this.#spread(arg, extent)));
    const [x, y, z] = operands as [Vector, Vector, Vector];
    switch (node.op) {
      case "eq":
      case "ne":
      case "gt":
      case "ge":
      case "lt":
      case "le":
        return compare(node.op, x, y);
      case "withUnit":
        return x;
      case "isIn":
        return isIn(x, node.values);
      case "isMissing":
        return isMissing(x);
      case "when":
        return when(this.#spread(args[0]!, extent), y, z, type);
      case "coalesce":
        return coalesce(operands, this.#lengthAt(extent), type);
      case "missingIf":
        return missingIf(...full());
      case "recode":
        return recode(args[0]!.info.untyped ? cast(x, "string") : x, node, type);
      case "cut":
        return cut(x, node);
      case "cast":
        return cast(x, node.type, node);
      case "map":
        if (isTextType(x.type)) return mapDistinct([x], node.type, node.fn);
        return fromValues(
          valuesOf(x).map((value) => (value === null ? null : node.fn(value as never))),
          node.type,
        );
      case "concat":
        return mapDistinct(
          operands.map((operand) => cast(operand, "string")),
          type,
          (...parts) => parts.join(""),
        );
      case "toDate":
        return toDate(x, node, type);
      case "timePart":
      case "truncate":
      case "plus":
      case "format":
      case "daysSince":
        return evaluateTime(node, full(), type);
    }
    const onText = textFunction(node);
    if (onText) return mapDistinct(operands, type, onText);
    return type === "bigint" ? bigArithmetic(node, full()) : evaluateTime({ op: "daysSince", args: [] }, full(), type);
  }
}

function settle(plan: Plan, vector: Vector): Plan {
  const guessed =
    plan.node.op === "column" ||
    plan.node.op === "map" ||
    plan.args[0]?.info.untyped === true ||
    plan.info.untyped === true;
  plan.vector = vector;
  plan.info = {
    ...plan.info,
    type: vector.type,
    ordered: vector.ordered,
    untyped: guessed && vector.type === "float64" && isAllMissing(vector),
  };
  return plan;
}

/** Whether doubles can stand for the node's args and its result. */
function fitsDoubles(node: ExprNode, { type }: ValueInfo, args: readonly Plan[]): boolean {
  const types = args.map((arg) => arg.info.type);
  if (type === "bigint" || types.some((argType) => isTextType(argType) || isCompoundType(argType))) return false;
  return COMPARISONS.test(node.op) ? !types.includes("bigint") : !(node.op === "sub" && types.some(isTemporalType));
}

/** A literal as its neighbours need it: text beside a time is a time, and 0.1 compared with a `float32` is its 0.1. */
function adaptLiteral(node: ExprNode, arg: Plan, args: readonly Plan[]): Plan {
  const infos = args.map(({ info }) => info);
  let value: Scalar | undefined = besideTime(arg.info, infos).literal;
  if (typeof value === "number" && COMPARISONS.test(node.op) && infos.some(({ type }) => type === "float32"))
    value = Math.fround(value);
  return value === arg.info.literal
    ? arg
    : { ...arg, info: literalInfo(value!, arg.info.unit ?? undefined), vector: fromValues([value]) };
}

function refuseMissing(method: string, { storage }: Vector, info: ValueInfo): void {
  const row = validityOf(storage)?.indexOf(0);
  if (row !== undefined)
    throw new RangeError(`${method} found a missing value in row ${row} of ${describeValue(info)}.`);
}
