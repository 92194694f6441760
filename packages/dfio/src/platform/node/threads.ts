import type { Worker } from "node:worker_threads";
import type { Thread } from "../thread.ts";

/** Every thread splits all the rows, so more than this gain little. */
const MOST_THREADS = 4;

function threadOf(worker: Worker): Thread {
  const ended = new Promise((resolve) => worker.on("error", resolve).on("exit", resolve)).then(() => undefined);
  return {
    ask(message) {
      const answer = new Promise((resolve) => worker.once("message", resolve).postMessage(message));
      return Promise.race([answer, ended]).catch(() => undefined);
    },
    stop: () => worker.terminate(),
  };
}

/**
 * Starts up to `most` of the CSV reader's helpers, so that there are at most `threads` with this one. There are none
 * where threads are forbidden, or a bundler has left the helper's file behind.
 */
export async function startThreads(most: number, threads: number | undefined): Promise<Thread[]> {
  const started: Thread[] = [];
  try {
    const [{ createRequire }, { availableParallelism }, { Worker }] = await Promise.all([
      import("node:module"),
      import("node:os"),
      import("node:worker_threads"),
    ]);
    const file = createRequire(import.meta.url).resolve("#csv-helper");
    const count = Math.min(most, (threads ?? Math.min(availableParallelism(), MOST_THREADS)) - 1);
    // The program's own flags and preloaded modules are no concern of a helper's.
    while (started.length < count) started.push(threadOf(new Worker(file, { execArgv: [], env: {} })));
  } catch {
    // The read does without.
  }
  return started;
}
