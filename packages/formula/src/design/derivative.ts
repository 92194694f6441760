import type { ExprNode } from "@ogive/data-frame/internal";
import { apply, constant, type PlainOperation } from "./expressions.ts";

/** `undefined` stands for 0, so that no term is built for it. */
type Slope = ExprNode | undefined;
type Operand = ExprNode | number;

const times = (a: Operand, b: Operand) => apply("mul", a, b);
const inverse = (x: Operand) => apply("div", 1, x);
const negated = (x: Operand) => apply("sub", 0, x);
const oneLessSquare = (x: ExprNode) => times(apply("sub", 1, x), apply("add", 1, x));
const onePlusSquare = (x: ExprNode) => apply("add", 1, times(x, x));

/** The derivative of each function of one number, from its argument and its value. */
const OF_ONE: Readonly<Partial<Record<PlainOperation, (x: ExprNode, value: ExprNode) => ExprNode>>> = {
  abs: (x) => apply("sign", x),
  sqrt: (_, value) => apply("div", 0.5, value),
  exp: (_, value) => value,
  expm1: (x) => apply("exp", x),
  log: inverse,
  log2: (x) => apply("div", Math.LOG2E, x),
  log10: (x) => apply("div", Math.LOG10E, x),
  log1p: (x) => inverse(apply("add", 1, x)),
  plogis: (x, value) => times(value, apply("plogis", negated(x))),
  qlogis: (x) => inverse(times(x, apply("sub", 1, x))),
  sin: (x) => apply("cos", x),
  cos: (x) => negated(apply("sin", x)),
  tan: (_, value) => onePlusSquare(value),
  asin: (x) => inverse(apply("sqrt", oneLessSquare(x))),
  acos: (x) => apply("div", -1, apply("sqrt", oneLessSquare(x))),
  atan: (x) => inverse(onePlusSquare(x)),
  sinh: (x) => apply("cosh", x),
  cosh: (x) => apply("sinh", x),
  tanh: (x) => apply("realPower", apply("cosh", x), -2),
  asinh: (x) => inverse(apply("sqrt", onePlusSquare(x))),
  acosh: (x) => inverse(apply("sqrt", negated(oneLessSquare(x)))),
  atanh: (x) => inverse(oneLessSquare(x)),
};

// prettier-ignore
const STEPS: readonly string[] = [
  "sign", "floor", "ceil", "trunc", "round", "floorDiv", "eq", "ne", "lt", "le", "gt", "ge", "and", "or", "not", "isMissing",
];

/** The exact derivative of an expression by one of its nodes. It is NaN through an operation that has no rule here. */
export function derivativeOf(expression: ExprNode, variable: ExprNode): ExprNode {
  const known = new Map<ExprNode, Slope>([[variable, constant(1)]]);
  const slopeOf = (node: ExprNode): Slope => {
    if (!known.has(node)) {
      const slopes = STEPS.includes(node.op) ? [] : node.args.map(slopeOf);
      known.set(node, slopes.some(Boolean) ? byChainRule(node, slopes) : undefined);
    }
    return known.get(node);
  };
  return slopeOf(expression) ?? constant(0);
}

function byChainRule(node: ExprNode, [da, db, dc]: readonly Slope[]): Slope {
  const [a, b] = node.args as [ExprNode, ExprNode];
  const sum = (x: Slope, y: Slope) => (x && y ? apply("add", x, y) : (x ?? y));
  const either = (condition: ExprNode, yes: Slope, no: Slope) =>
    (yes ?? no) && apply("when", condition, yes ?? 0, no ?? 0);
  switch (node.op) {
    case "add":
      return sum(da, db);
    case "sub":
      return sum(da, db && negated(db));
    case "mul":
      return sum(da && times(da, b), db && times(a, db));
    case "div":
      return apply("div", sum(da, db && negated(times(node, db)))!, b);
    case "mod":
      return sum(da, db && negated(times(apply("floorDiv", a, b), db)));
    case "realPower":
      return sum(
        da && times(times(b, apply("realPower", a, apply("sub", b, 1))), da),
        db && times(times(node, apply("log", a)), db),
      );
    case "when":
      return either(a, db, dc);
    case "atMost":
      return either(apply("le", a, b), da, db);
    case "atLeast":
      return either(apply("ge", a, b), da, db);
    default:
      return times(OF_ONE[node.op as PlainOperation]?.(a, node) ?? constant(NaN), da ?? 1);
  }
}

/** The expressions with some of their nodes replaced. What they shared before, they still share. */
export function substituted(
  expressions: readonly ExprNode[],
  replacements: ReadonlyMap<ExprNode, ExprNode>,
): ExprNode[] {
  const known = new Map(replacements);
  const rebuilt = (node: ExprNode): ExprNode => {
    if (!known.has(node)) {
      const args = node.args.map(rebuilt);
      known.set(node, args.every((each, k) => each === node.args[k]) ? node : ({ ...node, args } as ExprNode));
    }
    return known.get(node)!;
  };
  return expressions.map(rebuilt);
}
