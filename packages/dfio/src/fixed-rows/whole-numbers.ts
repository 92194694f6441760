import { intVector, type Vector } from "@ogive/data-frame/internal";
import { trimmed } from "../growing.ts";
import { reserved } from "./row-splitter.ts";

/** A growing column of 32-bit integers, which has no mask until a value is missing. */
export class WholeNumbers {
  values: Int32Array = new Int32Array(0);
  #missing: Uint8Array | undefined;

  reserve(rows: number): void {
    this.values = reserved(this.values, rows);
    this.#missing &&= reserved(this.#missing, rows);
  }

  setMissing(row: number): void {
    (this.#missing ??= new Uint8Array(this.values.length))[row] = 1;
  }

  /** The first rows. Nothing may be added afterwards. */
  vector(rows: number): Vector {
    const mask = this.#missing && trimmed(this.#missing, rows);
    if (mask) for (let row = 0; row < rows; row++) mask[row]! ^= 1;
    return intVector(trimmed(this.values, rows), mask);
  }
}
