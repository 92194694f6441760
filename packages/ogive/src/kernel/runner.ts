// The process that runs a notebook's cells.
import { StringDecoder } from "node:string_decoder";
import { CellError, isComplete, provide, runCell } from "@ogive/cells";
import { report, serve } from "@ogive/cells/node";
import { Plot } from "@ogive/plot";
import { complete } from "../repl/complete.ts";
import { displayError, remember } from "../repl/display.ts";
import { redirect } from "../repl/redirect.ts";
import { openScope } from "../repl/scope.ts";
import { connectInterrupts } from "../repl/interrupts.ts";
import { recordOutput } from "../repl/transcript.ts";
import { type Forms, formsOf } from "./forms.ts";
import { inspectAt } from "./inspect.ts";
import { type Failure, failureOf } from "./traceback.ts";
import { Turns } from "./turns.ts";

/** What a cell shows as it runs. */
export type Printed = { stream: "stdout" | "stderr"; text: string } | Forms;

/** What the kernel can ask. */
export type KernelMethods = {
  run(cell: { code: string; name: string }, signal: AbortSignal): Promise<{ result?: Forms; failure?: Failure }>;
  complete: typeof complete;
  inspect: typeof inspectAt;
  isComplete: typeof isComplete;
};

const turns = new Turns<Printed>(report);

function display(...values: unknown[]): void {
  for (const value of values) turns.add(formsOf(value));
}

function refuseToExit(): never {
  throw new Error(
    "A cell can't end the kernel, which would lose every variable. Restart or shut it down from the menu.",
  );
}

const load = openScope();
provide({ display, exit: refuseToExit });
Plot.prototype.show = async function () {
  display(this);
  return "";
};
for (const stream of ["stdout", "stderr"] as const) {
  const decoder = new StringDecoder();
  redirect(process[stream], (bytes) => turns.add({ stream, text: decoder.write(bytes) }));
}
recordOutput();
process.on("uncaughtException", displayError);
const interruptLibrary = connectInterrupts();

const methods: KernelMethods = {
  async run({ code, name }, signal) {
    try {
      const value = await runCell(code, { name, load, signal });
      await turns.finished();
      if (value === undefined) return {};
      remember("_", value);
      return { result: await formsOf(value) };
    } catch (error) {
      if (signal.aborted) return {};
      await turns.finished().catch(displayError);
      remember("_error", error instanceof CellError ? error.cause : error);
      return { failure: failureOf(error) };
    }
  },
  complete,
  inspect: inspectAt,
  isComplete,
};
serve(methods, () => {
  turns.abandon();
  interruptLibrary();
});
process.exit = refuseToExit;
