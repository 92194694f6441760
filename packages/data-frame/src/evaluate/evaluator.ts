import { indexRange, type Blocks } from "@ogive/numeric/internal";
import { fromValues } from "../column/from-values.ts";
import { heldAs, locationOf, toVector, type HeldColumn } from "../column/late-column.ts";
import type { CodeStorage } from "../column/storage.ts";
import { take } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { inferNode } from "../expression/infer.ts";
import { argsAsRead, entryOf, postOrder, type ExprNode } from "../expression/node.ts";
import type { Extent, ValueInfo } from "../expression/value-info.ts";
import type { Table } from "../frame/table.ts";
import type { Aggregate, Args, Rowwise } from "../operations/entry.ts";
import { Groups } from "../order/groups.ts";
import { BLOCK, rowsPassing } from "../sieve/row-tests.ts";
import { conditionTest } from "./condition-test.ts";
import { propagateMissing, refuseMissing } from "./missing-policy.ts";
import { mayChangeType, needsCopying, settledInfo, textTested, type Plan } from "./plan.ts";
import { compileSteps, runSteps, type Program } from "./run-steps.ts";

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
    return toVector(this.hold(root, extent));
  }

  /** The same, which may still have to be gathered. */
  hold(root: ExprNode, extent: Extent = "row"): HeldColumn {
    const plan = this.#planned(root);
    const values = this.#heldAt(plan, extent);
    return root.op === "column" ? values : heldAs(values, plan.info);
  }

  /** The rows where a condition holds, and not those where it is missing. */
  rowsWhere(root: ExprNode): Int32Array {
    const test = conditionTest(this.#planned(root), {
      rowValues: (plan) => this.#heldAt(plan, "row"),
      program: (plan) => this.#program(plan),
      answers: (plan) => this.#answers(plan),
    });
    return rowsPassing(test, this.#table.nrow);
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
    for (const arg of args) if (mayChangeType(arg)) this.#values(arg);
    plan = this.#draft(node, args);
    const text = plan.step ? undefined : textTested(plan, this.#table.nrow);
    if (!plan.step && !text) this.#values(plan);
    return text ? { ...plan, text } : plan;
  }

  /** The plan as far as what is now known of the args decides it. */
  #draft(node: ExprNode, givenArgs: readonly Plan[]): Plan {
    const given = givenArgs.map((arg) => arg.info);
    const info = inferNode(node, given, this.#table.columns);
    const infos = argsAsRead(node, given);
    const args = givenArgs.map((arg, i) =>
      infos[i] === arg.info ? arg : { ...arg, info: infos[i]!, values: fromValues([infos[i]!.literal]) },
    );
    const entry = entryOf(node);
    const step = entry.kind === "rowwise" ? entry.step?.(asArgs(infos), node, info.type) : undefined;
    return { node, args, info, step };
  }

  #lengthAt(extent: Extent): number {
    return extent === "row" ? this.#table.nrow : extent === "group" ? this.#groups.count : 1;
  }

  #values(plan: Plan): HeldColumn {
    if (plan.values) return plan.values;
    const length = this.#lengthAt(plan.info.extent);
    plan.values = plan.step ? runSteps(plan, this.#program(plan), length) : this.#compute(plan);
    plan.info = settledInfo(plan, plan.values);
    return plan.values;
  }

  #program(plan: Plan): Program {
    return compileSteps(plan, this.#lengthAt(plan.info.extent), this.#groups, (input) => this.#values(input));
  }

  /** A condition on text for a missing value, and then for each entry of the dictionary. */
  #answers({ node, args: [first, ...others], text }: Plan): Vector {
    const { source } = locationOf(text!);
    const { dictionary } = source.storage as CodeStorage;
    const entries = {
      ...source,
      storage: { layout: "codes", values: indexRange(-1, dictionary.size), dictionary },
    } as const;
    const { kernel } = entryOf(node) as Extract<Rowwise, { kernel: unknown }>;
    const infos = asArgs([first!, ...others].map((arg) => arg.info));
    const operands = asArgs([entries, ...others.map((arg) => this.#spread(arg, "constant"))]);
    return toVector(kernel(operands, node, { type: "boolean", length: dictionary.size + 1, infos }));
  }

  /** An aggregate of values that would otherwise be copied whole, only to be read once. */
  #streamed({ streamed }: Aggregate, node: ExprNode, [x]: readonly Plan[]): Vector | undefined {
    const { nrow, slots } = this.#groups;
    if (!streamed || slots.count === 1 || x!.info.extent !== "row" || !needsCopying(x!)) return undefined;
    const { blockAt } = this.#program(x!);
    const blocks: Blocks = (visit) => {
      for (let start = 0; start < nrow; start += BLOCK) visit(blockAt(start).subarray(0, nrow - start), start);
    };
    return streamed(blocks, x!.info.type, node, slots);
  }

  #spread(plan: Plan, extent: Extent): Vector {
    return toVector(this.#heldAt(plan, extent));
  }

  #heldAt(plan: Plan, extent: Extent): HeldColumn {
    const values = this.#values(plan);
    if (plan.info.extent === extent) return values;
    return take(
      toVector(values),
      plan.info.extent === "group" ? this.#groups.ids : new Int32Array(this.#lengthAt(extent)),
      false,
    );
  }

  #compute({ node, args, info: { type, extent } }: Plan): HeldColumn {
    const entry = entryOf(node);
    if (entry.kind === "leaf") return entry.kernel(this.#table, node);
    const infos = asArgs(args.map((arg) => arg.info));
    if (entry.kind === "rowwise") {
      // An entry with no kernel always has a step.
      const { kernel, takesConstants } = entry as Extract<typeof entry, { kernel: unknown }>;
      const operands = args.map((arg) =>
        this.#spread(arg, takesConstants && arg.info.extent === "constant" ? "constant" : extent),
      );
      return kernel(asArgs(operands), node, { type, length: this.#lengthAt(extent), infos });
    }
    const missing = "missing" in node ? node.missing : undefined;
    const streamed = entry.kind === "aggregate" && missing === "skip" && this.#streamed(entry, node, args);
    if (streamed) return this.#inGroupOrder(streamed);
    const operands = asArgs(args.map((arg) => this.#spread(arg, "row")));
    if (missing === "error") refuseMissing(node.op, operands, infos);
    if (entry.kind === "window") return entry.kernel(operands, node, this.#groups, type);
    const { slots } = this.#groups;
    const skipping = entry.kernel(operands, node, slots);
    const result = missing === "propagate" && !entry.picksRow ? propagateMissing(skipping, operands, slots) : skipping;
    return this.#inGroupOrder(result);
  }

  #inGroupOrder(bySlot: Vector): Vector {
    const { order } = this.#groups.slots;
    return order ? take(bySlot, order, false) : bySlot;
  }
}

function asArgs<T>(list: readonly T[]): Args<T> {
  return list as Args<T>;
}
