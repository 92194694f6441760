/** What the REPL and the notebook kernel offer to calls that wait on something outside the process. */
export interface Interrupts {
  /** Aborts at the user's next interrupt. */
  signal(): AbortSignal;
  /** Keeps what an interrupted call had gathered in a variable, since nothing will receive its result. */
  keep(name: string, value: unknown): void;
}

let current: Interrupts | undefined;

export function setInterrupts(source: Interrupts): void {
  current = source;
}

/** Undefined in an ordinary program. */
export function interrupts(): Interrupts | undefined {
  return current;
}
