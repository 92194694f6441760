import { createRequire } from "node:module";
import { RunnerEnded, RunnerProcess } from "@ogive/cells/node";
import type { Outputs } from "./outputs.ts";
import type { KernelMethods, Printed } from "./runner.ts";
import type { Failure } from "./traceback.ts";
import type { Message } from "./wire.ts";

const LOST = "Its variables are lost, and a new one will take its place. Run the earlier cells again.";

/** The process that holds a notebook's variables, replaced if it ends, and the count of its cells. */
export class Notebook {
  readonly #outputs: Outputs;
  #runner: RunnerProcess<KernelMethods, Printed> | undefined;
  #count = 0;
  #isRunning = false;
  /** Set if the process ended between cells, which the next cell must say. */
  #unreported: RunnerEnded | undefined;

  constructor(outputs: Outputs) {
    this.#outputs = outputs;
    this.#runner = this.#start();
  }

  #start(): RunnerProcess<KernelMethods, Printed> {
    return new RunnerProcess(createRequire(import.meta.url).resolve("#kernel-runner"), {
      onOutput: (stream, text) => this.#outputs.print(stream, text),
      onReport: (printed) =>
        "text" in printed
          ? this.#outputs.print(printed.stream, printed.text)
          : this.#outputs.publish("display_data", printed),
      onEnd: (ending) => {
        this.#runner = undefined;
        if (!this.#isRunning) this.#unreported = ending;
      },
    });
  }

  get runner(): RunnerProcess<KernelMethods, Printed> {
    return (this.#runner ??= this.#start());
  }

  /** Runs a cell, publishes its outputs, and gives the content of the reply. */
  async execute(request: Message): Promise<{ status: "ok" | "error" }> {
    const { code = "", silent, store_history: isCounted = true } = request.content;
    if (isCounted && !silent) this.#count++;
    const numbered = { execution_count: this.#count };
    this.#outputs.begin(request);
    this.#outputs.publish("execute_input", { code, ...numbered });
    if (this.#unreported && !silent) {
      this.#outputs.print("stderr", `${this.#unreported.message} ${LOST}\n`);
      this.#unreported = undefined;
    }
    this.#isRunning = true;
    const { result, failure } = await this.runner
      .call("run", { code: String(code), name: `In [${this.#count}]` })
      .catch((error: Error) => ({ result: undefined, failure: stoppage(error) }));
    this.#isRunning = false;
    if (result) this.#outputs.publish("execute_result", { ...result, ...numbered });
    if (failure) this.#outputs.publish("error", failure);
    this.#outputs.flush();
    const reply = failure ?? { payload: [], user_expressions: {} };
    return { status: failure ? "error" : "ok", ...numbered, ...reply };
  }

  interrupt(): void {
    this.#runner?.interrupt();
  }

  async end(): Promise<void> {
    await this.#runner?.end();
  }
}

function stoppage(error: Error): Failure {
  if (error instanceof RunnerEnded) {
    const evalue = `${error.message} ${LOST}`;
    return { ename: "Crash", evalue, traceback: [evalue] };
  }
  // Jupyter's tools know an interrupt by Python's name for it.
  const ename = error.message === "Interrupted." ? "KeyboardInterrupt" : error.name;
  return { ename, evalue: error.message, traceback: [error.message] };
}
