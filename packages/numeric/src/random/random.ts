import { checkInteger } from "../arguments/checks.ts";
import { normalQuantile } from "../scalar/normal-quantile.ts";
import { seededWords, STATE_WORDS, temper, twist } from "./mersenne-twister.ts";

/** Where a {@link Random} stands in its stream, as plain data that survives JSON. */
export interface RandomState {
  kind: "mersenne-twister";
  position: number;
  words: number[];
}

/**
 * A seeded generator that gives the same stream as R after `set.seed(seed)`: Mersenne Twister, normals by inversion,
 * and integers by rejection. Not for cryptography.
 *
 * @example
 * const random = new Random(42);
 * random.uniform(); // => 0.914806
 */
export class Random {
  readonly #words: Int32Array;
  #position = STATE_WORDS;

  /** @param seed A 32-bit integer; an unpredictable one by default. */
  constructor(seed: number = Math.floor(Math.random() * 2 ** 32)) {
    this.#words = seededWords(checkInteger(seed, "seed", { min: -(2 ** 31), below: 2 ** 32 }));
  }

  /** A generator that goes on from a saved {@link Random.state}. */
  static fromState(state: RandomState): Random {
    const words: unknown = state?.words;
    const isWord = (word: unknown): boolean => typeof word === "number" && (word | 0) === word;
    const whole = Array.isArray(words) && words.length === STATE_WORDS && [...words].every(isWord);
    if (!whole || state.kind !== "mersenne-twister" || state.words.slice(1).every((word) => word === 0)) {
      throw new TypeError("state must be the state of a Random, unchanged.");
    }
    const random = new Random(0);
    random.#words.set(state.words);
    random.#position = checkInteger(state.position, "state.position", { min: 0, max: STATE_WORDS });
    return random;
  }

  /** A copy of the generator's state, for {@link Random.fromState}. */
  get state(): RandomState {
    return { kind: "mersenne-twister", position: this.#position, words: [...this.#words] };
  }

  #next(): number {
    if (this.#position === STATE_WORDS) {
      twist(this.#words);
      this.#position = 0;
    }
    return temper(this.#words[this.#position++]!);
  }

  /** A number strictly between 0 and 1, with 32 random bits, as R's `runif(1)`. */
  uniform(): number {
    return (this.#next() || 0.5) / 2 ** 32;
  }

  /** A standard normal number, as R's `rnorm(1)`. */
  normal(): number {
    const coarse = this.#next() >>> 5;
    return normalQuantile((coarse + this.uniform()) / 2 ** 27);
  }

  /** A whole number from 0 to `n - 1`, each equally likely, as R's `sample(n, 1) - 1`. */
  integer(n: number): number {
    if (!(Number.isSafeInteger(n) && n >= 1)) checkInteger(n, "n", { min: 1, max: Number.MAX_SAFE_INTEGER });
    const bits = n <= 2 ** 32 ? 32 - Math.clz32(n - 1) : 64 - Math.clz32((n - 1) / 2 ** 32);
    for (;;) {
      // Sixteen bits come from each draw; the first draw supplies only the odd ones, if any.
      let candidate = (this.#next() >>> 16) & ((1 << (bits & 15)) - 1);
      for (let rest = bits >> 4; rest > 0; rest--) candidate = candidate * 65536 + (this.#next() >>> 16);
      if (candidate < n) return candidate;
    }
  }
}
