import { castTo, levelsOf, valuesOf, type Vector } from "@ogive/data-frame/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { PlannedColumn } from "./plan-columns.ts";

/** A column that was read as its declared type, with the levels, the order or the items that were declared too. */
export function asDeclared(
  vector: Vector,
  { name, details }: PlannedColumn,
  error: (message: string, row: number) => Error,
): Vector {
  if (!details) return vector;
  const levels = new Set(details.levels?.map(String));
  if (details.levels && levelsOf(vector)!.some((level) => !levels.has(level))) {
    const values = valuesOf(vector) as (string | null)[];
    const row = values.findIndex((value) => value !== null && !levels.has(value));
    if (row >= 0) {
      const hint = didYouMean(values[row]!, levels) || " Add it to them.";
      throw error(`Column ${quoted(name)} has ${quoted(values[row]!)}, which is not among its levels.${hint}`, row);
    }
  }
  try {
    return castTo(vector, details);
  } catch (cause) {
    const message = `Column ${quoted(name)} can't be read as it is declared. ${(cause as Error).message}`;
    throw new TypeError(message, { cause });
  }
}
