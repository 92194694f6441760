import { didYouMean, quoted } from "@ogive/numeric/internal";
import { FormulaError } from "../syntax/formula-error.ts";
import { labelOf } from "../syntax/label.ts";
import type { Binary, Syntax } from "../syntax/syntax.ts";
import { arithmetic, type Calculation, condition, constant, isAmong, operandsOf, type Scalar } from "./calculation.ts";
import { literalsOf } from "./call-arguments.ts";
import { callFunction } from "./functions.ts";
import { asLevel, levelNumbers } from "./levels.ts";
import type { OperationName } from "./operations.ts";
import { type ColumnDescription, type Quantity, type Scope, TIME_UNITS, valueTypeOf } from "./quantity.ts";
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
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

/** Gives the variables of a formula their meaning, checking each name and type against the columns. */
export class Resolver implements Scope {
  readonly formula: string;
  readonly #columns: ReadonlyMap<string, ColumnDescription>;
  readonly #termNames: readonly string[];
  readonly #steps = new Map<Calculation, number>();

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
  #stepsIn(value: Calculation): number {
    const steps = this.#steps.get(value) ?? operandsOf(value).reduce((sum, operand) => sum + this.#stepsIn(operand), 1);
    this.#steps.set(value, steps);
    return steps;
  }

  *#resolve(node: Syntax): Asking<Quantity> {
    switch (node.kind) {
      case "name":
        return this.#named(node.name, node);
      case "number":
      case "text":
        return { value: constant(node.value) };
      case "group":
        return yield* this.quantity(node.inner);
      case "unary": {
        const operand = yield* this.number(node.operand);
        if (node.operator === "!") return { value: condition("!", operand) };
        return { value: arithmetic(node.operator as "+" | "-", 0, operand) };
      }
      case "binary":
        return { value: yield* this.#binary(node) };
      case "call":
        return yield* callFunction(node, this, this.#termNames);
    }
  }

  *number(node: Syntax): Asking<Calculation> {
    const { value, categories } = yield* this.quantity(node);
    if (categories || value.type === "text") {
      this.fail(
        `${labelOf(node, this.formula)} is ${categories ? "categorical" : "text"}, but a number is needed`,
        node,
      );
    }
    return value;
  }

  fail(problem: string, { position }: Syntax): never {
    throw new FormulaError(problem, this.formula, position);
  }

  #named(name: string, node: Syntax): Quantity {
    const column = this.#columns.get(name);
    if (!column) {
      if (Object.hasOwn(CONSTANTS, name)) return { value: constant(CONSTANTS[name]!) };
      this.fail(`No column ${quoted(name)}.${didYouMean(name, this.#columns.keys())}`, node);
    }
    const type = valueTypeOf(column.type) ?? this.fail(`The column ${quoted(name)} holds ${column.type}s`, node);
    const declared = { order: column.levels ?? undefined, ordered: column.ordered ?? false };
    const { unit, formerUnit } = column;
    return {
      value: { kind: "column", type, name, timeUnit: TIME_UNITS[column.type], unit, formerUnit },
      columnType: column.type,
      categories: column.type === "categorical" ? declared : undefined,
    };
  }

  *#binary(node: Binary): Asking<Calculation> {
    if (node.operator === ":") this.fail('":" cannot be used in a calculation. For a product, use "*"', node);
    if (node.operator === "||") this.fail('"||" cannot be used in a calculation. For a logical "or", use "|"', node);
    if (node.operator === "%in%") {
      const { value } = yield* this.quantity(node.left);
      const keys = literalsOf(node.right, this.formula).map((key) => asLevel(key, value.type));
      return condition("&", condition("!", condition("is.na", value)), isAmong(value, keys));
    }
    if (COMPARISONS.includes(node.operator)) return yield* this.#comparison(node);
    const operands = [yield* this.number(node.left), yield* this.number(node.right)];
    const build = node.operator === "&" || node.operator === "|" ? condition : arithmetic;
    return build(node.operator as OperationName, ...operands);
  }

  *#comparison(node: Binary): Asking<Calculation> {
    const operator = node.operator as OperationName;
    const sides = [yield* this.quantity(node.left), yield* this.quantity(node.right)];
    const anyText = sides.some(({ value }) => value.type === "text");
    const values = sides.map(({ value }) =>
      anyText && value.kind === "constant" && value.value !== null ? constant(asLevel(value.value, "text")) : value,
    );
    if (anyText && values.some(({ type }) => type !== "text")) this.fail("Text cannot be compared with a number", node);
    if (operator === "==" || operator === "!=") return condition(operator, ...values);

    const order = sides.find(({ categories }) => categories?.ordered)?.categories!.order;
    if (!order) {
      if (anyText) this.fail(`"${operator}" needs numbers, or a categorical column that is ordered`, node);
      return condition(operator, ...values);
    }
    for (const value of values) {
      if (value.kind === "constant" && !order.includes(value.value!)) this.fail(`No level ${value.value}`, node);
    }
    return condition(operator, ...values.map((value) => levelNumbers(value, order)));
  }
}
