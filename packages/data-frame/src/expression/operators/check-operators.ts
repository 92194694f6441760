import { ExprBase, plainBooleanError } from "../expr-base.ts";
import { entryOf, postOrder, type ExprNode } from "../node.ts";
import type { Run, Withheld } from "../recording.ts";
import { readCallback } from "./read-callback.ts";

// JavaScript's `||`, `??`, `&&`, `? :`, `===` and `!` cannot be intercepted. The callback's text shows most uses of
// them on an expression. Where it leaves doubt, the callback runs again with undefined for the expression in question:
// if it then builds something else, it was testing that expression.

/** Calls the callback again, withholding some expressions. */
export type Rerun = (withheld: Withheld) => unknown;

/** A column may hold booleans. */
function mayBeCondition(node: ExprNode): boolean {
  return node.op === "column" || "isCondition" in entryOf(node);
}

/** A callback that makes more expressions than this makes them in a loop, whose first turns stand for the rest. */
const MAX_RERUNS = 100;

function advice(operator: string): string {
  if (operator === "||") return "a.or(b) for conditions, or a.fillMissing(b) for a default";
  if (operator === "??") return "a.fillMissing(b) or coalesce(a, b)";
  if (operator === "&&") return "a.and(b)";
  if (operator === "length") return "a.length(), as in c.x.length().gt(3)";
  if (operator === "some") return "conditions.reduce((a, b) => a.or(b))";
  if (operator === "every") return "conditions.reduce((a, b) => a.and(b))";
  if (operator === "get") return "a.recode(map)";
  if (/^(includes|indexOf|has)$/.test(operator)) return "a.isIn(values)";
  if (operator.startsWith("is")) return "a.isMissing(), a.isFinite() or a.mod(1).eq(0)";
  if (operator === "!") return "a.not()";
  return operator.includes("=") ? 'c.x.eq("a"), c.x.ne("a") or c.x.isMissing()' : "when(condition, yes, no)";
}

function operatorError(verb: string, operators: readonly string[], note = ""): TypeError {
  const names = operators.map((operator) => (operator === "?" ? "? :" : operator)).join(" or ");
  return new TypeError(
    `${verb} found ${names} applied to an expression, which stands for a whole column and cannot be tested in ` +
      `JavaScript. Write ${operators.map(advice).join(" or ")}; or use filter or addColumn, which take a function of one row.${note}`,
  );
}

function droppedError(verb: string): TypeError {
  return new TypeError(
    `${verb} found a statement that makes an expression and drops it. A method gives a new expression and changes ` +
      "nothing, so keep its result, as in keep = keep.and(other).",
  );
}

const OPTIONAL_NOTE = " To give a default for an expression that may be absent, write a === undefined ? b : a.";

/** How many times each operation and single value occurs in what a callback gave. Missing values are left out. */
function tally(result: unknown): Map<string, number> {
  const isRecord = typeof result === "object" && result !== null && !(result instanceof ExprBase);
  const values: unknown[] = result instanceof Map ? [...result.values()] : isRecord ? Object.values(result) : [result];
  const nodes = postOrder(values.flatMap((value) => (value instanceof ExprBase ? [value.node] : [])));
  const parts = [
    ...nodes.filter((node) => node.op !== "literal" || node.value !== null).map((node) => ({ ...node, args: 0 })),
    ...values.filter((value) => value !== undefined && typeof value !== "object"),
  ];
  const counts = new Map<string, number>();
  for (const part of parts) {
    const key = JSON.stringify(part, (_, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function exceeds(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): boolean {
  return [...a].some(([key, count]) => count > (b.get(key) ?? 0));
}

/** Throws if the callback, whose result has the given roots, applied one of JavaScript's operators to an expression. */
export function checkOperators(source: string, run: Run, roots: readonly ExprNode[], verb: string, rerun: Rerun): void {
  const { made } = run;
  const inUse = new Set([...roots, ...made.flatMap((node) => node.args)]);
  const dropped = made.flatMap((node, position) => (inUse.has(node) ? [] : [position]));
  const unused = dropped.filter((position) => mayBeCondition(made[position]!));
  if (dropped.length === 0 && !/[|&?!]|==|\b(if|while|switch|length)\b/.test(source)) return;
  const { misused, suspect, wasted, compared, opaque } = readCallback(source, verb === "joinWhere" ? 2 : 1);
  if (misused) throw operatorError(verb, [misused]);
  if (wasted && dropped.length > 0) throw wasted === ";" ? droppedError(verb) : operatorError(verb, [wasted]);
  if (!opaque) return;

  const conditions = [...roots, ...made.flatMap(({ op, args }) => (op === "and" || op === "or" ? args : []))];
  const isPlain = (node: ExprNode) => node.op === "literal" && typeof node.value === "boolean" && !made.includes(node);
  if (conditions.some(isPlain) && unused.some((position) => made[position]!.op === "column"))
    throw plainBooleanError(verb);

  const original = tally(run.result);
  const without = (positions: readonly number[], standIn?: unknown) => {
    try {
      return tally(rerun({ positions: new Set(positions), standIn }));
    } catch {
      return undefined;
    }
  };
  const differs = (other: ReturnType<typeof without>) => !other || exceeds(other, original) || exceeds(original, other);
  // A callback that gives something new each time proves nothing by doing so.
  const isRepeatable = () => !differs(without([]));
  const fallsBack = (_: ExprNode, position: number) => exceeds(without([position]) ?? original, original);
  if (suspect && made.slice(0, MAX_RERUNS).some(fallsBack) && isRepeatable())
    throw operatorError(verb, [suspect], OPTIONAL_NOTE);
  const reactsTo = (value: unknown) => differs(without(dropped, value) ?? original);
  if (dropped.length > 0 && [...compared].some(reactsTo) && isRepeatable()) throw operatorError(verb, ["==="]);
  if (unused.length > 0 && differs(without(unused)) && isRepeatable()) throw operatorError(verb, ["&&", "?"]);
}
