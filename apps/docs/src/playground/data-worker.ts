import { type Remote, wrap } from "comlink";
import { withBase } from "vitepress";
import type { DataService } from "../worker/data/main.ts";

export const NOT_LOADED = "Ogive could not be loaded. Check the connection, and run again.";

let started: { worker: Worker; service: Remote<DataService>; failure: Promise<never> } | undefined;

export function endDataWorker(): void {
  started?.worker.terminate();
  started = undefined;
}

function start(): NonNullable<typeof started> {
  const worker = new Worker(withBase("/runtime/data.js"), { type: "module" });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => (endDataWorker(), reject(new Error(NOT_LOADED)));
  });
  return { worker, service: wrap<DataService>(worker), failure };
}

/** Asks the worker that holds the tables, which is started if need be. Rejects if it cannot be loaded. */
export function askData<T>(ask: (service: Remote<DataService>) => Promise<T>): Promise<T> {
  started ??= start();
  return Promise.race([ask(started.service), started.failure]);
}
