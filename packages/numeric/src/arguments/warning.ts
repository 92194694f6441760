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

let diverted: Warning[] | undefined;

/** Runs synchronous `work`, such as a user's callback, and adds to `warnings` those that would go to the console. */
export function divertingWarnings<T>(warnings: Warning[], work: () => T): T {
  const outer = diverted;
  diverted = warnings;
  try {
    return work();
  } finally {
    diverted = outer;
  }
}

/** For after an interrupt, which stops `work` without running any `finally`. */
export function stopDivertingWarnings(): void {
  diverted = undefined;
}

/** Reports a doubt to the caller's handler, or else to the console. */
export function warn({ onWarning }: WarningOptions, code: string, message: string): void {
  if (onWarning === undefined)
    return diverted ? void diverted.push({ code, message }) : console.warn(`Warning: ${message}`);
  checkFunction(onWarning, "onWarning");
  onWarning({ code, message });
}
