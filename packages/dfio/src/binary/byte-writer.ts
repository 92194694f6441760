import { withRoom } from "../growing.ts";
import { viewOf } from "./damage.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** Gathers bytes in order. Numbers are little-endian, and text is UTF-8. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(256);

  /** A view of all so far. */
  written(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  bytes(bytes: Uint8Array): this {
    this.#next(bytes.length).set(bytes);
    return this;
  }

  text(text: string): this {
    // A code unit takes at most three bytes.
    const room = this.#next(3 * text.length);
    this.length -= room.length - encoder.encodeInto(text, room).written;
    return this;
  }

  fill(count: number, byte = 0): this {
    this.#next(count).fill(byte);
    return this;
  }

  /** A text that is known to fit, padded to `width` bytes. */
  field(text: string, width: number, padding = 0): this {
    const end = this.length + width;
    return this.text(text).fill(end - this.length, padding);
  }

  /** A whole number of any width. */
  unsigned(value: number, width: number): this {
    const bytes = this.#next(width);
    for (let i = 0; i < width; i++, value = Math.floor(value / 256)) bytes[i] = value % 256;
    return this;
  }

  int32(...values: number[]): this {
    for (const value of values) viewOf(this.#next(4)).setInt32(0, value, true);
    return this;
  }

  int64(...values: number[]): this {
    for (const value of values) viewOf(this.#next(8)).setBigInt64(0, BigInt(value), true);
    return this;
  }

  float64(...values: number[]): this {
    for (const value of values) viewOf(this.#next(8)).setFloat64(0, value, true);
    return this;
  }

  #next(length: number): Uint8Array {
    this.#bytes = withRoom(this.#bytes, this.length + length);
    return this.#bytes.subarray(this.length, (this.length += length));
  }
}

export function utf8Length(text: string): number {
  return encoder.encode(text).length;
}
