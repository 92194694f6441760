// A thread of the runner that reads its requests, and so hears an interrupt, or its parent's end, however busy it is.
import { Session } from "node:inspector/promises";
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { readMessages, type Request, REQUESTS } from "./messages.ts";
import { HOLD } from "./stoppable.ts";

const PATIENCE_MS = 50;
const PATIENCE_AT_END_MS = 300;

const main = parentPort!;
const held = workerData as Int32Array;
const session = new Session();
let isAnswered = true;

main.on("message", (answer: "interrupted" | "held") => {
  if (answer === "interrupted") return void (isAnswered = true);
  session.post("Runtime.terminateExecution").catch(() => {});
  Atomics.store(held, 0, 0);
});

/** Asks the main thread to drop its work, and stops the JavaScript that keeps it from hearing. */
async function interrupt(): Promise<void> {
  const start = performance.now();
  isAnswered = false;
  main.postMessage("interrupt");
  session.connectToMainThread();
  for (await sleep(PATIENCE_MS); !isAnswered; await sleep(PATIENCE_MS)) {
    // The inspector gets its turn even inside a loop.
    const expression = `globalThis[Symbol.for("${HOLD}")](${performance.now() - start})`;
    await session.post("Runtime.evaluate", { expression, silent: true }).catch(() => {});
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
