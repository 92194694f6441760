import { ensure, viewOf } from "./damage.ts";

/** Reads bytes in order. Reading past the end throws, so use it inside `reportingDamage`. */
export class ByteCursor {
  readonly bytes: Uint8Array;
  littleEndian: boolean;
  readonly #view: DataView;
  #position = 0;

  constructor(bytes: Uint8Array, littleEndian: boolean) {
    this.bytes = bytes;
    this.littleEndian = littleEndian;
    this.#view = viewOf(bytes);
  }

  get position(): number {
    return this.#position;
  }

  get remaining(): number {
    return this.bytes.length - this.#position;
  }

  seek(position: number): this {
    ensure(position >= 0 && position <= this.bytes.length, "a position lies outside it");
    this.#position = position;
    return this;
  }

  /** Passes over `length` bytes, and gives the position of the first. */
  skip(length: number): number {
    ensure(length >= 0, "a length is negative");
    if (length > this.remaining) throw new EndOfBytes();
    return (this.#position += length) - length;
  }

  /** A view of the next bytes. */
  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.#position);
  }

  /** Checks a count that the file gives against the bytes left, where each item takes at least `itemBytes`. */
  counted(count: number, itemBytes: number): number {
    ensure(count >= 0, "a count is negative");
    if (count * itemBytes > this.remaining) throw new EndOfBytes();
    return count;
  }

  uint8(): number {
    return this.bytes[this.skip(1)]!;
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), this.littleEndian);
  }

  int32(): number {
    return this.#view.getInt32(this.skip(4), this.littleEndian);
  }

  uint32(): number {
    return this.#view.getUint32(this.skip(4), this.littleEndian);
  }

  /** Exact up to 2^53, which no size or count passes. */
  int64(): number {
    return Number(this.#view.getBigInt64(this.skip(8), this.littleEndian));
  }

  float64(): number {
    return this.#view.getFloat64(this.skip(8), this.littleEndian);
  }
}

/** A cursor was asked for more than it has. */
export class EndOfBytes extends Error {
  constructor() {
    super("it ends too soon");
  }
}
