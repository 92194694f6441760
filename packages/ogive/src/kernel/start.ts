import { openChannels } from "./channels.ts";
import { readConnection } from "./connection.ts";
import { Notebook } from "./notebook.ts";
import { Outputs } from "./outputs.ts";
import { controlAnswers, shellAnswers } from "./requests.ts";
import type { Message } from "./wire.ts";

const PARENT_CHECK_MS = 1000;

/** Jupyter may be killed, and then shuts no kernel down. */
function whenJupyterEnds(action: () => void): void {
  const parent = process.ppid;
  if (process.env["JPY_PARENT_PID"]) setInterval(() => process.ppid === parent || action(), PARENT_CHECK_MS).unref();
}

/** Answers Jupyter until it says to shut down. Cells run in another process, so this one is never busy. */
export async function startKernel(connectionFile: string): Promise<void> {
  const channels = await openChannels(readConnection(connectionFile));
  const notebook = new Notebook(new Outputs(channels));
  let isEnding = false;
  async function shutDown(): Promise<void> {
    if (isEnding) return;
    isEnding = true;
    await notebook.end();
    await channels.close();
    process.exit(0);
  }

  /** The requests on the shell channel that have yet to start, and those of them that a failure has cancelled. */
  const waiting = new Set<Message>();
  const aborted = new WeakSet<Message>();

  async function contentOf(request: Message, answers: ReturnType<typeof shellAnswers>): Promise<object | undefined> {
    const { header, content } = request;
    if (header.msg_type === "shutdown_request") return { status: "ok", restart: content["restart"] === true };
    if (header.msg_type === "comm_open")
      channels.publish("comm_close", { comm_id: content["comm_id"], data: {} }, request);
    if (!Object.hasOwn(answers, header.msg_type)) return undefined;
    if (header.msg_type === "execute_request" && aborted.has(request)) return { status: "aborted" };
    const reply = { status: "ok", ...(await answers[header.msg_type]!(request)) };
    if (reply.status === "error" && content["stop_on_error"] !== false && content["silent"] !== true)
      for (const later of waiting) aborted.add(later);
    return reply;
  }

  for (const [channel, answers] of [
    ["shell", shellAnswers(notebook)],
    ["control", controlAnswers(notebook)],
  ] as const) {
    let queue = Promise.resolve();
    channels.listen(channel, (request, reply) => {
      waiting.add(request);
      queue = queue.then(async () => {
        waiting.delete(request);
        if (isEnding) return;
        channels.publish("status", { execution_state: "busy" }, request);
        const content = await contentOf(request, answers).catch(({ name, message }: Error) => ({
          status: "error",
          ename: name,
          evalue: message,
          traceback: [],
        }));
        if (content) reply(content);
        channels.publish("status", { execution_state: "idle" }, request);
        if (request.header.msg_type === "shutdown_request") await shutDown();
      });
    });
  }
  channels.publish("status", { execution_state: "starting" }, undefined);
  process.on("SIGINT", () => notebook.interrupt());
  whenJupyterEnds(() => void shutDown());
}
