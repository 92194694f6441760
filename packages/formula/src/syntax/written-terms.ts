import { sourceOf } from "./label.ts";
import { parseFormula } from "./parse.ts";
import { modelTerms } from "./terms.ts";

/** A term as text that can be put in a formula. */
export interface WrittenTerm {
  readonly text: string;
  /** The labels of its variables. */
  readonly variables: readonly string[];
}

/** The terms of a formula that has no `.`, such as `updateFormula` gives, without its offsets and later parts. */
export function writtenTerms(formula: string): WrittenTerm[] {
  const [{ right }] = parseFormula(formula);
  const { terms } = modelTerms(right, undefined, {
    formula,
    others: [],
    roleOf: (leaf) => (leaf.kind === "call" && leaf.name === "offset" ? "offset" : "predictor"),
  });
  return terms.map(({ variables }) => ({
    text: variables
      .map(({ syntax }) => ("operator" in syntax ? `(${sourceOf(syntax, formula)})` : sourceOf(syntax, formula)))
      .join(":"),
    variables: variables.map(({ label }) => label),
  }));
}
