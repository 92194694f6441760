import { fromValues } from "../column/from-values.ts";
import { isAllMissing } from "../column/read.ts";
import { take } from "../column/take.ts";
import { describedAs, type Vector } from "../column/vector.ts";
import { inferNode } from "../expression/infer.ts";
import { argsAsRead, entryOf, postOrder, type ExprNode } from "../expression/node.ts";
import type { Extent, ValueInfo } from "../expression/value-info.ts";
import type { Table } from "../frame/table.ts";
import type { Args } from "../operations/entry.ts";
import { Groups } from "../order/groups.ts";
import { conditionMask } from "./condition-mask.ts";
import { propagateMissing, refuseMissing } from "./missing-policy.ts";
import type { Plan } from "./plan.ts";
import { runSteps } from "./run-steps.ts";

/** Evaluates expressions on one table, a column at a time. A node that several expressions share is planned once. */
export class Evaluator {
  readonly #table: Table;
  readonly #groups: Groups;
  readonly #plans = new Map<ExprNode, Plan>();

  constructor(table: Table, groups: Groups = new Groups([], table.nrow)) {
    this.#table = table;
    this.#groups = groups;
  }

  infoOf(root: ExprNode): ValueInfo {
    return this.#planned(root).info;
  }

  /** The expression's values for each group or each row, with its unit and label. */
  evaluate(root: ExprNode, extent: Extent = "row"): Vector {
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

  #plan(node: ExprNode, args: readonly Plan[]): Plan {
    let plan = this.#draft(node, args);
    if (plan.step) return plan;
    // An arg's values can show a type that inference could not: integers past 2^53 turn out as floats.
    for (const arg of args) this.#values(arg);
    plan = this.#draft(node, args);
    return plan.step ? plan : settle(plan, this.#compute(plan));
  }

  /** The plan as far as what is now known of the args decides it. */
  #draft(node: ExprNode, givenArgs: readonly Plan[]): Plan {
    const given = givenArgs.map((arg) => arg.info);
    const info = inferNode(node, given, this.#table.columns);
    const infos = argsAsRead(node, given);
    const args = givenArgs.map((arg, i) =>
      infos[i] === arg.info ? arg : { ...arg, info: infos[i]!, vector: fromValues([infos[i]!.literal]) },
    );
    const entry = entryOf(node);
    const step = entry.kind === "rowwise" ? entry.step?.(asArgs(infos), node, info.type) : undefined;
    return { node, args, info, step };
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
    const entry = entryOf(node);
    if (entry.kind === "leaf") return entry.kernel(this.#table, node);
    const infos = asArgs(args.map((arg) => arg.info));
    if (entry.kind === "rowwise") {
      // An entry with no kernel always has a step.
      const { kernel, takesConstants } = entry as Extract<typeof entry, { kernel: unknown }>;
      const operands = args.map((arg) =>
        takesConstants && arg.info.extent === "constant" ? arg.vector! : this.#spread(arg, extent),
      );
      return kernel(asArgs(operands), node, { type, length: this.#lengthAt(extent), infos });
    }
    const operands = asArgs(args.map((arg) => this.#spread(arg, "row")));
    const missing = "missing" in node ? node.missing : undefined;
    if (missing === "error") refuseMissing(node.op, operands, infos);
    if (entry.kind === "window") return entry.kernel(operands, node, this.#groups, type);
    const { slots } = this.#groups;
    const skipping = entry.kernel(operands, node, slots);
    const result = missing === "propagate" && !entry.picksRow ? propagateMissing(skipping, operands, slots) : skipping;
    return slots.order ? take(result, slots.order, false) : result;
  }
}

function asArgs<T>(list: readonly T[]): Args<T> {
  return list as Args<T>;
}

function settle(plan: Plan, vector: Vector): Plan {
  const guessed =
    plan.node.op === "column" ||
    "guessesType" in entryOf(plan.node) ||
    plan.args[0]?.info.untyped === true ||
    plan.info.untyped === true;
  plan.vector = vector;
  plan.info = {
    ...plan.info,
    type: vector.type,
    ordered: vector.ordered,
    unit: "findsUnit" in entryOf(plan.node) ? vector.unit : plan.info.unit,
    untyped: guessed && vector.type === "float64" && isAllMissing(vector),
  };
  return plan;
}
