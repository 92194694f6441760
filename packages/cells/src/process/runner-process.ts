import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { encode, readMessages, REPLIES, type Reply, REQUESTS } from "./messages.ts";

/** The options of a {@link RunnerProcess}. */
export interface RunnerOptions<Report> {
  /** Hears what the runner passes to `report`. */
  onReport?: (report: Report) => void;
  /** Hears what it writes to its own output. By default that goes to this process's, and it shares the input too. */
  onOutput?: (stream: "stdout" | "stderr", text: string) => void;
  /** Hears that it has ended, before any call fails for that. */
  onEnd?: (ending: RunnerEnded) => void;
  /** Whether to keep the terminal's Ctrl+C from it, which would end it while it is still starting. Default false. */
  detached?: boolean;
}

/** Why a call failed when the runner's process ended. */
export class RunnerEnded extends Error {
  override readonly name = "RunnerEnded";
  /** The exit status, or undefined if a signal ended it. */
  readonly status: number | undefined;

  /** Not for users: a {@link RunnerProcess} makes it. */
  constructor(status: number | null, signal: string | null) {
    super(`The process that runs the code ended with ${signal ?? `the status ${status}`}.`);
    this.status = status ?? undefined;
  }
}

type Method = (argument: never, signal: AbortSignal) => unknown;

/** A child process that runs a module which calls `serve`. It never outlives this process. */
export class RunnerProcess<Methods extends Record<keyof Methods, Method>, Report = never> {
  readonly #child: ChildProcess;
  readonly #calls = new Map<number, { resolve(value: never): void; reject(error: unknown): void }>();
  #lastId = 0;
  #ending: RunnerEnded | undefined;

  /** Starts the module at a path. */
  constructor(path: string, { onReport, onOutput, onEnd, detached = false }: RunnerOptions<Report> = {}) {
    const standard = onOutput ? (["ignore", "pipe", "pipe"] as const) : (["inherit", "inherit", "inherit"] as const);
    // Stopping a timer's callback leaves Node's record of the running task behind, which it would take for a fatal fault.
    const flags = [...process.execArgv, "--no-force-async-hooks-checks"];
    const child = spawn(process.execPath, [...flags, path], {
      stdio: [...standard, "pipe", "pipe"],
      windowsHide: true,
      detached,
    });
    this.#child = child;
    for (const name of ["stdout", "stderr"] as const)
      child[name]?.setEncoding("utf8").on("data", (text: string) => onOutput?.(name, text));
    // A write to a runner that has ended fails, and its exit says why.
    for (const pipe of child.stdio) pipe?.on("error", () => {});
    const replies = child.stdio[REPLIES] as Readable;
    readMessages<Reply>(replies, (reply) => {
      if ("report" in reply) return onReport?.(reply.report as Report);
      const call = this.#calls.get(reply.id);
      this.#calls.delete(reply.id);
      return "error" in reply ? call?.reject(reply.error) : call?.resolve(reply.value as never);
    });
    const end = (status: number | null, signal: string | null): void => {
      if (this.#ending) return;
      this.#ending = new RunnerEnded(status, signal);
      onEnd?.(this.#ending);
      for (const call of this.#calls.values()) call.reject(this.#ending);
    };
    child.on("error", ({ message }) => end(null, message));
    // Its last words come first, unless a process that it started keeps the pipes open.
    child.on("close", end).on("exit", (status, signal) => setTimeout(end, 200, status, signal).unref());
  }

  /** Calls a method there. The argument and the result are copied as by `structuredClone`. */
  call<Name extends keyof Methods & string>(
    method: Name,
    argument: Parameters<Methods[Name]>[0],
  ): Promise<Awaited<ReturnType<Methods[Name]>>> {
    if (this.#ending) return Promise.reject(this.#ending);
    const id = ++this.#lastId;
    (this.#child.stdio[REQUESTS] as Writable).write(encode({ id, method, argument }));
    return new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject }));
  }

  /** Stops whatever JavaScript runs or waits there, and keeps the variables. Each open call fails with "Interrupted." */
  interrupt(): void {
    (this.#child.stdio[REQUESTS] as Writable).write(encode("interrupt"));
  }

  /** Ends the process, by force if it is busy. */
  async end(): Promise<void> {
    if (this.#child.exitCode !== null || this.#child.signalCode !== null) return;
    this.#child.stdio[REQUESTS]!.destroy();
    await once(this.#child, "exit");
  }
}
