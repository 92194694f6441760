// A thread of the runner that reads its requests, and so hears an interrupt, or its parent's end, however busy it is.
import { Session } from "node:inspector/promises";
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { readMessages, type Request, REQUESTS } from "./messages.ts";

const PATIENCE_MS = 50;
/** A module that is stopped as it loads stays broken, so loading gets this long to end. */
const PATIENCE_WITH_MODULES_MS = 5000;
const PATIENCE_AT_END_MS = 300;
const OWN_FRAMES = 2;
const STACK = `(() => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
})()`;

const main = parentPort!;
let isAnswered = true;
main.on("message", () => (isAnswered = true));

/** The calls that the main thread is in the middle of. The inspector gets its turn even inside a loop. */
async function framesOf(session: Session): Promise<string[]> {
  const { result } = await session.post("Runtime.evaluate", { expression: STACK, silent: true });
  return String(result.value)
    .split("\n")
    .slice(1 + OWN_FRAMES)
    .filter((frame) => !/^\s*at async /.test(frame));
}

/** Asks the main thread to drop its work, and stops the JavaScript that keeps it from hearing. */
async function interrupt(): Promise<void> {
  const start = performance.now();
  isAnswered = false;
  main.postMessage("interrupt");
  const session = new Session();
  session.connectToMainThread();
  for (await sleep(PATIENCE_MS); !isAnswered; await sleep(PATIENCE_MS)) {
    const frames = await framesOf(session).catch(() => []);
    if (isAnswered) break;
    const isLoading = frames.some((frame) => frame.includes("node:internal/modules/"));
    if (isLoading && performance.now() - start < PATIENCE_WITH_MODULES_MS) continue;
    // With nothing running, the next thing to run would be stopped instead.
    if (frames.length > 0) void session.post("Runtime.terminateExecution").catch(() => {});
    // The request itself may be what was stopped.
    main.postMessage("interrupt");
  }
  session.disconnect();
}

let queue = Promise.resolve();
const requests = new Socket({ fd: REQUESTS });
readMessages<Request>(requests, (request) => {
  queue = queue.then(() => (request === "interrupt" ? interrupt() : main.postMessage(request)));
});
requests.on("error", () => {});
requests.on("close", () => {
  main.postMessage("end");
  setTimeout(() => process.kill(process.pid, "SIGKILL"), PATIENCE_AT_END_MS);
});
