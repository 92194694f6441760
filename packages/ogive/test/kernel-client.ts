import { spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { onTestFinished, vi } from "vitest";
import { Dealer, Request, Subscriber } from "zeromq";
import { BIN, sandbox } from "./processes.ts";

const KEY = "a test's key";
const PORTS = { shell_port: 1, control_port: 2, iopub_port: 3, stdin_port: 4, hb_port: 5 };

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

const signature = (key, parts) =>
  parts.reduce((hmac, part) => hmac.update(part), createHmac("sha256", key)).digest("hex");

/** A request's frames, written from Jupyter's specification and not with the kernel's own code. */
export function framesOf(type, content, key = KEY) {
  const id = randomUUID();
  const parts = [{ msg_id: id, msg_type: type, version: "5.3" }, {}, {}, content].map((part) => JSON.stringify(part));
  return { id, frames: ["<IDS|MSG>", signature(key, parts), ...parts] };
}

/** The built kernel in a folder with the given files, on sockets in that folder, so that no port can be taken. */
export async function startKernel(files = {}) {
  const home = sandbox(files);
  const ip = home.path("socket");
  writeFileSync(home.path("connection.json"), JSON.stringify({ transport: "ipc", ip, key: KEY, ...PORTS }));
  const child = spawn(process.execPath, [BIN, "kernel", "start", "connection.json"], { cwd: home.path("."), env: {} });
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const sockets = { shell: new Dealer(), control: new Dealer(), iopub: new Subscriber(), hb: new Request() };
  for (const [name, socket] of Object.entries(sockets)) {
    socket.linger = 0;
    socket.connect(`ipc://${ip}-${PORTS[`${name}_port`]}`);
  }
  sockets.iopub.subscribe();
  onTestFinished(async () => {
    for (const socket of Object.values(sockets)) socket.close();
    child.kill();
    await exited;
  });

  const received = [];
  async function listen(socket) {
    for await (const frames of socket) {
      const [signed, ...parts] = frames.slice(-5).map(String);
      const [header, parent, , content] = parts.map((part) => JSON.parse(part));
      if (signed === signature(KEY, parts)) received.push({ type: header.msg_type, parent: parent.msg_id, content });
    }
  }
  for (const name of ["shell", "control", "iopub"]) void listen(sockets[name]);

  /** Sends a request. `done` gives its reply, what it printed, and its other outputs. */
  async function send({ id, frames }, channel = "shell") {
    await sockets[channel].send(frames);
    const own = () => received.filter(({ parent }) => parent === id);
    const printed = () => own().reduce((text, { type, content }) => text + (type === "stream" ? content.text : ""), "");
    const reply = () => own().find(({ type }) => type.endsWith("_reply"))?.content;
    const isIdle = () => own().some(({ content }) => content.execution_state === "idle");
    async function done() {
      await vi.waitUntil(() => reply() && isIdle(), { timeout: 20_000, interval: 10 });
      const outputs = own().filter(({ type }) => !/status|execute_input|_reply/.test(type));
      const value = outputs.find(({ type }) => type === "execute_result")?.content.data["text/plain"];
      return { reply: reply(), printed: printed(), outputs, value };
    }
    return { own, printed, done };
  }

  // What is published before a subscription arrives is lost, so clients ask until they hear something.
  await vi.waitUntil(
    async () => {
      await send(framesOf("kernel_info_request", {}));
      return received.some(({ type }) => type === "status");
    },
    { timeout: 20_000, interval: 100 },
  );
  const ask = async (type, content = {}, channel = "shell") => (await send(framesOf(type, content), channel)).done();
  return {
    home,
    child,
    exited,
    send,
    ask,
    log: () => log,
    start: (code) => send(framesOf("execute_request", { code })),
    run: (code) => ask("execute_request", { code }),
    async heartbeat() {
      await sockets.hb.send("beat");
      return String(await sockets.hb.receive());
    },
  };
}
