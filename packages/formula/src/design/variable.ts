import type { ExprNode } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { FormulaVariable } from "../syntax/terms.ts";
import { apply } from "./expressions.ts";
import { levelsOf } from "./levels.ts";
import { isCategorical, type Level, numeric, type Quantity, type Scope } from "./quantity.ts";
import { askDistinct, type Asking } from "./questions.ts";

const MAX_ORDERED_LEVELS = 95;

/** What a variable means. */
export interface Meaning extends Quantity {
  /** Its numeric columns, if it has several as `poly()` does. `value` must then be missing wherever one of them is. */
  readonly parts?: readonly ExprNode[];
  /** Set where `parts` are a basis for one curve, so that no one of their coefficients means anything alone. */
  readonly basis?: "spline" | "polynomial";
  /** Beyond it `parts` may swing wildly, and a prediction gets a warning. */
  readonly trustedRange?: readonly [number, number];
}

/** A variable of the formula with its meaning settled, but not yet its levels. */
export interface Variable extends Meaning, FormulaVariable {
  /** The names of the frame's columns that it is worked out from. */
  readonly reads: readonly string[];
}

/** How the levels of a categorical variable become columns: R's `contr.treatment`, `contr.sum` and so on. */
export type Coding = "treatment" | "sum" | "helmert" | "poly";

/** A variable and, if it is categorical, its levels. */
export interface DesignVariable extends Variable {
  readonly levels: readonly Level[] | undefined;
  /** Set on a categorical predictor. A term that needs a column for every level has indicators, whatever this is. */
  readonly coding?: Coding;
}

/** Adds the levels that it has on the complete rows. As in R, a boolean always has both of its own. */
export function* withLevels(variable: Variable, required: readonly ExprNode[], scope: Scope): Asking<DesignVariable> {
  if (!isCategorical(variable)) return { ...variable, levels: undefined };
  const { value, type, categories, label, syntax } = variable;
  const seen = type === "boolean" && !categories ? [false, true] : yield* askDistinct(value, required);
  const levels = levelsOf(variable, seen);
  if (categories?.reference !== undefined && levels[0]?.label !== categories.reference) {
    scope.fail(`${label} has no level ${quoted(categories.reference)}`, syntax);
  }
  return { ...variable, levels };
}

/** Throws unless contrasts can be made of its levels. */
export function checkLevels({ label, levels, coding, syntax }: DesignVariable, scope: Scope): void {
  if (!levels) return;
  if (levels.length === 0) scope.fail(`${label} has no levels, since no row is free of missing values`, syntax);
  if (levels.length === 1) {
    scope.fail(`${label} needs two levels or more, but is ${quoted(levels[0]!.label)} in every row used`, syntax);
  }
  if (coding === "poly" && levels.length > MAX_ORDERED_LEVELS) {
    scope.fail(
      `${label} is ordered or has polynomial contrasts, and may have at most ${MAX_ORDERED_LEVELS} levels, not ${levels.length}`,
      syntax,
    );
  }
}

/** A variable of several numeric columns, which is missing where their sum is. */
export function severalColumns(parts: readonly ExprNode[]): Meaning {
  return { ...numeric(parts.reduce((a, b) => apply("add", a, b))), parts };
}
