import { CellError, placeOfError } from "@ogive/cells";
import { transfer } from "comlink";
import { noteActivity } from "./activity.ts";
import { textOf } from "./display.ts";
import { staleFile } from "./files.ts";
import type { Output } from "./messages.ts";
import { page } from "./page.ts";

/** An endless loop that prints, or a timer that fails, must not swamp the page that has its Stop button. */
const MOST_OUTPUTS = 300;
const MOST_ERRORS = 20;

let outputCount = 0;
let errorCount = 0;

/** Marks a table's buffers to be moved and not copied. */
export function movable<T extends Output>(output: T): T {
  return output.kind === "table" && output.frame ? transfer(output, output.frame.transfer) : output;
}

function send(output: Output): void {
  void page().show(movable(output));
}

/** Shows what `make` gives. Past the limit it is not called. */
export function emit(make: () => Output[]): void {
  noteActivity();
  if (outputCount < MOST_OUTPUTS) make().forEach(send);
  else if (outputCount === MOST_OUTPUTS)
    send({ kind: "warning", text: `Only the first ${MOST_OUTPUTS} results are shown.` });
  outputCount++;
}

export function fail(error: unknown): void {
  if (++errorCount > MOST_ERRORS) return;
  noteActivity();
  const [thrown, place] = error instanceof CellError ? [error.cause, error.place] : [error, placeOfError(error)];
  const text = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : `Thrown: ${textOf([thrown])}`;
  send({ kind: "error", text, place, staleFile });
}
