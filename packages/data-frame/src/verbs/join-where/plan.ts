import { checkChoice, checkOptions, checkString } from "@ogive/numeric/internal";
import type { TypedColumns } from "../../choose/selector.ts";
import { buildPairCondition } from "../../expression/build.ts";
import { columnNode, conjuncts, entryOf, postOrder, type ExprNode } from "../../expression/node.ts";
import type { JoinKind } from "../join.ts";

export interface JoinWherePlan {
  readonly how: Exclude<JoinKind, "cross">;
  readonly suffix: string;
  /** For the left frame and the right one, the largest parts of the condition that read it alone, by name. */
  readonly operands: readonly [Map<string, ExprNode>, Map<string, ExprNode>];
  /** What must all be true of a pair of rows. The columns in these are the operands. */
  readonly conditions: readonly ExprNode[];
}

const [LEFT, RIGHT, BOTH] = [1, 2, 3];

/** Checks the arguments of `joinWhere`, and splits its condition into what each side can work out, and the rest. */
export function planJoinWhere(
  left: TypedColumns,
  right: TypedColumns,
  build: unknown,
  options: unknown,
): JoinWherePlan {
  checkOptions(options, ["how", "suffix"], "joinWhere");
  const { how = "inner", suffix = "_right" } = options as Record<string, unknown>;
  if (how === "cross") throw new TypeError('A cross join has no condition. Write join(other, { how: "cross" }).');
  const parts = conjuncts(buildPairCondition(build, left, right));
  const operands = [new Map<string, ExprNode>(), new Map<string, ExprNode>()] as const;
  const sides = new Map<ExprNode, number>();
  const rewritten = new Map<ExprNode, ExprNode>();

  const inPairs = (node: ExprNode): ExprNode => {
    const side = sides.get(node)!;
    if (side !== LEFT && side !== RIGHT) return rewritten.get(node)!;
    const own = operands[side - 1]!;
    const name = node.op === "column" ? node.name : `${side === LEFT ? "left" : "right"} expression ${own.size + 1}`;
    own.set(name, rewritten.get(node)!);
    return columnNode(name);
  };
  for (const node of postOrder(parts)) {
    if (node.op === "column") {
      sides.set(node, node.name.startsWith("left.") ? LEFT : RIGHT);
      rewritten.set(node, columnNode(node.name.replace(/^(left|right)\./, "")));
      continue;
    }
    const side = node.args.reduce((all, arg) => all | sides.get(arg)!, 0);
    if (side !== LEFT && side !== RIGHT && /aggregate|window/.test(entryOf(node).kind))
      throw new TypeError(`${node.op} in joinWhere must read the columns of just one of the frames.`);
    sides.set(node, side);
    rewritten.set(node, { ...node, args: node.args.map(side === BOTH ? inPairs : (arg) => rewritten.get(arg)!) });
  }
  return {
    how: checkChoice(how, ["inner", "left", "right", "full", "semi", "anti"], "how"),
    suffix: checkString(suffix, "suffix"),
    operands,
    conditions: parts.map(inPairs),
  };
}
