// The process that runs what is typed at the prompt, and prints to the terminal that the two share.
import { readFileSync, writeFileSync } from "node:fs";
import { runCell } from "@ogive/cells";
import { serve } from "@ogive/cells/node";
import { guardStandardOutput } from "../cli/standard-output.ts";
import { complete } from "./complete.ts";
import { display, displayError } from "./display.ts";
import { redirect } from "./redirect.ts";
import { openScope } from "./scope.ts";
import { connectInterrupts } from "./interrupts.ts";
import { record, recordOutput } from "./transcript.ts";

/** What the prompt can ask. */
export type ReplMethods = {
  start(initFile: string | undefined, signal: AbortSignal): Promise<void>;
  run(code: string, signal: AbortSignal): Promise<void>;
  showError(error: unknown): void;
  complete(input: string): [string[], string];
  record(text: string): void;
};

const load = openScope();
guardStandardOutput();
for (const stream of [process.stdout, process.stderr])
  if (stream.isTTY && process.platform !== "win32") redirect(stream, (bytes) => writeFileSync(stream.fd, bytes));
recordOutput();
process.on("uncaughtException", displayError);

const methods: ReplMethods = {
  async start(initFile, signal) {
    try {
      if (initFile !== undefined) await runCell(readFileSync(initFile, "utf8"), { load, signal });
    } catch (error) {
      if (signal.aborted) return;
      console.error(`In ${initFile}:`);
      displayError(error);
    }
  },
  async run(code, signal) {
    await runCell(code, { load, signal, onValue: display }).catch((error) => signal.aborted || displayError(error));
  },
  showError: displayError,
  complete,
  record,
};
serve(methods, connectInterrupts());
