import type { Design } from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Estimation, TermHypothesis } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";

export function termHypotheses(estimation: Estimation, design: Design, type: 1 | 2 | 3): TermHypothesis[] {
  const { parameters, independent = (list) => [...list] } = estimation;
  const aliased = estimation.independent ? undefined : parameters.find((parameter) => parameter.aliased);
  if (aliased) {
    const problem = `The terms of ${estimation.model} cannot be tested in turn while ${quoted(aliased.name)} is aliased`;
    throw new RangeError(`${problem}. Leave its term out, or compare two fits.`);
  }
  const where = (holds: (term: string | null) => boolean) =>
    [...parameters.keys()].filter((j) => holds(parameters[j]!.term));
  const variablesOf = new Map(design.terms.map(({ label, variables }) => [label, variables]));
  const labels = new Set(parameters.flatMap(({ term }) => term ?? []));
  return Array.from(labels, (label, position) => {
    const contains = ({ label: other, variables }: Design["terms"][number]) =>
      other !== label && variablesOf.get(label)?.every((variable) => variables.includes(variable));
    const later = type === 1 ? [...labels].slice(position + 1) : [];
    const above = new Set<string | null>(
      type === 2 ? design.terms.filter(contains).map((other) => other.label) : later,
    );
    const others = where((term) => term !== label && !above.has(term));
    const chosen = independent([...others, ...where((term) => term === label)]);
    return {
      term: label,
      base: chosen.filter((j) => parameters[j]!.term !== label),
      tested: chosen.filter((j) => parameters[j]!.term === label),
      containing: where((term) => above.has(term)).filter((j) => !parameters[j]!.aliased),
    };
  });
}

/** The same fit, coded so that a term's coefficients are averages over the levels of the other factors. */
export function withSumContrasts(estimation: Estimation): Estimation {
  const { terms, intercept } = needPart(estimation, "design", "anova");
  const aliased = estimation.parameters.find((parameter) => parameter.aliased);
  if (aliased) {
    const problem = `Type 3 tests are not defined, since ${quoted(aliased.name)} is aliased`;
    throw new RangeError(
      `${problem}: a cell is empty, or terms are collinear. Use { type: 2 }, or leave that term out.`,
    );
  }
  // Every other coding sums to 0 too, and that of a factor outside interactions changes only the intercept.
  const recoded = terms
    .flatMap(({ variables }) => (variables.length > 1 || !intercept ? variables : []))
    .filter(({ coding }) => coding === "treatment");
  if (recoded.length === 0 || estimation.termContrasts) return estimation;
  const refit = needPart(estimation, "refit", "anova of type 3 with treatment contrasts");
  const codings = terms.flatMap(({ variables }) => variables.filter(({ coding }) => coding));
  const contrasts = Object.fromEntries(codings.map(({ label }) => [label, "sum"]));
  return refit({ options: { contrasts, onWarning() {} } });
}
