import { Transcoder } from "../decode/transcoder.ts";
import { Opening } from "../detect/opening.ts";
import type { Job } from "../job.ts";
import { Rows } from "./rows.ts";

/** Decodes the input and gathers its first bytes, until there are rows. */
export class RowSource {
  /** The place in the input that the layout's offsets count from, once there are rows. Recoded input has none. */
  origin: number | undefined;
  bytesRead = 0;
  readonly #job: Job;
  readonly #transcoder: Transcoder;
  readonly #opening: Opening;
  #rows: Rows | undefined;

  constructor(job: Job) {
    this.#job = job;
    this.#transcoder = new Transcoder(job);
    this.#opening = new Opening(job);
  }

  get lastLine(): number {
    return this.#rows?.lastLine ?? this.#opening.lastLine + this.#transcoder.heldLines;
  }

  /** Takes more bytes, and gives the rows once the layout is known, which with `final` it is. */
  add(chunk: Uint8Array, final: boolean): Rows | undefined {
    const bytes = this.#transcoder.convert(chunk, final);
    this.bytesRead += chunk.length;
    if (this.#rows) this.#rows.add(bytes, final);
    else {
      const opened = this.#opening.add(bytes, final);
      if (opened && !this.#transcoder.recodes) this.origin = this.bytesRead - opened.bytes.length;
      this.#rows = opened && new Rows(opened, final, this.#job);
    }
    return this.#rows;
  }
}
