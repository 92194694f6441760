import { viewOf } from "../binary/damage.ts";
import { withRoom } from "../growing.ts";
import * as codes from "./codes.ts";

const CHUNK_BYTES = 1 << 18;

/** Gathers XDR, and hands it on in chunks. */
export class Output {
  #bytes = new Uint8Array(2 * CHUNK_BYTES);
  #view = viewOf(this.#bytes);
  #length = 0;
  readonly #symbols = new Map<string, number>();
  readonly #encoder = new TextEncoder();

  get isFull(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  /** What has been written since the last call. It lasts until the next write. */
  take(): Uint8Array {
    const chunk = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return chunk;
  }

  integer(value: number): void {
    const at = this.#advance(4);
    this.#view.setInt32(at, value);
  }

  /** NaN is written as NA. */
  double(value: number): void {
    const at = this.#advance(8);
    if (value === value) return this.#view.setFloat64(at, value);
    this.#view.setInt32(at, codes.NA_HIGH);
    this.#view.setInt32(at + 4, codes.NA_LOW);
  }

  integer64(value: bigint): void {
    const at = this.#advance(8);
    this.#view.setBigInt64(at, value);
  }

  bytes(bytes: Uint8Array): void {
    const at = this.#advance(bytes.length);
    this.#bytes.set(bytes, at);
  }

  /** One element of a character vector. */
  string(text: string | null): void {
    if (text === null) {
      this.integer(codes.STRING);
      return this.integer(-1);
    }
    if (/[\0\p{Surrogate}]/u.test(text))
      throw new RangeError("R's text can't hold the character U+0000, or half of a surrogate pair.");
    const at = this.#advance(8 + 3 * text.length);
    const { written } = this.#encoder.encodeInto(text, this.#bytes.subarray(at + 8));
    this.#view.setInt32(at, codes.STRING | (written === text.length ? codes.IS_ASCII : codes.IS_UTF8));
    this.#view.setInt32(at + 4, written);
    this.#length = at + 8 + written;
  }

  /** The start of a cell of a pairlist, whose value comes next. A name is spelled out once, and then referred to. */
  tag(name: string): void {
    this.integer(codes.PAIRLIST | codes.HAS_TAG);
    const known = this.#symbols.get(name);
    if (known) return this.integer((known << 8) | codes.REFERENCE);
    this.#symbols.set(name, this.#symbols.size + 1);
    this.integer(codes.SYMBOL);
    this.string(name);
  }

  #advance(count: number): number {
    if ((this.#length += count) > this.#bytes.length) {
      this.#bytes = withRoom(this.#bytes, this.#length);
      this.#view = viewOf(this.#bytes);
    }
    return this.#length - count;
  }
}
