import { type ExprNode, operationNode } from "@ogive/data-frame/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { Call, Syntax } from "../syntax/syntax.ts";
import { apply, constant, isAmong, isMissingLiteral, type PlainOperation } from "./expressions.ts";
import { bindArguments, checkSkipsMissing, flagOf, literalOf, literalsOf } from "./call-arguments.ts";
import { cut, CUT_PARAMETERS } from "./cut.ts";
import { interaction } from "./interaction.ts";
import { asLevel, levelNumbers } from "./levels.ts";
import { isCategorical, logical, numeric, type Quantity, type Scope } from "./quantity.ts";
import { type Asking, askStatistic, type StatisticName } from "./questions.ts";

interface FormulaFunction {
  parameters: readonly string[];
  /** How many of the parameters must be given; one unless stated. */
  required?: number;
  resolve(scope: Scope, first: Syntax, ...rest: (Syntax | undefined)[]): Asking<Quantity>;
}

const STATISTICS: readonly string[] = ["sum", "mean", "sd", "median", "min", "max"];
/** Names that a user of R will try, and where they belong. */
const OUT_OF_PLACE: Readonly<Record<string, string>> = {
  cbind:
    "cbind() can only give the successes and failures of a response, which only glm with the binomial family can fit, or the responses of manova",
  c: 'c() can only follow "%in%", or give an argument such as levels, knots or breaks',
};

// prettier-ignore
const SAME_NAMES = [
  "abs", "sign", "sqrt", "exp", "expm1", "log2", "log10", "log1p", "floor", "trunc", "qlogis", "plogis",
  "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
] as const;

const FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  I: { parameters: ["x"], resolve: (scope, x) => scope.quantity(x) },
  log: { parameters: ["x", "base"], resolve: logarithm },
  round: { parameters: ["x", "digits"], resolve: round },
  scale: { parameters: ["x", "center", "scale"], resolve: standardise },
  ifelse: { parameters: ["test", "yes", "no"], required: 3, resolve: choose },
  "is.na": { parameters: ["x"], resolve: isMissing },
  "as.numeric": { parameters: ["x"], resolve: asNumber },
  factor: { parameters: ["x", "levels", "labels", "ordered"], resolve: factor },
  "as.factor": { parameters: ["x"], resolve: factor },
  ordered: { parameters: ["x", "levels"], resolve: ordered },
  "as.ordered": { parameters: ["x"], resolve: ordered },
  relevel: { parameters: ["x", "ref"], required: 2, resolve: relevel },
  cut: { parameters: CUT_PARAMETERS, required: 2, resolve: cut },
  ceiling: /* @__PURE__ */ ofNumbers("ceil", ["x"]),
  pmin: /* @__PURE__ */ ofNumbers("atMost", ["x", "y"]),
  pmax: /* @__PURE__ */ ofNumbers("atLeast", ["x", "y"]),
};

function ofNumbers(op: PlainOperation, parameters: readonly string[]): FormulaFunction {
  return {
    parameters,
    required: parameters.length,
    *resolve(scope, ...args) {
      const operands: ExprNode[] = [];
      for (const argument of args) operands.push(yield* scope.number(argument!));
      return numeric(apply(op, ...operands));
    },
  };
}

/** Settles a call to one of the functions that a formula knows. No other name is ever looked up. */
export function* callFunction(call: Call, scope: Scope, termNames: readonly string[]): Asking<Quantity> {
  const { name } = call;
  if (Object.hasOwn(OUT_OF_PLACE, name)) scope.fail(OUT_OF_PLACE[name]!, call);
  if (name === "interaction") return yield* interaction(call, scope);
  const operation = SAME_NAMES.find((each) => each === name);
  if (operation || Object.hasOwn(FUNCTIONS, name)) {
    const { parameters, required = 1, resolve } = operation ? ofNumbers(operation, ["x"]) : FUNCTIONS[name]!;
    const [first, ...rest] = bindArguments(call, parameters, required, scope.formula);
    return yield* resolve(scope, first!, ...rest);
  }
  if (STATISTICS.includes(name)) {
    const [x, skip] = bindArguments(call, ["x", "na.rm"], 1, scope.formula);
    checkSkipsMissing(call, skip, scope.formula);
    return numeric(constant(yield* askStatistic(name as StatisticName, yield* scope.number(x!))));
  }
  const known = [
    ...STATISTICS,
    ...termNames,
    "interaction",
    ...Object.keys({ ...FUNCTIONS, ...OUT_OF_PLACE }),
    ...SAME_NAMES,
  ];
  scope.fail(`Unknown function ${quoted(name)}.${didYouMean(name, known)}`, call);
}

function* logarithm(scope: Scope, x: Syntax, base?: Syntax): Asking<Quantity> {
  const operand = yield* scope.number(x);
  if (!base) return numeric(apply("log", operand));
  const radix = yield* scope.number(base);
  const exact = radix.op === "literal" && (radix.value === 2 || radix.value === 10) && radix.value;
  if (exact) return numeric(apply(`log${exact}`, operand));
  return numeric(apply("div", apply("log", operand), apply("log", radix)));
}

function* round(scope: Scope, x: Syntax, digits?: Syntax): Asking<Quantity> {
  const places = digits ? literalOf(digits, scope.formula) : 0;
  if (!Number.isInteger(places)) scope.fail("digits must be a whole number", digits!);
  return numeric(operationNode({ op: "round", digits: places as number }, yield* scope.number(x)));
}

function* standardise(scope: Scope, x: Syntax, center?: Syntax, scale?: Syntax): Asking<Quantity> {
  const [shift, divisor] = [center, scale].map((setting) => {
    const value = setting ? literalOf(setting, scope.formula) : true;
    return typeof value === "string" ? scope.fail("Expected TRUE, FALSE or a number", setting!) : value;
  });
  const operand = yield* scope.number(x);
  const centred = apply("sub", operand, shift === true ? yield* askStatistic("mean", operand) : Number(shift));
  if (divisor !== true) return numeric(divisor === false ? centred : apply("div", centred, divisor!));
  const squares = yield* askStatistic("sum", apply("realPower", centred, 2));
  const count = yield* askStatistic("count", operand);
  return numeric(apply("div", centred, Math.sqrt(squares / (count - 1))));
}

function* choose(scope: Scope, test: Syntax, yes?: Syntax, no?: Syntax): Asking<Quantity> {
  const condition = yield* scope.condition(test);
  const branches: Quantity[] = [];
  for (const syntax of [yes!, no!]) {
    const branch = yield* scope.quantity(syntax);
    if (branch.categories && branch.type !== "text") scope.fail("Put factor() outside ifelse()", syntax);
    branches.push(branch);
  }
  const types = new Set(branches.filter(({ value }) => !isMissingLiteral(value)).map(({ type }) => type));
  if (types.has("text") && types.size > 1) scope.fail("ifelse() cannot mix text and numbers", no!);
  const type = types.size === 1 ? [...types][0]! : "number";
  const values = branches.map((branch) => (type === "number" ? countingTruth(branch) : branch.value));
  return { value: apply("when", condition, ...values), type };
}

function countingTruth({ value, type }: Quantity): ExprNode {
  return type === "boolean" ? apply("add", 0, value) : value;
}

function* isMissing(scope: Scope, x: Syntax): Asking<Quantity> {
  return logical(apply("isMissing", (yield* scope.quantity(x)).value));
}

function* asNumber(scope: Scope, x: Syntax): Asking<Quantity> {
  const { value, type, categories } = yield* scope.quantity(x);
  if (!categories && type !== "text") return numeric(apply("add", 0, value));
  if (!categories?.order || categories.reference !== undefined) {
    scope.fail("as.numeric() takes numbers, booleans, or categories whose levels are declared", x);
  }
  return numeric(levelNumbers(value, categories.order));
}

function* factor(scope: Scope, x: Syntax, levels?: Syntax, labels?: Syntax, inOrder?: Syntax): Asking<Quantity> {
  if (labels) scope.fail("labels is not supported. Recode the column before fitting", labels);
  const quantity = yield* scope.quantity(x);
  const ordered = inOrder ? flagOf(inOrder, scope.formula) : (quantity.categories?.ordered ?? false);
  if (!levels) return { ...quantity, categories: { ...quantity.categories, ordered } };

  const { value, type } = quantity;
  const order = literalsOf(levels, scope.formula).map((level) => asLevel(level, type));
  if (new Set(order).size < order.length) scope.fail("A level is repeated", levels);
  return { ...quantity, value: apply("when", isAmong(value, order), value, null), categories: { order, ordered } };
}

function* ordered(scope: Scope, x: Syntax, levels?: Syntax): Asking<Quantity> {
  const quantity = yield* factor(scope, x, levels);
  return { ...quantity, categories: { ...quantity.categories, ordered: true } };
}

function* relevel(scope: Scope, x: Syntax, ref?: Syntax): Asking<Quantity> {
  const quantity = yield* scope.quantity(x);
  if (!isCategorical(quantity) || quantity.categories?.ordered) scope.fail("relevel() needs unordered categories", x);
  const reference = literalOf(ref!, scope.formula);
  if (typeof reference !== "string") scope.fail('ref must be a level in quotes, as in ref = "6"', ref!);
  return { ...quantity, categories: { ...quantity.categories, ordered: false, reference } };
}
