// The program of a helper thread. It splits the whole file into rows just as the main thread does, but collects other
// columns. Warnings, and faults in the rows, are the main thread's to report.
import { readSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { Kinds } from "../../shape/kinds.ts";
import { Job } from "../job.ts";
import { Rows } from "../scan/rows.ts";
import { builderFromGuesses } from "../table/builder-from-guesses.ts";
import { TypeGuesses } from "../table/type-guesses.ts";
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
  const guesses = new TypeGuesses(layout, job);
  return (plans) => {
    const builder = builderFromGuesses(rows, plans, guesses, job);
    const chunk = new Uint8Array(CHUNK_BYTES);
    let bytesRead = origin + layout.dataStart.offset;
    for (let length; length !== 0; bytesRead += length) {
      length = readSync(descriptor, chunk, 0, chunk.length, bytesRead);
      rows.add(chunk.subarray(0, length), length === 0);
      builder.takeUpTo(Infinity);
    }
    return {
      bytesRead,
      rows: builder.lines.rows,
      columns: builder.columns.map(({ collector }) => collector.save()),
    };
  };
}

const port = parentPort!;
port.once("message", (briefing: Briefing) => {
  const collect = prepare(briefing);
  port.postMessage(true);
  port.once("message", (plans: PlannedColumn[]) => {
    const harvest = collect(plans);
    port.postMessage(harvest, buffersIn(harvest));
  });
});
