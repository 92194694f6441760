import { inspect } from "node:util";
import { escapeTerminalLines } from "@ogive/display/internal";

function isPlot(value: unknown): value is { show(): Promise<unknown> } {
  return typeof value === "object" && value !== null && "toSpec" in value && "show" in value;
}

/** Prints a value, or opens it if it is a plot. */
export async function display(value: unknown): Promise<void> {
  if (isPlot(value)) return void (await value.show());
  const colors = process.stdout.isTTY && process.stdout.hasColors();
  console.log(inspect(value, { colors, depth: 3, breakLength: process.stdout.columns || 80 }));
}

/** Prints an error's name and message, keeping the whole of it as `_error`. */
export function displayError(error: unknown): void {
  Object.defineProperty(globalThis, "_error", { value: error, configurable: true, writable: true });
  const text = error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${inspect(error)}`;
  console.error(escapeTerminalLines(text));
}
