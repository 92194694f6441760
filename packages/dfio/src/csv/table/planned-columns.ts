import { planColumns, type PlannedColumn } from "../../reading/plan-columns.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";

/** The columns that the caller asked for. */
export function plannedColumns({ names, firstLine }: Layout, job: Job): PlannedColumn[] {
  const place = { source: job.source.name, line: firstLine };
  return planColumns(names, { ...job.options, onWarning: (warning) => job.hold(warning) }, place);
}
