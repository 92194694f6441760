import { checkChoice, didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import { isCategorical } from "./quantity.ts";
import type { Coding, Variable } from "./variable.ts";

const CODINGS: readonly Coding[] = ["treatment", "sum", "helmert", "poly"];
const INHERITED = /* @__PURE__ */ Symbol("inherited");

/** Codings by the name of a column, or of a variable as the formula has it, such as `"factor(cyl)"`. */
export type Contrasts = Readonly<Record<string, Coding | undefined>>;

/** The contrasts of an earlier fit, which may name variables that a changed formula no longer has. */
export function inheritedContrasts(contrasts: Contrasts): Contrasts {
  return { ...contrasts, [INHERITED]: true };
}

/** The coding that was chosen for each variable, by its label. */
export function chosenCodings(contrasts: Contrasts, variables: readonly Variable[]): Map<string, Coding> {
  if (typeof contrasts !== "object" || contrasts === null || Symbol.iterator in contrasts) {
    throw new TypeError(`contrasts must be an object such as { g: "sum" }, not ${showValue(contrasts)}.`);
  }
  const factors = variables.filter((variable) => variable.role === "predictor" && isCategorical(variable));
  const codings = new Map<string, Coding>();
  for (const [name, given] of Object.entries(contrasts)) {
    if (given === undefined) continue;
    const coding = checkChoice(given, CODINGS, `The contrasts of ${quoted(name)}`);
    const own = factors.find(({ label }) => label === name);
    const derived = own ? [] : factors.filter(({ reads }) => reads.length === 1 && reads[0] === name);
    if (own) codings.set(own.label, coding);
    for (const { label } of derived) if (!codings.has(label)) codings.set(label, coding);
    if (own || derived.length > 0 || INHERITED in contrasts) continue;
    const labels = factors.map(({ label }) => label);
    const hint = didYouMean(name, labels);
    throw new RangeError(`contrasts names ${quoted(name)}, which is no categorical predictor of the formula.${hint}`);
  }
  return codings;
}
