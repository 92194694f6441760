interface Turn<T> {
  value?: T;
  /** Set while its value is being made. */
  making?: Promise<void> | undefined;
}

/** Passes outputs on in the order in which they were added, though a chart takes a while to draw. */
export class Turns<T> {
  readonly #send: (output: T) => void;
  #queue: Turn<T>[] = [];
  #failures: unknown[] = [];

  constructor(send: (output: T) => void) {
    this.#send = send;
  }

  add(output: T | Promise<T>): void {
    const turn: Turn<T> = output instanceof Promise ? {} : { value: output };
    this.#queue.push(turn);
    if (output instanceof Promise)
      turn.making = output
        .then(
          (value) => void (turn.value = value),
          (error: unknown) => void this.#failures.push(error),
        )
        .finally(() => {
          turn.making = undefined;
          this.#sendReady();
        });
    this.#sendReady();
  }

  #sendReady(): void {
    const unready = this.#queue.findIndex(({ making }) => making);
    for (const { value } of this.#queue.splice(0, unready < 0 ? Infinity : unready))
      if (value !== undefined) this.#send(value);
  }

  /** Waits until all have been sent, and throws if one could not be made. */
  async finished(): Promise<void> {
    while (this.#queue[0]?.making) await this.#queue[0].making;
    const failures = this.#failures.splice(0);
    if (failures.length > 0) throw failures[0];
  }

  /** Gives up on those that are being made, and sends the rest. */
  abandon(): void {
    this.#queue = this.#queue.filter(({ making }) => !making);
    this.#failures = [];
    this.#sendReady();
  }
}
