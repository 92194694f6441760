import { inspect } from "node:util";
import { CellError, isPlot } from "@ogive/cells";
import { escapeTerminalLines } from "@ogive/display/internal";

/** Keeps the last value or error under a name that is not listed among the variables. */
export function remember(name: "_" | "_error", value: unknown): void {
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}

/** Prints a value, or opens it if it is a plot, and keeps it as `_`. */
export async function display(value: unknown): Promise<void> {
  remember("_", value);
  if (isPlot(value)) return void (await value.show());
  const colors = process.stdout.isTTY && process.stdout.hasColors();
  console.log(inspect(value, { colors, depth: 3, breakLength: process.stdout.columns || 80 }));
}

/** Prints an error's name and message, keeping the whole of it as `_error`. */
export function displayError(failure: unknown): void {
  const error = failure instanceof CellError ? failure.cause : failure;
  remember("_error", error);
  const text = error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${inspect(error)}`;
  console.error(escapeTerminalLines(text));
}
