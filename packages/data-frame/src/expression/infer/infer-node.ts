import { noSuchColumn } from "../../frame/table.ts";
import { isAggregate, isWindow, postOrder, type ExprNode } from "../node.ts";
import { literalInfo, sameAs, type ColumnInfo, type Extent, type ValueInfo } from "../value-info.ts";
import { withFormerUnit } from "./former-unit.ts";
import { inferAggregate, inferWindow } from "./grouped.ts";
import { inferRowwise } from "./rowwise.ts";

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
    return { ...sameAs(column), formerUnit: column.formerUnit, name: node.name, extent: "row" };
  }
  if (node.op !== "withUnit") return withFormerUnit(node, args, (operands) => inferOperation(node, operands));
  return inferOperation(node, args);
}

function inferOperation(node: ExprNode, args: readonly ValueInfo[]): ValueInfo {
  const has = (extent: Extent) => args.some((arg) => arg.extent === extent);
  if (isWindow(node)) return { ...inferWindow(node, args), extent: "row" };
  if (!isAggregate(node))
    return { ...inferRowwise(node, args), extent: has("row") ? "row" : has("group") ? "group" : "constant" };
  if (args[0]?.extent === "group")
    throw new TypeError(`${node.op} cannot summarize what is already one value for each group.`);
  return { ...inferAggregate(node, args), extent: "group" };
}
