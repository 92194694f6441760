import { cast, fromValues, isTextType, valuesOf, type Vector } from "@ogive/data-frame/internal";
import type { Typing } from "../../infer-types/text-cells.ts";

export function warnOfNamibia(typing: Typing, row?: number): void {
  const message = `Column ${typing.label} holds country codes, so its "NA" was kept as text, for Namibia.`;
  typing.warn("country-code", `${message} Pass missing: "NA" if it means missing.`, row);
}

/** The column with `NA` back in those of `rows` where it was read as missing. Undefined if there are none. */
export function withNamibia(vector: Vector, rows: readonly number[], typing: Typing): Vector | undefined {
  if (rows.length === 0 || !isTextType(vector.type)) return undefined;
  const values = [...valuesOf(vector)];
  const first = rows.find((row) => values[row] === null);
  if (first === undefined) return undefined;
  for (const row of rows) values[row] = "NA";
  warnOfNamibia(typing, first);
  return cast(fromValues(values, "string"), vector.type);
}
