import type { PlannedColumn } from "../../reading/plan-columns.ts";
import type { Job } from "../job.ts";
import type { Rows } from "../scan/rows.ts";
import { Gathering } from "./gathering.ts";
import type { Prospects } from "./prospects.ts";

const ROWS_OF_UNKNOWN_SIZE = 1 << 16;

/** Generous, since room that is never written to costs nothing and growing costs a copy. */
function expectedRows({ layout }: Rows, { source, options }: Job): number {
  const width = layout.names.length;
  const estimate =
    source.size === undefined ? ROWS_OF_UNKNOWN_SIZE / width : (1.2 * source.size) / Math.max(layout.rowBytes, width);
  return Math.ceil(Math.min(estimate, options.limit ?? Infinity, 2 ** 28 / Math.sqrt(width)));
}

/** Gathers each column as what its first rows promise. */
export function firstGathering(rows: Rows, plans: readonly PlannedColumn[], prospects: Prospects, job: Job): Gathering {
  const capacity = expectedRows(rows, job);
  return new Gathering(
    rows,
    plans,
    { capacity, direct: (plan, typing) => prospects.directCollector(plan, typing, capacity) },
    job,
  );
}
