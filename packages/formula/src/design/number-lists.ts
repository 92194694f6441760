import type { ExprNode } from "@ogive/data-frame/internal";
import { seq } from "@ogive/numeric";
import { type Call, type Syntax, withoutParentheses } from "../syntax/syntax.ts";
import { bindArguments, checkSkipsMissing, LONGEST_RANGE, literalsOf } from "./call-arguments.ts";
import type { Scope } from "./quantity.ts";
import { type Asking, askQuantiles, askStatistic } from "./questions.ts";

const QUARTILES = [0, 0.25, 0.5, 0.75, 1];

const ARITHMETIC: Readonly<Partial<Record<string, (a: number, b: number) => number>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const LISTS: Readonly<Record<string, (call: Call, scope: Scope) => Asking<number[]>>> = {
  *c(call, scope) {
    const numbers: number[] = [];
    for (const { value } of call.args) numbers.push(...(yield* numberList(value, scope)));
    return numbers;
  },
  *range(call, scope) {
    const [x, skip] = bindArguments(call, ["x", "na.rm"], 1, scope.formula);
    checkSkipsMissing(call, skip, scope.formula);
    return yield* askRange(yield* scope.number(x!));
  },
  *quantile(call, scope) {
    const [x, probs, skip] = bindArguments(call, ["x", "probs", "na.rm"], 1, scope.formula);
    checkSkipsMissing(call, skip, scope.formula);
    const probabilities = probs ? yield* numberList(probs, scope) : QUARTILES;
    if (!probabilities.every((p) => p >= 0 && p <= 1)) scope.fail("probs must be from 0 to 1", probs!);
    return [...(yield* askQuantiles(yield* scope.number(x!), probabilities))];
  },
  *seq(call, scope) {
    const [first, last, by, length] = bindArguments(call, ["from", "to", "by", "length.out"], 2, scope.formula);
    if (by && length) scope.fail("seq() takes by or length.out, not both", length);
    const [from, to] = [yield* oneNumber(first!, scope), yield* oneNumber(last!, scope)];
    if (!Number.isFinite(to - from)) scope.fail("seq() needs finite ends", call);
    if (length)
      return [...seq(from, to, { length: yield* wholeNumber(length, "length.out", 2, LONGEST_RANGE, scope) })];
    const step = by ? yield* oneNumber(by, scope) : Math.sign(to - from) || 1;
    const steps = (to - from) / step;
    if (!(steps >= 0 && steps < LONGEST_RANGE && Number.isFinite(step)))
      scope.fail(`seq() must give 1 to ${LONGEST_RANGE} numbers`, call);
    return [...seq(from, to, { by: step })];
  },
};

/** An argument such as knots or breaks: `c()`, `a:b`, `seq()`, `quantile()`, `range()`, and arithmetic on them. */
export function* numberList(syntax: Syntax, scope: Scope): Asking<number[]> {
  const numbers = yield* listed(withoutParentheses(syntax), scope);
  if (numbers.some((value) => typeof value !== "number" || value !== value)) scope.fail("Expected numbers", syntax);
  if (numbers.length > LONGEST_RANGE) scope.fail(`Expected at most ${LONGEST_RANGE} numbers`, syntax);
  return numbers as number[];
}

function* listed(node: Syntax, scope: Scope): Asking<unknown[]> {
  if (node.kind === "call" && Object.hasOwn(LISTS, node.name)) return yield* LISTS[node.name]!(node, scope);
  if (node.kind === "unary" && node.operator === "-") return (yield* numberList(node.operand, scope)).map((x) => 0 - x);
  if (node.kind === "binary" && node.operator === ":") return literalsOf(node, scope.formula);
  if (node.kind === "binary" && ARITHMETIC[node.operator]) {
    const [left, right] = [yield* numberList(node.left, scope), yield* numberList(node.right, scope)];
    if (left.length !== 1 && right.length !== 1) scope.fail("One side must be a single number", node);
    return left.flatMap((a) => right.map((b) => ARITHMETIC[node.operator]!(a, b)));
  }
  const value = yield* scope.number(node);
  if (value.op === "literal") return [value.value];
  return scope.fail("Expected numbers, as in c(1, 5), seq(0, 10, 2) or quantile(x, 0.5)", node);
}

function* oneNumber(syntax: Syntax, scope: Scope): Asking<number> {
  const numbers = yield* numberList(syntax, scope);
  return numbers.length === 1 ? numbers[0]! : scope.fail("Expected one number", syntax);
}

export function* wholeNumber(syntax: Syntax, name: string, min: number, max: number, scope: Scope): Asking<number> {
  const value = yield* oneNumber(syntax, scope);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return scope.fail(`${name} must be a whole number from ${min} to ${max}`, syntax);
}

export function* askRange(value: ExprNode): Asking<[number, number]> {
  return [yield* askStatistic("min", value), yield* askStatistic("max", value)];
}
