import { openSource } from "../../source/byte-source.ts";
import { withLines } from "../broken-input.ts";
import { Job } from "../job.ts";
import { RowSource } from "../scan/row-source.ts";
import type { Rows } from "../scan/rows.ts";

export interface Arrival {
  readonly rows: Rows;
  /** This run's own job, whose warnings nobody sees unless it is flushed. */
  readonly job: Job;
  readonly recoded: boolean;
}

/** One run through a file. It yields whenever more rows have arrived, and the caller takes them all. */
export async function* fileRows(path: string, { options, tuning }: Job, keepTotal: boolean): AsyncGenerator<Arrival> {
  const input = await openSource(path, options);
  try {
    const job = new Job(options, input, tuning);
    const source = new RowSource(job);
    const arrival = (rows: Rows): Arrival => ({ rows, job, recoded: source.origin === undefined });
    for await (const chunk of withLines(input.chunks(), source)) {
      const rows = source.add(chunk, false);
      if (rows) yield arrival(rows);
    }
    const rows = source.add(new Uint8Array(0), true)!;
    yield arrival(rows);
    if (!keepTotal || !rows.total) return;
    rows.releaseTotal();
    yield arrival(rows);
  } finally {
    await input.close();
  }
}
