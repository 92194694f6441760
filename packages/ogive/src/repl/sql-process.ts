import { createRequire } from "node:module";
import { RunnerProcess } from "@ogive/cells/node";
import { type DataFrame, fromMessage } from "@ogive/data-frame";
import { warn } from "@ogive/numeric/internal";
import { delegateQueries, runQueryHere } from "@ogive/sqldf/internal";
import type { SqlMethods } from "./sql-runner.ts";

/** A message holds at most 2 GB, and text is not counted here. */
const MOST_BYTES = 2 ** 30;

/** A copy of an object would lose its class, and with it the way in which it is written. */
const hasObjects = (frame: DataFrame): boolean => frame.names.some((name) => frame.col(name).type === "object");

/**
 * Sends `sqldf`'s queries to a process of their own, and gives the function that ends it. Nothing else can stop
 * SQLite, whose driver has neither `sqlite3_interrupt` nor a progress handler.
 */
export function runQueriesApart(): () => void {
  let runner: RunnerProcess<SqlMethods> | undefined;
  let running = 0;
  function start(): RunnerProcess<SqlMethods> {
    const started = new RunnerProcess<SqlMethods>(createRequire(import.meta.url).resolve("#sql-runner"), {
      detached: true,
      onOutput: (stream, text) => process[stream].write(text),
      onEnd() {
        if (runner === started) runner = undefined;
      },
    });
    return started;
  }
  delegateQueries(async (query, frames, options) => {
    const copies = Array.from(frames, ([name, frame]) => ({ name, ...frame.toMessage() }));
    const bytes = copies.flatMap(({ transfer }) => transfer).reduce((sum, { byteLength }) => sum + byteLength, 0);
    if (bytes > MOST_BYTES || [...frames.values()].some(hasObjects)) return runQueryHere(query, frames, options);
    const messages = new Map(copies.map(({ name, message }) => [name, message]));
    running++;
    try {
      const { result, warnings } = await (runner ??= start()).call("run", { query, messages, types: options.types });
      for (const { code, message } of warnings) warn(options, code, message);
      return fromMessage(result);
    } finally {
      running--;
    }
  });
  return () => {
    if (running === 0) return;
    void runner?.end();
    runner = undefined;
  };
}
