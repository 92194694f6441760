import type { MissingOptions } from "@ogive/numeric";
import { checkChoice, missingPolicy } from "@ogive/numeric/internal";
import { completeRows, takeRows } from "../input/complete-rows.ts";
import { weighted } from "../input/sample.ts";
import type { WeightOptions } from "../input/types.ts";
import type { Variables } from "../input/variables.ts";
import type { Rows } from "./association.ts";

/** Variables on the rows that count. Under `"propagate"`, one with a missing value still has it. */
export interface Cases extends Rows {
  columns: Float64Array[];
  /** The rows that were kept, or undefined for all. */
  kept: Int32Array | undefined;
}

/** Applies the `missing` option to whole rows, and leaves out rows of weight zero. */
export function completeCases(
  { columns, label }: Pick<Variables, "columns" | "label">,
  weights: Float64Array | undefined,
  options: MissingOptions & WeightOptions,
): Cases {
  const propagate = checkChoice(options.missing ?? "skip", ["skip", "propagate", "error"], "missing") === "propagate";
  columns.forEach((values, j) => missingPolicy(values, options, label(j)));
  if (weights) missingPolicy(weights, options, "weights");
  const kept = completeRows(propagate ? [] : columns, weights);
  const taken = columns.map((values) => takeRows(values, kept));
  const { values, ...rows } = weighted(taken[0] ?? new Float64Array(0), weights && takeRows(weights, kept), options);
  return {
    ...rows,
    kept,
    columns: propagate && weights?.includes(NaN) ? taken.map(() => values.map(() => NaN)) : taken,
  };
}
