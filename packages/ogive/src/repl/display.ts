import { inspect } from "node:util";
import { format } from "@ogive/aops";
import { isNdArray } from "@ogive/aops/internal";
import { escapeTerminal } from "@ogive/data-frame/internal";

function isPlot(value: unknown): value is { show(): Promise<unknown> } {
  return typeof value === "object" && value !== null && "toSpec" in value && "show" in value;
}

/** A result with the ndarrays directly inside it ready to print as matrices. */
function withMatrices(value: unknown): unknown {
  if (isNdArray(value)) return { [inspect.custom]: () => format(value) };
  const isRecord = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  if (!isRecord || inspect.custom in value || !Object.values(value).some(isNdArray)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, isNdArray(part) ? withMatrices(part) : part]),
  );
}

/** Prints a value, or opens it if it is a plot. */
export async function display(value: unknown): Promise<void> {
  if (isPlot(value)) return void (await value.show());
  const colors = process.stdout.isTTY && process.stdout.hasColors();
  console.log(inspect(withMatrices(value), { colors, depth: 3, breakLength: process.stdout.columns || 80 }));
}

/** Prints an error's name and message, keeping the whole of it as `_error`. */
export function displayError(error: unknown): void {
  Object.defineProperty(globalThis, "_error", { value: error, configurable: true, writable: true });
  const text = error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${inspect(error)}`;
  console.error(text.replace(/[^\n]+/g, escapeTerminal));
}
