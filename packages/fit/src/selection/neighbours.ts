import { updateFormula, type WrittenTerm, writtenTerms } from "@ogive/formula/internal";
import type { Estimation, Likelihood } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";

/** Whether `outer` has every variable of `inner`. */
export function contains(outer: Pick<WrittenTerm, "variables">, inner: Pick<WrittenTerm, "variables">): boolean {
  return inner.variables.every((variable) => outer.variables.includes(variable));
}

/** A fit's formula, changed as its `update` would change it. */
export function changedFormula(estimation: Estimation, change: string, asker: string): string {
  const { frame } = needPart(estimation, "source", asker);
  return updateFormula(needPart(estimation, "design", asker).formula, change, frame.names);
}

/** The terms of the model matrix that no other term contains, and then any smooths. */
export function droppableTerms(estimation: Estimation, asker: string): (WrittenTerm & { label: string })[] {
  const written = writtenTerms(changedFormula(estimation, "~ .", asker));
  const smooths = written.filter(({ text }) => estimation.smoothing && text.startsWith("s("));
  const plain = needPart(estimation, "design", asker).terms.flatMap(({ label, variables }) => {
    const term = { variables: variables.map((variable) => variable.label) };
    const [itself, ...above] = written.filter((other) => contains(other, term));
    // An instrumented term is written in a later part.
    return !itself || above.length > 0 ? [] : [{ ...itself, label }];
  });
  return [...plain, ...smooths.map((term) => ({ ...term, label: term.text }))];
}

/** Options for a refit whose covariance is not needed, and which a chosen one may not suit. */
export function withoutVcov(estimation: Estimation): { vcov?: "classical" } {
  return partOf(estimation, "uncertainty")?.chosen ? { vcov: "classical" } : {};
}

/** The fit with a changed formula, on these rows of its frame. It is only tried out, so it warns of nothing. */
export function neighbour(estimation: Estimation, change: string, rows: Int32Array, asker: string): Estimation {
  const formula = changedFormula(estimation, change, asker);
  const options = { ...withoutVcov(estimation), onWarning() {} };
  return needPart(estimation, "refit", asker)({ formula, within: rows, options });
}

/** The AIC or BIC, by maximum likelihood, since a restricted likelihood cannot compare fixed terms. */
export function criterionOf(likelihood: Likelihood, criterion: "aic" | "bic"): number {
  if (likelihood.kind === "reml") return criterionOf(needPart(likelihood.refitByMl(), "likelihood", "aic"), criterion);
  return (criterion === "aic" ? 2 : Math.log(likelihood.n)) * likelihood.parameterCount - 2 * likelihood.value;
}
