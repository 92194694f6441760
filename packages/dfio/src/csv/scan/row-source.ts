import { Utf8Converter } from "../../encoding/utf8-converter.ts";
import { concatBytes } from "../../source/origin.ts";
import { refuseBinary, refuseOtherFormats } from "../detect/not-text.ts";
import { Opening } from "../detect/opening.ts";
import type { Job } from "../job.ts";
import { countLines } from "./dialect.ts";
import { Rows } from "./rows.ts";

/** So many bytes show whether the input is text at all. */
const HEAD_BYTES = 4096;

/** Decodes the input and gathers its first bytes, until there are rows. */
export class RowSource {
  /** The place in the input that the layout's offsets count from, once there are rows. Recoded or cut input has none. */
  origin: number | undefined;
  bytesRead = 0;
  readonly #job: Job;
  readonly #opening: Opening;
  #head: Uint8Array = new Uint8Array(0);
  #converter: Utf8Converter | undefined;
  #rows: Rows | undefined;
  /** Whether the table has ended before the input. */
  #isPart = false;

  constructor(job: Job) {
    this.#job = job;
    this.#opening = new Opening(job);
  }

  get lastLine(): number {
    return this.#rows?.lastLine ?? this.#opening.lastLine + (this.#converter ? 0 : countLines(this.#head));
  }

  /** Takes more bytes, and gives the rows once the layout is known, which with `final` it is. */
  add(chunk: Uint8Array, final: boolean): Rows | undefined {
    this.bytesRead += chunk.length;
    if (!this.#converter) {
      if (this.#head.length > 0) chunk = concatBytes([this.#head, chunk]);
      this.#head = new Uint8Array(chunk.subarray(0, HEAD_BYTES));
      if (chunk.length < HEAD_BYTES && !final) return undefined;
      refuseOtherFormats(this.#head, this.#job);
      this.#converter = new Utf8Converter(this.#head, this.#job.options.encoding, this.#job.source.charset);
      chunk = chunk.subarray(this.#converter.markLength);
    }
    const converter = this.#converter;
    // A fault waits until the bytes after it are wanted, which under a limit they may never be.
    if (converter.fault) throw this.#undecodable(converter);
    const bytes = converter.convert(chunk, final);
    this.#take(bytes, final && !converter.fault, converter.recodes || converter.fault !== undefined);
    if (converter.fault && final) throw this.#undecodable(converter);
    return this.#rows;
  }

  #take(bytes: Uint8Array, final: boolean, changed: boolean): void {
    if (this.#isPart) return;
    if (this.#rows) return this.#rows.add(bytes, final);
    const opened = this.#opening.add(bytes, final);
    this.#isPart = opened?.isPart ?? false;
    if (opened && !changed && !opened.isPart) this.origin = this.bytesRead - opened.bytes.length;
    this.#rows = opened && new Rows(opened, final || opened.isPart, this.#job);
  }

  #undecodable({ recodes, fault }: Utf8Converter): Error {
    if (!recodes) refuseBinary(this.#head, this.#job);
    return this.#job.error(fault!, this.lastLine);
  }
}
