import { toVector, type HeldColumn } from "../column/late-column.ts";
import { numbersOf } from "../column/read.ts";
import type { Vector } from "../column/vector.ts";
import { trueMask } from "../kernels/compare.ts";
import { codeTest, hasRangeTest, neighbour, rangeTest, trueTest, type Range } from "../sieve/column-tests.ts";
import { allOfTests, anyOfTests, keepFloats, type RowTest } from "../sieve/row-tests.ts";
import type { Plan } from "./plan.ts";
import type { Program } from "./run-steps.ts";

/** What a test may ask the evaluator about a part of its condition. */
export interface Parts {
  rowValues(plan: Plan): HeldColumn;
  program(plan: Plan): Program;
  /** A condition on one column of text: its values for a missing value, and then for each entry of the dictionary. */
  answers(plan: Plan): Vector;
}

/** Below this many levels of `and` within `or`, the rest of a condition is worked out as any expression is. */
const DEEPEST = 8;

/** The test that a condition is true. Missing then counts as false, so each part can strike out rows by itself. */
export function conditionTest(plan: Plan, parts: Parts, depth = 0): RowTest {
  const { op } = plan.node;
  if (plan.info.extent !== "row" || depth > DEEPEST || (op !== "and" && op !== "or")) return singleTest(plan, parts);
  const operands = operandsOf(plan);
  const inner = (operand: Plan) => conditionTest(operand, parts, depth + 1);
  if (op === "or") return anyOfTests(operands.map(inner));
  const ranges = new Map<HeldColumn, Range>();
  const others = operands.filter((operand) => {
    const [column, range] = comparisonOf(operand) ?? [];
    if (!column || !range) return true;
    const [least, most] = ranges.get(column) ?? range;
    ranges.set(column, [Math.max(least, range[0]), Math.min(most, range[1])]);
    return false;
  });
  return allOfTests([...Array.from(ranges, ([column, range]) => rangeTest(column, range)), ...others.map(inner)]);
}

/** The distinct conditions that a run of `and`, or of `or`, joins. */
function operandsOf(root: Plan): Plan[] {
  const all = new Set([root]);
  const isJoin = (plan: Plan) => plan.node.op === root.node.op && plan.info.extent === "row";
  for (const plan of all) if (isJoin(plan)) for (const arg of plan.args) all.add(arg);
  return [...all].filter((plan) => !isJoin(plan));
}

function singleTest(plan: Plan, parts: Parts): RowTest {
  const comparison = comparisonOf(plan);
  if (comparison) return rangeTest(...comparison);
  if (plan.values || plan.info.extent !== "row") return trueTest(parts.rowValues(plan));
  if (plan.text) return codeTest(plan.text, trueMask(parts.answers(plan)));
  const { blockAt } = parts.program(plan);
  return (rows, count, start) => keepFloats(blockAt(start), 1, 1, rows, rows, count, start);
}

/** The commonest condition, a column against one number, as the range of values that meet it. */
function comparisonOf({ node: { op }, args: [x, y], step }: Plan): [HeldColumn, Range] | undefined {
  if (!step || !/^(eq|[gl][te])$/.test(op) || x!.info.extent !== "row" || y!.info.extent !== "constant") return;
  const column = x!.values;
  if (!column || !hasRangeTest(column) || !y!.values) return;
  const bound = numbersOf(toVector(y!.values))[0]!;
  const least = op === "gt" ? neighbour(bound, 1) : op === "lt" || op === "le" ? -Infinity : bound;
  const most = op === "lt" ? neighbour(bound, -1) : op === "gt" || op === "ge" ? Infinity : bound;
  return [column, [least, most]];
}
