import { quoted } from "@ogive/numeric/internal";
import type { Call, Syntax } from "../syntax/syntax.ts";
import type { FormulaVariable } from "../syntax/terms.ts";
import { arithmetic, type Calculation } from "./calculation.ts";
import { bindArguments, flagOf, literalOf } from "./call-arguments.ts";
import { type Level, levelsOf } from "./levels.ts";
import { orthogonalPolynomials } from "./polynomial.ts";
import { isCategorical, type Quantity, type Scope } from "./quantity.ts";
import { askDistinct, type Asking } from "./questions.ts";

const MAX_DEGREE = 30;

/** A variable of the formula with its meaning settled, but not yet its levels. */
export interface Variable extends Quantity, FormulaVariable {
  /** The numeric columns of `poly()`, or the successes and failures of `cbind()`. */
  readonly parts?: readonly Calculation[];
}

export function* resolveVariable(variable: FormulaVariable, scope: Scope): Asking<Variable> {
  const { syntax, role } = variable;
  if (syntax.kind === "call") {
    if (role === "offset") {
      const [x] = bindArguments(syntax, ["x"], 1, scope.formula);
      return { ...variable, value: yield* scope.number(x!) };
    }
    if (role === "predictor" && syntax.name === "poly") return { ...variable, ...(yield* polynomial(syntax, scope)) };
    if (role === "response" && syntax.name === "cbind") return { ...variable, ...(yield* counts(syntax, scope)) };
  }
  return { ...variable, ...(yield* scope.quantity(syntax)) };
}

function* polynomial(call: Call, scope: Scope): Asking<Pick<Variable, "value" | "parts">> {
  const [x, order, raw] = bindArguments(call, ["x", "degree", "raw"], 1, scope.formula);
  const degree = order ? literalOf(order, scope.formula) : 1;
  if (typeof degree !== "number" || !Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE) {
    scope.fail(`The degree must be a whole number from 1 to ${MAX_DEGREE}`, order!);
  }
  const value = arithmetic("+", 0, yield* scope.number(x!));
  if (raw && flagOf(raw, scope.formula)) {
    return { value, parts: Array.from({ length: degree }, (_, i) => arithmetic("^", value, i + 1)) };
  }
  const parts = yield* orthogonalPolynomials(value, degree);
  return { value, parts: parts ?? scope.fail(`poly() needs more than ${degree} distinct values, all finite`, call) };
}

function* counts(call: Call, scope: Scope): Asking<Pick<Variable, "value" | "parts">> {
  if (call.args.length !== 2) scope.fail("cbind() takes the successes and the failures", call);
  const [successes, failures] = call.args.map(({ value }) => value) as [Syntax, Syntax];
  const parts = [yield* scope.number(successes), yield* scope.number(failures)];
  return { value: arithmetic("+", ...parts), parts };
}

/** The levels of a categorical variable on the complete rows. As in R, a boolean always has both of its own. */
export function* learnLevels(
  variable: Variable,
  required: readonly Calculation[],
  scope: Scope,
): Asking<Level[] | undefined> {
  if (!isCategorical(variable)) return undefined;
  const { value, categories, label, syntax } = variable;
  const seen = value.type === "boolean" && !categories ? [false, true] : yield* askDistinct(value, required);
  const levels = levelsOf(variable, seen);
  if (categories?.reference !== undefined && levels[0]?.label !== categories.reference) {
    scope.fail(`${label} has no level ${quoted(categories.reference)}`, syntax);
  }
  return levels;
}
