import { counted } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Layout } from "../detect/layout.ts";
import type { Engine } from "../engine/engine.ts";
import type { Job } from "../job.ts";
import { BACKSLASH, startOf, type Cursor } from "./dialect.ts";
import { Irregularities } from "./irregularities.ts";
import { RecordScanner } from "./record-scanner.ts";

/** A small file of short rows under a wide header could otherwise fill all memory with missing values. */
const FREE_PADDING = 5e7;
const PADDING_PER_FIELD = 100;

/** Rewrites `\"` as `""` and `\\` as `\`, in place, and gives the new end. */
function withoutBackslashes(bytes: Uint8Array, start: number, end: number): number {
  let out = start;
  for (let i = start; i < end; i++) {
    const escaped = bytes[i] === BACKSLASH && i + 1 < end ? bytes[i + 1] : undefined;
    if (escaped === 34) bytes[out++] = escaped;
    if (escaped === 34 || escaped === BACKSLASH) i++;
    bytes[out++] = bytes[i]!;
  }
  return out;
}

/** Fills the engine's block with rows of one width: regular ones through the engine, the others record by record. */
export class RowFiller {
  readonly irregularities: Irregularities = new Irregularities();
  /** Whether every field so far was quoted, in a file that quotes by habit. */
  quotesAll: boolean;
  readonly #job: Job;
  readonly #layout: Layout;
  readonly #engine: Engine;
  readonly #scanner: RecordScanner;
  #paddingLeft = FREE_PADDING;

  constructor(layout: Layout, engine: Engine, job: Job) {
    this.#job = job;
    this.#layout = layout;
    this.#engine = engine;
    this.#scanner = new RecordScanner(layout.dialect, job);
    this.quotesAll = layout.quotesAll;
  }

  /** Takes up to `maxRows` rows that end by `limit`, and gives their number. */
  fill(cursor: Cursor, limit: number, final: boolean, maxRows: number): number {
    const engine = this.#engine;
    const { bytes } = engine;
    let rows = 0;
    while (rows < maxRows && cursor.offset < limit) {
      const scanned = engine.scanRows(cursor, limit, rows, maxRows);
      if (scanned > rows) {
        this.irregularities.settleEmptyLines();
        if (this.quotesAll) this.#checkQuotes(rows, scanned);
        rows = scanned;
        if (rows === maxRows || cursor.offset >= limit) break;
      }
      const { line } = cursor;
      if (!this.#scanner.scan(bytes, cursor, limit, final)) break;
      if (this.#isRow(line)) this.#store(rows++, line);
    }
    return rows;
  }

  #checkQuotes(from: number, to: number, count = this.#layout.required): void {
    const { cells } = this.#engine;
    const width = this.#layout.names.length;
    for (let row = from; row < to; row++) {
      for (let column = 0; column < count; column++)
        if (cells[2 * (row * width + column)]! >= 0) this.quotesAll = false;
    }
  }

  #isRow(line: number): boolean {
    const { bounds, count } = this.#scanner;
    if (count === 0) return false;
    const { quotesAll, required } = this.#layout;
    if (required === 1) return true;
    let blank = true;
    for (let i = 0; blank && i < 2 * count; i += 2) {
      blank = startOf(bounds[i]!) === bounds[i + 1] && (bounds[i]! >= 0 || quotesAll);
    }
    if (blank && count === 1) this.irregularities.addEmptyLine(line);
    else this.irregularities.settleEmptyLines();
    if (blank && count > 1) this.irregularities.blank.add(line);
    return !blank;
  }

  #store(row: number, line: number): void {
    const { bounds, count, stray } = this.#scanner;
    const { names, required, dialect } = this.#layout;
    const { cells, lines } = this.#engine;
    const width = names.length;
    for (let i = 2 * width; i < 2 * count; i += 2) if (startOf(bounds[i]!) !== bounds[i + 1]) throw this.#surplus(line);
    const first = 2 * width * row;
    const present = 2 * Math.min(count, width);
    for (let i = 0; i < present; i++) cells[first + i] = bounds[i]!;
    if (count < width) {
      cells.fill(0, first + present, first + 2 * width);
      this.#paddingLeft += PADDING_PER_FIELD * count - (width - count);
      if (this.#paddingLeft < 0)
        throw this.#job.error(`The rows are far shorter than the header's ${width} fields. Check delimiter.`, line);
    }
    for (let i = first; dialect.backslash && i < first + present; i += 2) {
      if (cells[i]! < 0) cells[i + 1] = withoutBackslashes(this.#engine.bytes, ~cells[i]!, cells[i + 1]!);
    }
    lines[row] = line;
    if (count < required) this.irregularities.short.add(line);
    if (stray) this.irregularities.stray.add(line);
    if (this.quotesAll) this.#checkQuotes(row, row + 1, Math.min(count, required));
  }

  #surplus(line: number): Error {
    const { names, dialect, head, dataStart } = this.#layout;
    const other = this.#job.options.names ? "names" : head.header === undefined ? "the first row" : "the header";
    const table = this.irregularities.blank.count > 0 ? ", or pass table if the file has several" : "";
    const skip = line === dataStart.line ? ", or pass skip if the table starts here" : table;
    const advice = `Quote fields that contain ${quoted(dialect.delimiter)}${skip}.`;
    return this.#job.error(
      `${counted(this.#scanner.count, "field")}, but ${other} has ${names.length}. ${advice}`,
      line,
    );
  }
}
