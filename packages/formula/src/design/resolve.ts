import type { ExprNode } from "@ogive/data-frame/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import { FormulaError } from "../syntax/formula-error.ts";
import { labelOf } from "../syntax/label.ts";
import type { Binary, Syntax } from "../syntax/syntax.ts";
import {
  apply,
  constant,
  isAmong,
  isMissingLiteral,
  plainColumn,
  type PlainOperation,
  type Scalar,
} from "./expressions.ts";
import { literalsOf } from "./call-arguments.ts";
import { callFunction } from "./functions.ts";
import { asLevel, levelNumbers } from "./levels.ts";
import { type ColumnDescription, logical, numeric, type Quantity, type Scope, valueTypeOf } from "./quantity.ts";
import type { Asking } from "./questions.ts";

/** A column of the same name hides one of these. */
const CONSTANTS: Readonly<Record<string, Scalar | null>> = {
  TRUE: true,
  FALSE: false,
  T: true,
  F: false,
  NA: null,
  Inf: Infinity,
  pi: Math.PI,
};
const MAX_STEPS = 5000;

type Operators = Readonly<Partial<Record<string, PlainOperation>>>;

const ARITHMETIC: Operators = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "^": "realPower",
  "%%": "mod",
  "%/%": "floorDiv",
};
const COMPARISONS: Operators = { "==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
const LOGIC: Operators = { "&": "and", "|": "or" };

function literal(value: Scalar | null): Quantity {
  const type = typeof value === "string" ? "text" : typeof value === "boolean" ? "boolean" : "number";
  return { value: constant(value), type };
}

/** Gives the variables of a formula their meaning, checking each name and type against the columns. */
export class Resolver implements Scope {
  readonly formula: string;
  readonly #columns: ReadonlyMap<string, ColumnDescription>;
  readonly #termNames: readonly string[];
  /** One expression for each column, so that it is converted once. */
  readonly #read = new Map<string, ExprNode>();
  readonly #steps = new Map<ExprNode, number>();

  /** `termNames` are offered for a misspelt function. */
  constructor(formula: string, columns: ReadonlyMap<string, ColumnDescription>, termNames: readonly string[]) {
    this.#termNames = termNames;
    this.formula = formula;
    this.#columns = columns;
  }

  *quantity(node: Syntax): Asking<Quantity> {
    const quantity = yield* this.#resolve(node);
    if (this.#stepsIn(quantity.value) > MAX_STEPS) this.fail(`A calculation may take at most ${MAX_STEPS} steps`, node);
    return quantity;
  }

  /** Some functions use their argument twice, so nesting them doubles the work at each level. */
  #stepsIn(value: ExprNode): number {
    const steps = this.#steps.get(value) ?? value.args.reduce((sum, operand) => sum + this.#stepsIn(operand), 1);
    this.#steps.set(value, steps);
    return steps;
  }

  *#resolve(node: Syntax): Asking<Quantity> {
    switch (node.kind) {
      case "name":
        return this.#named(node.name, node);
      case "number":
      case "text":
        return literal(node.value);
      case "group":
        return yield* this.quantity(node.inner);
      case "unary":
        if (node.operator === "!") return logical(apply("not", yield* this.condition(node.operand)));
        return numeric(apply(ARITHMETIC[node.operator]!, 0, yield* this.number(node.operand)));
      case "binary":
        return yield* this.#binary(node);
      case "call":
        return yield* callFunction(node, this, this.#termNames);
    }
  }

  *number(node: Syntax): Asking<ExprNode> {
    return (yield* this.#number(node)).value;
  }

  *condition(node: Syntax): Asking<ExprNode> {
    const { value, type } = yield* this.#number(node);
    return type === "boolean" || isMissingLiteral(value) ? value : apply("ne", value, 0);
  }

  /** Whether the expression is a column as it stands. */
  isColumn(value: ExprNode): boolean {
    return [...this.#read.values()].includes(value);
  }

  *#number(node: Syntax): Asking<Quantity> {
    const { value, type, categories } = yield* this.quantity(node);
    if (categories || type === "text") {
      this.fail(
        `${labelOf(node, this.formula)} is ${categories ? "categorical" : "text"}, but a number is needed`,
        node,
      );
    }
    return { value, type };
  }

  fail(problem: string, { position }: Syntax): never {
    throw new FormulaError(problem, this.formula, position);
  }

  #named(name: string, node: Syntax): Quantity {
    const column = this.#columns.get(name);
    if (!column) {
      if (Object.hasOwn(CONSTANTS, name)) return literal(CONSTANTS[name]!);
      this.fail(`No column ${quoted(name)}.${didYouMean(name, this.#columns.keys())}`, node);
    }
    const type = valueTypeOf(column.type) ?? this.fail(`The column ${quoted(name)} holds ${column.type}s`, node);
    const declared = { order: column.levels ?? undefined, ordered: column.ordered ?? false };
    if (!this.#read.has(name)) this.#read.set(name, plainColumn(name, column.type));
    return {
      value: this.#read.get(name)!,
      type,
      columnType: column.type,
      categories: column.type === "categorical" ? declared : undefined,
    };
  }

  *#binary(node: Binary): Asking<Quantity> {
    const { operator, left, right } = node;
    if (operator === ":") this.fail('":" cannot be used in a calculation. For a product, use "*"', node);
    if (operator === "||") this.fail('"||" cannot be used in a calculation. For a logical "or", use "|"', node);
    if (operator === "%in%") {
      const { value, type } = yield* this.quantity(left);
      const keys = literalsOf(right, this.formula).map((key) => asLevel(key, type));
      return logical(apply("coalesce", isAmong(value, keys), false));
    }
    if (COMPARISONS[operator]) return logical(yield* this.#comparison(node, COMPARISONS[operator]));
    if (LOGIC[operator])
      return logical(apply(LOGIC[operator], yield* this.condition(left), yield* this.condition(right)));
    return numeric(apply(ARITHMETIC[operator]!, yield* this.number(left), yield* this.number(right)));
  }

  *#comparison(node: Binary, op: PlainOperation): Asking<ExprNode> {
    const written = [yield* this.quantity(node.left), yield* this.quantity(node.right)];
    const anyText = written.some(({ type }) => type === "text");
    const sides = written.map((side) =>
      anyText && side.value.op === "literal" && side.value.value !== null
        ? literal(asLevel(side.value.value as Scalar, "text"))
        : side,
    );
    if (anyText && sides.some(({ type }) => type !== "text")) this.fail("Text cannot be compared with a number", node);
    const values = sides.map(({ value }) => value);
    const isOrdering = op !== "eq" && op !== "ne";
    const order = isOrdering ? written.find(({ categories }) => categories?.ordered)?.categories!.order : undefined;
    if (!order) {
      if (isOrdering && anyText)
        this.fail(`"${node.operator}" needs numbers, or a categorical column that is ordered`, node);
      // A frame refuses to compare with the missing literal itself.
      return apply(op, ...values.map((value) => (isMissingLiteral(value) ? apply("add", 0, value) : value)));
    }
    for (const value of values) {
      if (value.op === "literal" && !order.includes(value.value as Scalar)) this.fail(`No level ${value.value}`, node);
    }
    return apply(op, ...values.map((value) => levelNumbers(value, order)));
  }
}
