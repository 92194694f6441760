import { warn, type WarningOptions } from "@ogive/numeric/internal";
import { expandTerms } from "./expand.ts";
import { FormulaError } from "./formula-error.ts";
import { labelOf } from "./label.ts";
import type { Parts } from "./parse.ts";
import { isDot, namesIn, type Syntax, withoutParentheses } from "./syntax.ts";
import type { Term } from "./term-list.ts";

/** Only a predictor can be part of an interaction. A block is kept apart from the model matrix. */
export type Role = "response" | "predictor" | "offset" | "block";

/** A column, or a calculation on columns such as `log(x)`, that a formula treats as one thing. */
export interface FormulaVariable {
  readonly label: string;
  readonly syntax: Syntax;
  readonly role: Role;
}

/** A right side multiplied out. */
export interface ModelTerms<Variable = FormulaVariable> {
  /** In order of first mention, after any response. As in R, subtracted variables are among them. */
  readonly variables: readonly Variable[];
  /** In R's order: main effects first, then pairs, and so on. */
  readonly terms: readonly { readonly label: string; readonly variables: readonly Variable[] }[];
  readonly intercept: boolean;
}

export interface TermsContext extends WarningOptions {
  readonly formula: string;
  /** The names that `.` stands for. */
  readonly others: readonly string[];
  roleOf(leaf: Syntax): Role;
}

/** The columns that `.` stands for: those that neither the response nor a later part uses. */
export function otherColumns([{ left }, ...later]: Parts, columns: Iterable<string>): string[] {
  const sides = [left, ...later.flatMap((part) => [part.left, part.right])];
  const used = new Set(sides.flatMap((side) => (side ? namesIn(side) : [])));
  return [...columns].filter((name) => !used.has(name));
}

/** Multiplies out a right side. The response, if there is one, is the first variable and is kept out of the terms. */
export function modelTerms(right: Syntax, response: Syntax | undefined, context: TermsContext): ModelTerms {
  const { formula, others } = context;
  const variables: FormulaVariable[] = [];
  const numbers = new Map<string, number>();

  function numberOf(syntax: Syntax, role: Role): number {
    const label = labelOf(syntax, formula);
    if (!numbers.has(label)) numbers.set(label, variables.push({ label, syntax, role }) - 1);
    return numbers.get(label)!;
  }

  if (response) numberOf(withoutParentheses(response), "response");
  let everyOther: Term[] | undefined;
  const expanded = expandTerms(right, formula, (leaf, subtracted) => {
    const { position } = leaf;
    if (isDot(leaf)) {
      everyOther ??= others.map((name) => [numberOf({ kind: "name", name, position }, "predictor")]);
      return { terms: everyOther };
    }
    const role = context.roleOf(leaf);
    if (role === "offset" && subtracted) {
      throw new FormulaError("To subtract an offset, write offset(-x)", formula, position);
    }
    return { terms: [[numberOf(leaf, role)]] };
  });

  const terms = expanded.terms.flatMap((term) => {
    const members = term.map((i) => variables[i]!);
    const special = members.find(({ role }) => role !== "predictor");
    if (special && term.length > 1) {
      const what = special.role === "block" ? special.label : `The ${special.role}`;
      throw new FormulaError(`${what} cannot be part of an interaction`, formula, special.syntax.position);
    }
    if (special?.role === "response") {
      warn(context, "response-as-term", `The response ${special.label} is also on the right side, and is left out.`);
    }
    if (special && special.role !== "block") return [];
    return { label: members.map(({ label }) => label).join(":"), variables: members };
  });
  return { variables, terms, intercept: expanded.intercept ?? true };
}
