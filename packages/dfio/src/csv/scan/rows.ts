import { counted } from "@ogive/display/internal";
import { DEFAULT_LIMITS } from "../../reading/read-options.ts";
import type { Layout } from "../detect/layout.ts";
import type { Opened } from "../detect/opening.ts";
import type { Engine } from "../engine/engine.ts";
import { newKernels } from "../engine/kernels.ts";
import { PlainEngine } from "../engine/plain-engine.ts";
import { SimdEngine } from "../engine/simd-engine.ts";
import type { Job } from "../job.ts";
import { countLines, HELD_BYTES, SPACE } from "./dialect.ts";
import { readFooter, type Footer, type TotalRow } from "./footer.ts";
import { RowFiller } from "./row-filler.ts";
import { footerRows } from "../../shape/options.ts";
import { NamibiaWatch } from "./namibia-watch.ts";

/** A call into the engine should be worth its cost, however wide the table. */
const FEWEST_BLOCK_ROWS = 64;
const LONGEST_WINDOW = 2 ** 30;

/** The rows of an opened file. Bytes go in, in pieces of any length, and blocks of rows come out, in `engine`. */
export class Rows {
  readonly layout: Layout;
  readonly engine: Engine;
  readonly filler: RowFiller;
  readonly namibia: NamibiaWatch;
  readonly #heldBytes: number;
  readonly #job: Job;
  readonly #blockRows: number;
  readonly #cursor: { offset: number; line: number };
  #filled = 0;
  #awaited = 0;
  #ended = false;
  #footer: Footer | undefined;

  constructor({ layout, bytes }: Omit<Opened, "isPart">, final: boolean, job: Job) {
    const { tuning, options, missing } = job;
    const width = layout.names.length;
    const size = final ? bytes.length : (job.source.size ?? Number.MAX_VALUE);
    const blockRows = Math.min(
      Math.max(FEWEST_BLOCK_ROWS, Math.ceil(tuning.blockCells / width)),
      Math.ceil(size / width),
      tuning.blockCells,
    );
    const setup = {
      dialect: layout.dialect,
      width,
      blockRows,
      missing,
      maxFieldBytes: options.maxFieldBytes ?? DEFAULT_LIMITS.maxFieldBytes,
    };
    const kernels = size > tuning.kernelBytes ? newKernels(final ? size : job.source.size) : undefined;
    this.layout = layout;
    this.engine = kernels ? new SimdEngine(kernels, setup) : new PlainEngine(setup);
    this.filler = new RowFiller(layout, this.engine, job);
    this.namibia = new NamibiaWatch(width, options.missing === undefined);
    this.#heldBytes = HELD_BYTES + (footerRows(options.footer) ?? 0) * (1024 + 4 * Math.ceil(layout.rowBytes));
    this.#job = job;
    this.#blockRows = blockRows;
    this.#cursor = { offset: 0, line: layout.dataStart.line };
    this.add(bytes.subarray(layout.dataStart.offset), final);
  }

  /** The line that the last byte so far is on. */
  get lastLine(): number {
    return this.#cursor.line + countLines(this.engine.bytes.subarray(this.#cursor.offset, this.#filled));
  }

  /** The labelled last row, which `next` withholds. It is known once `next` has given 0 after the final bytes. */
  get total(): TotalRow | undefined {
    return this.#footer?.total;
  }

  /** Lets `next` give the labelled last row. */
  releaseTotal(): void {
    this.#footer = { end: this.#footer!.end, total: undefined };
  }

  add(bytes: Uint8Array, final: boolean): void {
    const { engine } = this;
    const { offset } = this.#cursor;
    if (offset > 0) engine.bytes.copyWithin(0, offset, this.#filled);
    this.#filled -= offset;
    this.#cursor.offset = 0;
    const needed = this.#filled + bytes.length;
    if (needed > LONGEST_WINDOW)
      throw this.#job.error(`A row is longer than ${LONGEST_WINDOW} bytes.`, this.#cursor.line);
    if (needed > engine.bytes.length) engine.growWindow(final ? needed : Math.min(2 * needed, LONGEST_WINDOW));
    engine.bytes.set(bytes, this.#filled);
    this.#filled = needed;
    if (final) {
      this.#ended = true;
      // DOS ends a file with Ctrl-Z, and a crash may leave zeros.
      while (this.#filled > 0 && [0, 26].includes(engine.bytes[this.#filled - 1]!)) this.#filled--;
    }
  }

  /** Puts the next rows, at most `most`, into the engine's block. Gives 0 when it needs more bytes or has none left. */
  next(most: number): number {
    const cursor = this.#cursor;
    if (most === 0 || (!this.#ended && this.#filled < this.#awaited)) return 0;
    const limit = this.#footer
      ? this.#endOfValues(this.#footer.total?.offset ?? this.#footer.end)
      : this.#endOfValues(this.#filled) - this.#heldBytes;
    const rows = this.filler.fill(cursor, limit, this.#footer !== undefined, Math.min(most, this.#blockRows));
    this.namibia.look(this.engine, rows);
    if (rows > 0) return rows;
    if (this.#ended && !this.#footer) {
      this.#footer = readFooter(this.engine.bytes.subarray(0, this.#filled), cursor, this.layout, this.#job);
      if (this.#footer.end === this.#filled && !this.#footer.total) this.#warnOfLastBlanks();
      return this.next(most);
    }
    // Doubling keeps the time linear when one record is very long.
    const { windowBytes } = this.#job.tuning;
    this.#awaited = Math.max(
      2 * (this.#filled - cursor.offset),
      windowBytes,
      Math.min(this.layout.rowBytes * this.#blockRows, 64 * windowBytes),
    );
    return 0;
  }

  /** They may be missing values, or only the way in which the file ends. */
  #warnOfLastBlanks(): void {
    const blanks = countLines(this.engine.bytes.subarray(this.#endOfValues(this.#filled), this.#filled)) - 1;
    if (blanks < 1) return;
    const advice = "If they stand for missing values, have those written as NA.";
    this.#job.warn("blank-rows", `Left out ${counted(blanks, "blank line")} after the last value. ${advice}`);
  }

  /** A blank line of a single column is a missing value, but not after the last value. */
  #endOfValues(end: number): number {
    if (this.layout.required !== 1) return end;
    const { bytes } = this.engine;
    const delimiter = this.layout.dialect.delimiter.length === 1 ? this.layout.dialect.delimiter.charCodeAt(0) : SPACE;
    const isPadding = (byte: number): boolean => byte <= SPACE || (byte === delimiter && byte < 128);
    while (end > this.#cursor.offset && isPadding(bytes[end - 1]!)) end--;
    return end;
  }
}
