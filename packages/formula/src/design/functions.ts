import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { Call, Syntax } from "../syntax/syntax.ts";
import { arithmetic, type Calculation, condition, constant, isAmong } from "./calculation.ts";
import { bindArguments, flagOf, literalOf, literalsOf } from "./call-arguments.ts";
import { asLevel, levelNumbers } from "./levels.ts";
import { type OperationName, PLAIN_FUNCTIONS } from "./operations.ts";
import { isCategorical, type Quantity, type Scope } from "./quantity.ts";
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
    "cbind() can only give the successes and failures of a response, which only glm with the binomial family can fit",
  c: 'c() can only follow "%in%" or "levels ="',
};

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
};

/** Settles a call to one of the functions that a formula knows. No other name is ever looked up. */
export function* callFunction(call: Call, scope: Scope, termNames: readonly string[]): Asking<Quantity> {
  const { name } = call;
  if (Object.hasOwn(OUT_OF_PLACE, name)) scope.fail(OUT_OF_PLACE[name]!, call);
  if (Object.hasOwn(FUNCTIONS, name)) {
    const { parameters, required = 1, resolve } = FUNCTIONS[name]!;
    const [first, ...rest] = bindArguments(call, parameters, required, scope.formula);
    return yield* resolve(scope, first!, ...rest);
  }
  if (STATISTICS.includes(name)) {
    const [x, skip] = bindArguments(call, ["x", "na.rm"], 1, scope.formula);
    if (skip && !flagOf(skip, scope.formula)) scope.fail(`${name}() always skips missing values`, skip);
    return { value: constant(yield* askStatistic(name as StatisticName, yield* scope.number(x!))) };
  }
  if (!Object.hasOwn(PLAIN_FUNCTIONS, name)) {
    const known = [...STATISTICS, ...termNames, ...Object.keys({ ...FUNCTIONS, ...PLAIN_FUNCTIONS, ...OUT_OF_PLACE })];
    scope.fail(`Unknown function ${quoted(name)}.${didYouMean(name, known)}`, call);
  }
  const arity = PLAIN_FUNCTIONS[name as keyof typeof PLAIN_FUNCTIONS].length;
  const operands: Calculation[] = [];
  for (const argument of bindArguments(call, ["x", "y"].slice(0, arity), arity, scope.formula)) {
    operands.push(yield* scope.number(argument!));
  }
  return { value: arithmetic(name as OperationName, ...operands) };
}

function* logarithm(scope: Scope, x: Syntax, base?: Syntax): Asking<Quantity> {
  const operand = yield* scope.number(x);
  if (!base) return { value: arithmetic("log", operand) };
  const radix = yield* scope.number(base);
  const exact = radix.kind === "constant" && (radix.value === 2 || radix.value === 10) && radix.value;
  if (exact) return { value: arithmetic(`log${exact}`, operand) };
  return { value: arithmetic("/", arithmetic("log", operand), arithmetic("log", radix)) };
}

function* round(scope: Scope, x: Syntax, digits?: Syntax): Asking<Quantity> {
  const places = digits ? literalOf(digits, scope.formula) : 0;
  if (!Number.isInteger(places)) scope.fail("digits must be a whole number", digits!);
  return { value: arithmetic("round", yield* scope.number(x), places as number) };
}

function* standardise(scope: Scope, x: Syntax, center?: Syntax, scale?: Syntax): Asking<Quantity> {
  const [shift, divisor] = [center, scale].map((setting) => {
    const value = setting ? literalOf(setting, scope.formula) : true;
    return typeof value === "string" ? scope.fail("Expected TRUE, FALSE or a number", setting!) : value;
  });
  const operand = yield* scope.number(x);
  const centred = arithmetic("-", operand, shift === true ? yield* askStatistic("mean", operand) : Number(shift));
  if (divisor !== true) return { value: divisor === false ? centred : arithmetic("/", centred, divisor!) };
  const squares = yield* askStatistic("sum", arithmetic("^", centred, 2));
  const count = yield* askStatistic("count", operand);
  return { value: arithmetic("/", centred, Math.sqrt(squares / (count - 1))) };
}

function* choose(scope: Scope, test: Syntax, yes?: Syntax, no?: Syntax): Asking<Quantity> {
  const chooser = yield* scope.number(test);
  const branches: Calculation[] = [];
  for (const branch of [yes!, no!]) {
    const { value, categories } = yield* scope.quantity(branch);
    if (categories && value.type !== "text") scope.fail("Put factor() outside ifelse()", branch);
    branches.push(value);
  }
  const present = branches.filter((branch) => branch.kind !== "constant" || branch.value !== null);
  const types = new Set(present.map(({ type }) => type));
  if (types.has("text") && types.size > 1) scope.fail("ifelse() cannot mix text and numbers", no!);
  const type = types.size === 1 ? present[0]!.type : "number";
  return { value: { kind: "apply", type, name: "ifelse", operands: [chooser, ...branches] } };
}

function* isMissing(scope: Scope, x: Syntax): Asking<Quantity> {
  return { value: condition("is.na", (yield* scope.quantity(x)).value) };
}

function* asNumber(scope: Scope, x: Syntax): Asking<Quantity> {
  const { value, categories } = yield* scope.quantity(x);
  if (!categories && value.type !== "text") return { value: arithmetic("+", 0, value) };
  if (!categories?.order || categories.reference !== undefined) {
    scope.fail("as.numeric() takes numbers, booleans, or categories whose levels are declared", x);
  }
  return { value: levelNumbers(value, categories.order) };
}

function* factor(scope: Scope, x: Syntax, levels?: Syntax, labels?: Syntax, inOrder?: Syntax): Asking<Quantity> {
  if (labels) scope.fail("labels is not supported. Recode the column before fitting", labels);
  const quantity = yield* scope.quantity(x);
  const ordered = inOrder ? flagOf(inOrder, scope.formula) : (quantity.categories?.ordered ?? false);
  if (!levels) return { ...quantity, categories: { ...quantity.categories, ordered } };

  const { type } = quantity.value;
  const order = literalsOf(levels, scope.formula).map((level) => asLevel(level, type));
  if (new Set(order).size < order.length) scope.fail("A level is repeated", levels);
  const operands = [isAmong(quantity.value, order), quantity.value, constant(null)];
  return { ...quantity, value: { kind: "apply", type, name: "ifelse", operands }, categories: { order, ordered } };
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
