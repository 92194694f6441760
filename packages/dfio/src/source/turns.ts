/** How long a read may keep the thread before timers, and so aborts and progress bars, get a turn. */
const TURN_MILLISECONDS = 50;

/** Lets the rest of the program run now and then during a long read, and heeds the signal. */
export class Turns {
  readonly #signal: AbortSignal | undefined;
  #start = performance.now();

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  async giveWay(): Promise<void> {
    if (performance.now() - this.#start > TURN_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#start = performance.now();
    }
    this.#signal?.throwIfAborted();
  }
}
