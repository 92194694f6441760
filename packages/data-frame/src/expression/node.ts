import type { Entry } from "../operations/entry.ts";
import { OPERATIONS, type Operations } from "../operations/table.ts";
import type { Scalar } from "./scalar.ts";
import { besideTime, type ValueInfo } from "./value-info.ts";

export type OperationName = keyof Operations;

/** What a node does with its `args`: the name of an entry in the table, with the settings that the entry takes. */
export type Operation<Op extends OperationName = OperationName> = {
  [Name in Op]: { readonly op: Name } & Parameters<Operations[Name]["type"]>[1];
}[Op];

/** An expression as plain, immutable data, apart from the function in `map`. Nodes may be shared. */
export type ExprNode = Operation & { readonly args: readonly ExprNode[] };

/** The nodes whose `op` is among `Op`. */
export type NodeOf<Op extends OperationName> = Operation<Op> & { readonly args: readonly ExprNode[] };

export function columnNode(name: string): ExprNode {
  return { op: "column", name, args: [] };
}

/** A missing value is null, never NaN. */
export function literalNode(value: Scalar): ExprNode {
  return { op: "literal", value, args: [] };
}

export function operationNode(operation: Operation, ...args: ExprNode[]): ExprNode {
  return { ...operation, args };
}

/** The node's entry in the table. Its functions are to be given that same node. */
export function entryOf({ op }: Operation): Entry {
  return OPERATIONS[op] as Entry;
}

/** What is known of a node's args, with each literal read as the operation reads it. The others are not copied. */
export function argsAsRead(node: Operation, args: readonly ValueInfo[]): ValueInfo[] {
  const entry = entryOf(node);
  const read = ("literal" in entry && entry.literal) || besideTime;
  return args.map((arg) => (arg.literal === undefined ? arg : read(arg, args)));
}

/** The parts of a condition that `and` joins, in order. */
export function conjuncts(condition: ExprNode): ExprNode[] {
  const parts = [condition];
  for (let i = 0; i < parts.length; i++) while (parts[i]!.op === "and") parts.splice(i, 1, ...parts[i]!.args);
  return parts;
}

/** Each distinct node once, after its args, without recursion. The args of a node that `isLeaf` picks are left out. */
export function postOrder<N extends { readonly args: readonly N[] }>(
  roots: readonly N[],
  isLeaf: (node: N) => boolean = () => false,
): N[] {
  const done = new Set<N>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack.at(-1)!;
    const waiting = done.has(node) || isLeaf(node) ? [] : node.args.filter((arg) => !done.has(arg));
    if (waiting.length === 0) done.add(stack.pop()!);
    for (const arg of waiting.reverse()) stack.push(arg);
  }
  return [...done];
}

/** The distinct columns that the expressions read, other than through the nodes that `passesOver` picks. */
export function columnsRead(roots: readonly ExprNode[], passesOver?: (node: ExprNode) => boolean): string[] {
  const nodes = postOrder(roots, passesOver);
  return [...new Set(nodes.flatMap((node) => (node.op === "column" && !passesOver?.(node) ? node.name : [])))];
}
