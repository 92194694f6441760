import { FormulaError } from "../syntax/formula-error.ts";
import { type Call, type Syntax, withoutParentheses } from "../syntax/syntax.ts";
import type { Scalar } from "./expressions.ts";

export const LONGEST_RANGE = 10_000;
const TRUTHS = { TRUE: true, T: true, FALSE: false, F: false } as const;

/** Matches a call's arguments to `parameters` as R does: by name, then the rest by position. */
export function bindArguments(
  call: Call,
  parameters: readonly string[],
  required: number,
  formula: string,
): (Syntax | undefined)[] {
  const usage = `${call.name}() takes ${parameters.join(", ")}`;
  const bound: (Syntax | undefined)[] = parameters.map(() => undefined);
  const namedFirst = call.args.toSorted((a, b) => Number(a.name === undefined) - Number(b.name === undefined));
  for (const { name, value } of namedFirst) {
    const slot = name === undefined ? bound.indexOf(undefined) : parameters.indexOf(name);
    if (slot < 0 || bound[slot]) {
      const problem = name === undefined ? "Too many arguments" : `Unexpected argument "${name}"`;
      throw new FormulaError(`${problem}: ${usage}`, formula, value.position);
    }
    bound[slot] = value;
  }
  const absent = bound.slice(0, required).indexOf(undefined);
  if (absent >= 0) throw new FormulaError(`Missing argument "${parameters[absent]}": ${usage}`, formula, call.position);
  return bound;
}

/** A number, text or truth value that is written out. */
export function literalOf(syntax: Syntax, formula: string): Scalar {
  const node = withoutParentheses(syntax);
  if (node.kind === "text") return node.value;
  if (node.kind === "name" && Object.hasOwn(TRUTHS, node.name)) return TRUTHS[node.name as keyof typeof TRUTHS];
  const isNegated = node.kind === "unary" && node.operator === "-";
  const size = isNegated ? node.operand : node;
  const value =
    size.kind === "number" ? size.value : size.kind === "name" && size.name === "Inf" ? Infinity : undefined;
  if (value !== undefined) return isNegated ? -value : value;
  throw new FormulaError("Expected a plain number, quoted text, TRUE or FALSE", formula, node.position);
}

export function flagOf(syntax: Syntax, formula: string): boolean {
  const value = literalOf(syntax, formula);
  if (typeof value !== "boolean") throw new FormulaError("Expected TRUE or FALSE", formula, syntax.position);
  return value;
}

/** Accepts `na.rm = TRUE`, which changes nothing. */
export function checkSkipsMissing(call: Call, skip: Syntax | undefined, formula: string): void {
  if (skip && !flagOf(skip, formula)) {
    throw new FormulaError(`${call.name}() always skips missing values`, formula, skip.position);
  }
}

/** The values of `c(…)`, of a range such as `1:4`, or of a lone literal. */
export function literalsOf(syntax: Syntax, formula: string): Scalar[] {
  const node = withoutParentheses(syntax);
  if (node.kind === "call" && node.name === "c") return node.args.map(({ value }) => literalOf(value, formula));
  if (node.kind !== "binary" || node.operator !== ":") return [literalOf(node, formula)];
  const [from, to] = [literalOf(node.left, formula), literalOf(node.right, formula)];
  if (typeof from !== "number" || typeof to !== "number" || !(Math.abs(to - from) < LONGEST_RANGE)) {
    throw new FormulaError(`Expected a range of at most ${LONGEST_RANGE} numbers`, formula, node.position);
  }
  return Array.from({ length: Math.floor(Math.abs(to - from)) + 1 }, (_, i) => from + Math.sign(to - from) * i);
}
