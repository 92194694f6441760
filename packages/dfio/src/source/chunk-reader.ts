import { concatBytes, type Chunks } from "./origin.ts";

/** Chunks that can be looked into before they are consumed, once. */
export class ChunkReader {
  readonly #rest: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #head: Uint8Array = new Uint8Array(0);

  constructor(chunks: Chunks) {
    this.#rest = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The first `length` bytes, or all of them if there are fewer. */
  async peek(length: number): Promise<Uint8Array> {
    const pieces = [this.#head];
    for (let held = this.#head.length; held < length;) {
      const step = await this.#rest.next();
      if (step.done) break;
      pieces.push(step.value.slice());
      held += step.value.length;
    }
    if (pieces.length > 1) this.#head = concatBytes(pieces);
    return this.#head.subarray(0, length);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    if (this.#head.length > 0) yield this.#head;
    for (let step = await this.#rest.next(); !step.done; step = await this.#rest.next()) yield step.value;
  }
}
