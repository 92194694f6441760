import type { Args } from "../operations/entry.ts";
import { withFormerUnit } from "./former-unit.ts";
import { entryOf, postOrder, type ExprNode } from "./node.ts";
import type { ColumnInfo, Extent, ValueInfo } from "./value-info.ts";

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
  const entry = entryOf(node);
  if (entry.kind === "leaf") return entry.type(columns, node);
  if (entry.kind === "aggregate" && args[0]?.extent === "group")
    throw new TypeError(`${node.op} cannot summarize what is already one value for each group.`);
  const extent = ({ rowwise: widestExtent(args), aggregate: "group", window: "row" } as const)[entry.kind];
  const infer = (operands: readonly ValueInfo[]) => ({ ...entry.type(operands as Args<ValueInfo>, node), extent });
  return entry.formerUnit === "ignores" ? infer(args) : withFormerUnit(entry.formerUnit === "sets", args, infer);
}

function widestExtent(args: readonly ValueInfo[]): Extent {
  const has = (extent: Extent) => args.some((arg) => arg.extent === extent);
  return has("row") ? "row" : has("group") ? "group" : "constant";
}
