import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { abandonWaits } from "../waits.ts";
import { type Call, encode, REPLIES, type Reply, type Request } from "./messages.ts";
import { HOLD, isStoppable } from "./stoppable.ts";
import { clearTimers, watchTimers } from "./timers.ts";

/** One write, which an interrupt can't cut in two, and which needs no turn of the event loop. */
const send = (reply: Reply): void => void writeSync(REPLIES, encode(reply));

/**
 * In a runner, passes a value to its parent's `onReport` at once, even from inside an endless loop.
 *
 * @example
 * import { report, serve } from "@ogive/cells/node";
 * const start = () => serve({ greet: (name: string) => report(`Hello, ${name}`) });
 */
export function report(value: unknown): void {
  send({ report: value });
}

/**
 * In a module that a {@link RunnerProcess} has started, answers its calls. An interrupt aborts the signal of each
 * method that is running, and then calls `onInterrupt`.
 *
 * @example
 * import { runCell } from "@ogive/cells";
 * import { serve } from "@ogive/cells/node";
 * const start = () => serve({ run: (code: string, signal: AbortSignal) => runCell(code, { signal }) });
 */
export function serve(
  methods: Record<string, (argument: never, signal: AbortSignal) => unknown>,
  onInterrupt?: () => void,
): void {
  const open = new Map<number, AbortController>();

  async function answer({ id, method, argument }: Call): Promise<void> {
    const controller = new AbortController();
    open.set(id, controller);
    // Stopped code must not take the rest of the message handler with it.
    await Promise.resolve();
    try {
      const value = await methods[method]!(argument as never, controller.signal);
      if (open.has(id)) send({ id, value });
    } catch (error) {
      if (open.has(id)) send({ id, error });
    }
    open.delete(id);
  }

  function interrupt(): void {
    const error = new Error("Interrupted.");
    abandonWaits();
    clearTimers();
    for (const controller of open.values()) controller.abort(error);
    onInterrupt?.();
    for (const id of open.keys()) send({ id, error });
    open.clear();
  }

  const exit = process.exit.bind(process);
  watchTimers();
  // A terminal sends Ctrl+C to the parent too, which decides what it means.
  process.on("SIGINT", () => {});
  const held = new Int32Array(new SharedArrayBuffer(4));
  const watchdog = new Worker(createRequire(import.meta.url).resolve("#watchdog"), { workerData: held });

  /** Stays still until the watchdog has ordered the stop, so that it falls where it was found to be safe. */
  function hold(waitedMs: number): void {
    abandonWaits();
    if (!isStoppable(hold, waitedMs)) return;
    Atomics.store(held, 0, 1);
    watchdog.postMessage("held");
    // Not `Atomics.wait`, which corrupts V8 when the code that was interrupted is itself in one.
    while (Atomics.load(held, 0) === 1);
  }
  Reflect.set(globalThis, Symbol.for(HOLD), hold);
  watchdog.on("message", (request: Request) => {
    if (request === "end") exit(0);
    if (typeof request === "object") return void answer(request);
    try {
      interrupt();
    } finally {
      watchdog.postMessage("interrupted");
    }
  });
}
