import type { Task } from "./feed.ts";
import type { Strings } from "./strings.ts";

/** Reads the numbers and strings of one of the forms in which R saves. Each method that takes an array fills it. */
export interface Scanner {
  integer(): Task<number>;
  integers(into: Int32Array): Task<void>;
  doubles(into: Float64Array): Task<void>;
  raw(into: Uint8Array): Task<void>;
  /** A string's bytes, after one spare byte. They last until the next call. */
  string(length: number): Task<Uint8Array>;
  /** Reads whole strings for as long as it need not wait, from `into[from]` on, and gives the position that it reached. */
  readyStrings(into: Int32Array, from: number, strings: Strings): number;
}
