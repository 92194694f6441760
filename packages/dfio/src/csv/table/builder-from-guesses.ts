import type { PlannedColumn } from "../../reading/plan-columns.ts";
import type { Job } from "../job.ts";
import type { Rows } from "../scan/rows.ts";
import { TableBuilder } from "./table-builder.ts";
import type { TypeGuesses } from "./type-guesses.ts";

const ROWS_OF_UNKNOWN_SIZE = 1 << 16;

/** Generous, since room that is never written to costs nothing and growing costs a copy. */
function expectedRows({ layout }: Rows, { source, options }: Job): number {
  const width = layout.names.length;
  const estimate =
    source.size === undefined ? ROWS_OF_UNKNOWN_SIZE / width : (1.2 * source.size) / Math.max(layout.rowBytes, width);
  return Math.ceil(Math.min(estimate, options.limit ?? Infinity, 2 ** 28 / Math.sqrt(width)));
}

/** Collects each column as the type that its first rows suggest. */
export function builderFromGuesses(
  rows: Rows,
  plans: readonly PlannedColumn[],
  guesses: TypeGuesses,
  job: Job,
): TableBuilder {
  const capacity = expectedRows(rows, job);
  return new TableBuilder(
    rows,
    plans,
    { capacity, direct: (plan, typing) => guesses.directCollector(plan, typing, capacity) },
    job,
  );
}
