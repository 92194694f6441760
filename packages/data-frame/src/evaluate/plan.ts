import { hasNoValues, locationOf, type HeldColumn } from "../column/late-column.ts";
import { entryOf, type ExprNode } from "../expression/node.ts";
import type { ValueInfo } from "../expression/value-info.ts";
import type { Step } from "../kernels/steps.ts";

/** A node in the course of evaluation. */
export interface Plan {
  readonly node: ExprNode;
  readonly args: readonly Plan[];
  info: ValueInfo;
  /** Set for arithmetic and logic on doubles, which waits until its values are needed and then runs in blocks. */
  readonly step?: Step | undefined;
  /** Set for a condition on this one column of text, which waits too, since a filter needs only its answer for each string. */
  readonly text?: HeldColumn | undefined;
  /** The values, once known: one in all, one for each group or one for each row, as `info.extent` says. They are gathered only if they are needed all at once. */
  values?: HeldColumn | undefined;
}

function mayBeUntyped({ node, args, info }: Plan): boolean {
  return (
    node.op === "column" || "guessesType" in entryOf(node) || args[0]?.info.untyped === true || info.untyped === true
  );
}

/** What is known of a node once its values are. */
export function settledInfo(plan: Plan, values: HeldColumn): ValueInfo {
  return {
    ...plan.info,
    type: values.type,
    ordered: values.ordered,
    unit: "findsUnit" in entryOf(plan.node) ? values.unit : plan.info.unit,
    untyped: mayBeUntyped(plan) && values.type === "float64" && hasNoValues(values),
  };
}

/** Whether running a step may show that its type is not what inference gave. */
export function mayChangeType(plan: Plan): boolean {
  return plan.step !== undefined && (plan.info.type !== "float64" || mayBeUntyped(plan));
}

/** Whether a plan has numbers that do not yet lie in one array of doubles, or of integers with none missing. */
export function needsCopying({ info: { type }, values }: Plan): boolean {
  if (type !== "float64" && type !== "integer" && type !== "boolean") return false;
  if (!values) return true;
  const { source, index } = locationOf(values);
  const { storage } = source;
  return (
    index !== undefined || storage.layout === "boolean" || (storage.layout === "int32" && storage.valid !== undefined)
  );
}

/** The column, if a plan is a condition on one column of text that has fewer distinct strings than rows. */
export function textTested({ node, args: [first, ...others] }: Plan, nrow: number): HeldColumn | undefined {
  const entry = entryOf(node);
  const column = first?.info.extent === "row" ? first.values : undefined;
  if (!column || entry.kind !== "rowwise" || !entry.isCondition || !("kernel" in entry)) return undefined;
  if (others.some(({ info }) => info.literal === undefined) || (others.length > 0 && !entry.takesConstants))
    return undefined;
  const { storage } = locationOf(column).source;
  return storage.layout === "codes" && storage.dictionary.size > 0 && storage.dictionary.size <= nrow
    ? column
    : undefined;
}
