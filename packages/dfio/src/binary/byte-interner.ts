import { SPARE_BYTES, type Utf8Texts } from "@ogive/data-frame/internal";
import { trimmed, withRoom } from "../growing.ts";

/** Numbers distinct runs of bytes, in a hash table with linear probing. */
export class ByteInterner {
  /** Random, so that no file can be built to collide. It has no effect on the codes. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** Pairs of a hash and a code plus one. */
  #slots = new Int32Array(16);
  #bounds = new Uint32Array(8);
  #bytes = new Uint8Array(64);
  #length = 0;
  #size = 0;

  codeOf(source: Uint8Array, start: number, end: number): number {
    let hash = this.#seed;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ source[i]!, 0x2c1b3c6d);
    hash ^= hash >>> 15;
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const code = slots[slot + 1]! - 1;
      if (code < 0) return this.#add(slot, hash, source, start, end);
      if (slots[slot] === hash && this.#holds(code, source, start, end)) return code;
    }
  }

  texts(): Utf8Texts {
    return { bytes: trimmed(this.#bytes, this.#length + SPARE_BYTES), bounds: trimmed(this.#bounds, 2 * this.#size) };
  }

  #holds(code: number, source: Uint8Array, start: number, end: number): boolean {
    const bytes = this.#bytes;
    let at = this.#bounds[2 * code]!;
    if (this.#bounds[2 * code + 1]! - at !== end - start) return false;
    while (start < end && bytes[at++] === source[start]) start++;
    return start === end;
  }

  #add(slot: number, hash: number, source: Uint8Array, start: number, end: number): number {
    const code = this.#size++;
    const bytes = (this.#bytes = withRoom(this.#bytes, this.#length + end - start + SPARE_BYTES));
    const bounds = (this.#bounds = withRoom(this.#bounds, 2 * this.#size));
    let at = (bounds[2 * code] = this.#length);
    while (start < end) bytes[at++] = source[start++]!;
    bounds[2 * code + 1] = this.#length = at;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = code + 1;
    if (4 * this.#size >= this.#slots.length) this.#grow();
    return code;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}
