import { FormulaError } from "../syntax/formula-error.ts";
import { isAmong } from "./expressions.ts";
import type { NamedColumn } from "./contrasts.ts";
import type { Design } from "./design.ts";

/** The response of a model that needs it to be one number, or a boolean, for each row. */
export function numericResponse({ response, formula }: Design): NamedColumn {
  const { label, value, type, categories, parts, syntax } = response;
  if (!parts && !categories && type !== "text") return { name: label, value };
  const problem = `The response ${label} is ${parts ? "a pair of counts" : "categorical"}`;
  throw new FormulaError(`${problem}, which only glm with the binomial family can fit`, formula, syntax.position);
}

/** The response of a binomial model. Of two levels, the second is a success. */
export function binaryResponse(design: Design): NamedColumn & { success?: string } {
  const { label, value, type, categories, levels, syntax } = design.response;
  if (!categories && type !== "text") return numericResponse(design);
  if (levels!.length === 2)
    return { name: label, value: isAmong(value, levels![1]!.values), success: levels![1]!.label };
  const problem = `The response ${label} needs two levels, but has ${levels!.length} in the rows used`;
  const advice = levels!.length > 2 ? `. Say which is a success, as in I(${label} == "${levels![1]!.label}")` : "";
  throw new FormulaError(problem + advice, design.formula, syntax.position);
}
