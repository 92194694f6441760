import { createRequire } from "node:module";
import { RunnerProcess } from "@ogive/cells/node";
import { fromMessage } from "@ogive/data-frame";
import { warn } from "@ogive/numeric/internal";
import { delegateQueries } from "@ogive/sqldf/internal";
import type { SqlMethods } from "./sql-runner.ts";

/**
 * Sends `sqldf`'s queries to a process of their own, and gives the function that ends it. Nothing else can stop
 * SQLite, whose driver has neither `sqlite3_interrupt` nor a progress handler.
 */
export function runQueriesApart(): () => void {
  let runner: RunnerProcess<SqlMethods> | undefined;
  let running = 0;
  function start(): RunnerProcess<SqlMethods> {
    const started = new RunnerProcess<SqlMethods>(createRequire(import.meta.url).resolve("#sql-runner"), {
      onOutput: (stream, text) => process[stream].write(text),
      onEnd() {
        if (runner === started) runner = undefined;
      },
    });
    return started;
  }
  delegateQueries(async (query, frames, options) => {
    const messages = new Map(Array.from(frames, ([name, frame]) => [name, frame.toMessage().message]));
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
