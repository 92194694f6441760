import { text } from "node:stream/consumers";
import { runCell } from "@ogive/cells";
import { display } from "./display.ts";
import { openScope } from "./scope.ts";
import { recordOutput } from "./transcript.ts";

/** Runs standard input, printing each value, up to its first error. */
export async function runStandardInput(): Promise<void> {
  const load = openScope();
  recordOutput();
  await runCell(await text(process.stdin), { load, onValue: display });
}
