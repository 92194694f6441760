// The program of a helper thread. It splits the whole file into rows just as the main thread does, but gathers other
// columns. Warnings, and faults in the rows, are the main thread's to report.
import { readSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { Kinds } from "../../shape/kinds.ts";
import { Job } from "../job.ts";
import { Rows } from "../scan/rows.ts";
import { firstGathering } from "../table/first-gathering.ts";
import { Prospects } from "../table/prospects.ts";
import type { Briefing, Harvest } from "./messages.ts";

/** Few enough to stay in the processor's cache. */
const CHUNK_BYTES = 1 << 18;

/** The memory of every array in `value`, to be moved and not copied. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Does all that can be done before the columns are known, and gives the rest of the work. */
function prepare(briefing: Briefing): (plans: PlannedColumn[]) => Harvest {
  const { descriptor, size, origin, options, tuning } = briefing;
  const job = new Job(options, { size }, tuning);
  // An instance loses its methods in a message.
  const layout = { ...briefing.layout, head: { ...briefing.layout.head, kinds: new Kinds(job.missing) } };
  const rows = new Rows({ layout, bytes: new Uint8Array(0) }, false, job);
  const prospects = new Prospects(layout, job);
  return (plans) => {
    const gathering = firstGathering(rows, plans, prospects, job);
    const chunk = new Uint8Array(CHUNK_BYTES);
    let bytesRead = origin + layout.dataStart.offset;
    for (let length; length !== 0; bytesRead += length) {
      length = readSync(descriptor, chunk, 0, chunk.length, bytesRead);
      rows.add(chunk.subarray(0, length), length === 0);
      gathering.takeUpTo(Infinity);
    }
    return {
      bytesRead,
      rows: gathering.lines.rows,
      columns: gathering.columns.map(({ collector }) => collector.save()),
    };
  };
}

const port = parentPort!;
port.once("message", (briefing: Briefing) => {
  const gather = prepare(briefing);
  port.postMessage(true);
  port.once("message", (plans: PlannedColumn[]) => {
    const harvest = gather(plans);
    port.postMessage(harvest, buffersIn(harvest));
  });
});
