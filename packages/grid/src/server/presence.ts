const TICK_MS = 250;
const SECONDS_AFTER_CLOSING = 2;
const SECONDS_TO_LOAD = 30;

/** Tells when the last tab has gone for good, and not merely for a reload, or when none has come. */
export class Presence {
  seen = false;
  #tabs = 0;
  #loading = false;
  #ticksAlone = 0;
  readonly #timer: NodeJS.Timeout;

  constructor(secondsForFirst: number, onGone: () => void) {
    // Ticks are counted in place of time, so that a long computation in the caller cannot use up a tab's chance.
    this.#timer = setInterval(() => {
      const usual = this.seen ? SECONDS_AFTER_CLOSING : secondsForFirst;
      const allowed = this.#loading ? Math.max(usual, SECONDS_TO_LOAD) : usual;
      if (this.#tabs === 0 && ++this.#ticksAlone * TICK_MS >= allowed * 1000) onGone();
    }, TICK_MS);
  }

  /** A tab has asked for the page, and should soon arrive. */
  expect(): void {
    this.#loading = true;
    this.#ticksAlone = 0;
  }

  arrive(): void {
    this.seen = true;
    this.#tabs++;
    this.#loading = false;
    this.#ticksAlone = 0;
  }

  leave(): void {
    this.#tabs--;
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
