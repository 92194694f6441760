import { showValue } from "../arguments/show-value.ts";
import { checkInteger } from "../arguments/checks.ts";
import { Random } from "./random.ts";

/** The option of every function that draws random numbers. */
export interface RandomOptions {
  /** The generator to draw from; by default the shared one that `setSeed` seeds. */
  random?: Random;
}

let shared: Random | undefined;

/**
 * Seeds the generator that functions use when they are given no `random`, as R's `set.seed` does.
 *
 * @example
 * setSeed(42);
 * sample([1, 2, 3, 4, 5], 2); // => [1, 5]
 */
export function setSeed(seed: number): void {
  shared = new Random(checkInteger(seed, "seed"));
}

/** The generator that a `random` option names, or the shared one. */
export function resolveRandom(random: Random | undefined): Random {
  if (random === undefined) return (shared ??= new Random());
  if (typeof random?.uniform === "function") return random;
  throw new TypeError(`random must be a Random, such as new Random(1), not ${showValue(random)}.`);
}
