import { floatVector, intVector, wholeVector, type Vector } from "@ogive/data-frame/internal";
import { trimmed, withRoom } from "../../growing.ts";

/** Copies numbers that are 32-bit integers, and gives the position of the first that is not. */
function copyIntegers(values: Float64Array, from: number, to: number, target: Int32Array, shift: number): number {
  for (; from < to; from++) {
    const value = values[from]!;
    // Minus zero must survive, in case the column turns out to have fractions.
    if ((value | 0) !== value || (value === 0 && 1 / value < 0)) break;
    target[from + shift] = value;
  }
  return from;
}

/** What a store holds, as plain data. */
export interface StoredValues {
  integers: Int32Array | undefined;
  missing: Uint8Array | undefined;
  floats: Float64Array | undefined;
  length: number;
}

/** The numbers of a column as they arrive, in 32 bits for as long as they fit. */
export class ValueStore {
  #integers: Int32Array | undefined;
  /** 1 where an integer is missing. */
  #missing: Uint8Array | undefined;
  #floats: Float64Array | undefined;
  #length = 0;

  constructor(capacity: number, whole: boolean) {
    if (whole) this.#integers = new Int32Array(capacity);
    else this.#floats = new Float64Array(capacity);
  }

  get length(): number {
    return this.#length;
  }

  save(): StoredValues {
    return { integers: this.#integers, missing: this.#missing, floats: this.#floats, length: this.#length };
  }

  static restore(values: StoredValues): ValueStore {
    const store = new ValueStore(0, false);
    ({ integers: store.#integers, missing: store.#missing, floats: store.#floats, length: store.#length } = values);
    return store;
  }

  /** Adds the first `count` of `values`, where NaN is missing. */
  add(values: Float64Array, count: number): void {
    const start = this.#length;
    if (!this.#integers || !this.#addNarrowed(values, count)) {
      this.#floats = withRoom(this.#widened(), start + count);
      this.#floats.set(values.subarray(0, count), start);
    }
    this.#length += count;
  }

  addIntegers(integers: Int32Array): void {
    const start = this.#length;
    this.#length += integers.length;
    if (this.#integers) (this.#integers = withRoom(this.#integers, this.#length)).set(integers, start);
    else (this.#floats = withRoom(this.#floats!, this.#length)).set(integers, start);
  }

  floats(): Float64Array {
    return trimmed(this.#widened(), this.#length);
  }

  vector(whole: boolean): Vector {
    if (!whole || !this.#integers) return whole ? wholeVector(this.floats()) : floatVector(this.floats());
    const valid = this.#missing && trimmed(withRoom(this.#missing, this.#length), this.#length);
    for (let row = 0; valid && row < valid.length; row++) valid[row]! ^= 1;
    return intVector(trimmed(this.#integers, this.#length), valid);
  }

  #addNarrowed(values: Float64Array, count: number): boolean {
    const start = this.#length;
    const integers = (this.#integers = withRoom(this.#integers!, start + count));
    for (let i = 0; (i = copyIntegers(values, i, count, integers, start)) < count; i++) {
      if (!Number.isNaN(values[i])) return false;
      this.#missing = withRoom(this.#missing ?? new Uint8Array(integers.length), start + count);
      this.#missing[start + i] = 1;
    }
    return true;
  }

  #widened(): Float64Array {
    if (this.#floats) return this.#floats;
    const [integers, missing] = [this.#integers!, this.#missing];
    const floats = new Float64Array(integers.length);
    for (let row = 0; row < this.#length; row++) floats[row] = missing?.[row] ? NaN : integers[row]!;
    this.#integers = this.#missing = undefined;
    return (this.#floats = floats);
  }
}
