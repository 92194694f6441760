import type { PlannedColumn } from "../../reading/plan-columns.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import type { DirectCollector } from "../collect/direct-collector.ts";
import { LineMap } from "../collect/line-map.ts";
import { TextCollector } from "../collect/text-collector.ts";
import type { Job } from "../job.ts";
import type { Rows } from "../scan/rows.ts";
import { typingOf } from "./typing-rules.ts";

export interface CollectedColumn {
  readonly plan: PlannedColumn;
  readonly typing: Typing;
  readonly collector: DirectCollector | TextCollector;
}

/** What takes a column's cells from each block. */
export interface ActiveColumn {
  readonly plan: PlannedColumn;
  readonly collector: Pick<TextCollector, "collect">;
}

/** How a column is to be collected. */
export interface CollectRules {
  /** About how many rows will come. */
  capacity: number;
  /** Changes to a column's typing. */
  adjust?(plan: PlannedColumn): Partial<Typing>;
  /** A column's direct collector. Without one it is collected as text. */
  direct?(plan: PlannedColumn, typing: Typing): DirectCollector | undefined;
}

/** The rows of one frame on their way into columns. */
export class TableBuilder {
  readonly rows: Rows;
  readonly lines: LineMap = new LineMap();
  readonly columns: readonly CollectedColumn[];
  /** Every column, unless other threads collect some. */
  activeColumns: readonly ActiveColumn[];
  readonly #job: Job;

  constructor(rows: Rows, plans: readonly PlannedColumn[], rules: CollectRules, job: Job) {
    this.rows = rows;
    rows.namibia.startFrame();
    this.#job = job;
    this.columns = plans.map((plan) => {
      const typing = { ...typingOf(plan.name, rows.layout, this.lines, job), ...rules.adjust?.(plan) };
      const direct = job.tuning.direct ? rules.direct?.(plan, typing) : undefined;
      return { plan, typing, collector: direct ?? new TextCollector(rows.engine, rules.capacity) };
    });
    this.activeColumns = this.columns;
  }

  /** Takes the rows that have arrived, until it has `limit` in all. Says whether it has that many. */
  takeUpTo(limit: number): boolean {
    const { rows, lines } = this;
    const width = rows.layout.names.length;
    try {
      for (let count; (count = rows.next(limit - lines.rows)) > 0;) {
        lines.add(rows.engine.lines, count);
        for (const { plan, collector } of this.activeColumns) collector.collect(rows.engine, plan.index, width, count);
      }
    } catch (error) {
      // The kernels trap when their 4 GiB are full.
      if (!(error instanceof Error && error.name === "RuntimeError")) throw error;
      throw this.#job.error(
        "The distinct texts no longer fit in memory. Pass columns, or use readCsvBatches.",
        rows.lastLine,
      );
    }
    return lines.rows >= limit;
  }
}
