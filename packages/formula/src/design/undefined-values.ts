import { counted } from "@ogive/data-frame/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import { type Calculation, operandsOf } from "./calculation.ts";
import type { NamedColumn } from "./contrasts.ts";

/**
 * Deals with `count` rows in which a variable is missing though its columns are not. To leave out the rows where a
 * logarithm is undefined would select on the values, so that is an error unless the formula itself says `NA`.
 */
export function reportUndefined({ name, value }: NamedColumn, count: number, options: WarningOptions): void {
  if (count === 0) return;
  const problem = `${quoted(name)} is undefined in ${counted(count, "row")}`;
  if (mentionsMissing(value)) return warn(options, "undefined-values", `${problem}, now left out.`);
  throw new RangeError(`${problem}. Change the calculation, or leave out such rows first with where.`);
}

function mentionsMissing(node: Calculation): boolean {
  return node.kind === "constant" ? node.value === null : operandsOf(node).some(mentionsMissing);
}
