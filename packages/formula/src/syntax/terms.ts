import { warn, type WarningOptions } from "@ogive/numeric/internal";
import { expandTerms } from "./expand.ts";
import { FormulaError } from "./formula-error.ts";
import { labelOf } from "./label.ts";
import { parseFormula } from "./parse.ts";
import { isDot, namesIn, type Syntax, withoutParentheses } from "./syntax.ts";
import type { Term } from "./term-list.ts";

/** A column, or a calculation on columns such as `log(x)`, that a formula treats as one thing. */
export interface FormulaVariable {
  readonly label: string;
  readonly syntax: Syntax;
  readonly role: "response" | "predictor" | "offset";
}

/** A formula multiplied out. */
export interface ModelTerms {
  readonly formula: string;
  /** In order of first mention, so the response comes first. As in R, subtracted variables are among them. */
  readonly variables: readonly FormulaVariable[];
  /** In R's order: main effects first, then pairs, and so on. The numbers index `variables`. */
  readonly terms: readonly { readonly label: string; readonly variables: Term }[];
  readonly intercept: boolean;
}

/** Parses a formula and multiplies it out. `columns` are the names that `.` may stand for. */
export function modelTerms(formula: string, columns: readonly string[], options: WarningOptions = {}): ModelTerms {
  const [{ left: response, right }, extra] = parseFormula(formula);
  if (!response) throw new FormulaError('A model needs a response before the "~", as in "y ~ x"', formula, 0);
  if (extra)
    throw new FormulaError(
      'This model takes no part after "|". For a logical "or", write I(a | b)',
      formula,
      extra.position,
    );
  const variables: FormulaVariable[] = [];
  const numbers = new Map<string, number>();

  function numberOf(syntax: Syntax, role: FormulaVariable["role"]): number {
    const label = labelOf(syntax, formula);
    if (!numbers.has(label)) numbers.set(label, variables.push({ label, syntax, role }) - 1);
    return numbers.get(label)!;
  }

  numberOf(withoutParentheses(response), "response");
  const inResponse = new Set(namesIn(response));
  let everyOther: Term[] | undefined;

  const expanded = expandTerms(right, formula, (leaf, subtracted) => {
    const { position } = leaf;
    if (isDot(leaf)) {
      const others = () => columns.filter((name) => !inResponse.has(name));
      return {
        terms: (everyOther ??= others().map((name) => [numberOf({ kind: "name", name, position }, "predictor")])),
      };
    }
    if (leaf.kind === "binary" && leaf.operator.startsWith("|")) {
      throw new FormulaError('Random effects are not supported. For a logical "or", write I(a | b)', formula, position);
    }
    const isOffset = leaf.kind === "call" && leaf.name === "offset";
    if (isOffset && subtracted) throw new FormulaError("To subtract an offset, write offset(-x)", formula, position);
    return { terms: [[numberOf(leaf, isOffset ? "offset" : "predictor")]] };
  });

  const terms = expanded.terms.filter((term) => {
    const special = term.map((i) => variables[i]!).find(({ role }) => role !== "predictor");
    if (special && term.length > 1) {
      throw new FormulaError(`The ${special.role} cannot be part of an interaction`, formula, special.syntax.position);
    }
    if (special?.role === "response") {
      warn(options, "response-as-term", `The response ${special.label} is also on the right side, and is left out.`);
    }
    return !special;
  });
  return {
    formula,
    variables,
    terms: terms.map((term) => ({ label: term.map((i) => variables[i]!.label).join(":"), variables: term })),
    intercept: expanded.intercept ?? true,
  };
}
