import type { Utf8Texts } from "./utf8-texts.ts";

/** Numbers distinct runs of bytes, in a hash table with linear probing. */
export class ByteInterner {
  /** Random, so that no file can be built to collide. It has no effect on the codes. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** Pairs of a hash and a code plus one. */
  #slots = new Int32Array(16);
  #offsets = new Uint32Array(8);
  #bytes = new Uint8Array(64);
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
    const offsets = this.#offsets.slice(0, this.#size + 1);
    return {
      bytes: this.#bytes.subarray(0, offsets[this.#size]),
      starts: offsets.subarray(0, -1),
      ends: offsets.subarray(1),
    };
  }

  #holds(code: number, source: Uint8Array, start: number, end: number): boolean {
    const bytes = this.#bytes;
    let at = this.#offsets[code]!;
    if (this.#offsets[code + 1]! - at !== end - start) return false;
    while (start < end && bytes[at++] === source[start]) start++;
    return start === end;
  }

  #add(slot: number, hash: number, source: Uint8Array, start: number, end: number): number {
    const code = this.#size++;
    let at = this.#offsets[code]!;
    if (at + end - start > this.#bytes.length) {
      const old = this.#bytes.subarray(0, at);
      (this.#bytes = new Uint8Array(Math.max(at + end - start, Math.min(2 * this.#bytes.length, 2 ** 32 - 1)))).set(
        old,
      );
    }
    const bytes = this.#bytes;
    while (start < end) bytes[at++] = source[start++]!;
    this.#offsets[code + 1] = at;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = code + 1;
    if (4 * this.#size >= this.#slots.length) this.#grow();
    return code;
  }

  #grow(): void {
    const [old, offsets] = [this.#slots, this.#offsets];
    const slots = (this.#slots = new Int32Array(2 * old.length));
    (this.#offsets = new Uint32Array(slots.length / 4 + 1)).set(offsets.subarray(0, this.#size + 1));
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
