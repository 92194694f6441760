import { checkFunction } from "./checks.ts";

/** A doubt about an input or a result. `code` is stable; `message` is for people. */
export interface Warning {
  code: string;
  message: string;
}

/** The option of every function that can have doubts. */
export interface WarningOptions {
  /** Receives each warning. By default its message goes to `console.warn`. */
  onWarning?: (warning: Warning) => void;
}

/** Reports a doubt to the caller's handler, or else to the console. */
export function warn({ onWarning }: WarningOptions, code: string, message: string): void {
  if (onWarning === undefined) return console.warn(`Warning: ${message}`);
  checkFunction(onWarning, "onWarning");
  onWarning({ code, message });
}
