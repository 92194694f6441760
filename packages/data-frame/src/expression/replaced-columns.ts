import { quoted } from "../column/value-text.ts";
import { columnsRead, postOrder, type ExprNode } from "./node.ts";

/** A column that `mutate` sets, with its expression unless it has ready values. */
export type Assignment = readonly [name: string, node: ExprNode | undefined];

/** For each result of an `across`, all the results of that call. */
const siblings = /* @__PURE__ */ new WeakMap<ExprNode, readonly ExprNode[]>();

/** Marks the results of one `across`, which read the old columns in dplyr too. */
export function markSimultaneous(nodes: readonly ExprNode[]): void {
  for (const node of nodes) siblings.set(node, nodes);
}

export function isFromAcross([, node]: Assignment): boolean {
  return node !== undefined && siblings.has(node);
}

/**
 * An object's entries in the order of its source. JavaScript moves keys such as `2020` to the front, so these go back
 * to where their expressions were made.
 */
export function asWritten(assignments: readonly Assignment[], made: readonly ExprNode[]): Assignment[] {
  const positions = new Map<ExprNode | undefined, number>(made.map((node, position) => [node, position]));
  const wasMoved = ([name]: Assignment) => /^(0|[1-9]\d{0,8})$/.test(name);
  const written = assignments.filter((assignment) => !wasMoved(assignment));
  for (const moved of assignments.filter(wasMoved)) {
    const position = positions.get(moved[1]) ?? -1;
    const next = written.findIndex(([, node]) => (positions.get(node) ?? -1) > position);
    written.splice(next === -1 ? written.length : next, 0, moved);
  }
  return written;
}

/**
 * Throws if a column is read after the same `mutate` has replaced it. That would give the old values, where dplyr
 * gives the new. There is no doubt about a read through the replacing expression or a part of it, nor about columns
 * that replace each other, which no order could put right.
 */
export function checkReplacedColumns(assignments: readonly Assignment[]): void {
  const nodes = new Map(assignments);
  const earlier = new Set<string>();
  const readBy = (node: ExprNode | undefined) => (node ? columnsRead([node]) : []);
  const dependsOn = (from: string, to: string) => {
    const reached = new Set([from]);
    for (const name of reached) for (const read of readBy(nodes.get(name))) reached.add(read);
    return reached.has(to);
  };
  for (const [name, node] of assignments) {
    for (const replaced of readBy(node).filter((read) => earlier.has(read))) {
      const replacement = nodes.get(replaced);
      if (siblings.get(node!)?.includes(replacement!)) continue;
      const parts = new Set<ExprNode>(
        replacement ? postOrder([replacement]).filter((part) => part.op !== "column") : [],
      );
      if (!columnsRead([node!], (part) => parts.has(part)).includes(replaced) || dependsOn(replaced, name)) continue;
      throw new TypeError(
        `${quoted(name)} reads ${quoted(replaced)}, which this mutate has just replaced. For the old values, reorder ` +
          `the columns so that ${quoted(name)} comes first. For the new values, chain a second mutate.`,
      );
    }
    if (node?.op !== "column" || node.name !== name) earlier.add(name);
  }
}
