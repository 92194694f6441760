import { take, type Vector } from "@ogive/data-frame/internal";
import type { MissingPolicy } from "@ogive/numeric";
import { checkChoice } from "@ogive/numeric/internal";
import { categorize } from "../input/categories.ts";
import { tabulate } from "../tables/tabulate.ts";

/** Each category with its count. `unknown` says that a missing value is to propagate. */
export function categoryCounts(
  vector: Vector,
  weights: Float64Array | undefined,
  missing: MissingPolicy | "include",
  name: string,
): { values: Vector; counts: Float64Array; unknown: boolean; skipped: number } {
  checkChoice(missing, ["skip", "propagate", "error", "include"], "missing");
  const categories = categorize(vector);
  const { counts, positions, skipped } = tabulate([categories], {
    weights,
    keepEmpty: true,
    keepMissing: missing === "include",
  });
  if (skipped > 0 && missing === "error")
    throw new RangeError(`${name} has a missing value or weight in ${skipped} of its rows.`);
  return {
    values: take(categories.levels, positions[0]!),
    counts,
    skipped,
    unknown: skipped > 0 && missing === "propagate",
  };
}
