import { concatBytes } from "../../source/origin.ts";
import type { Job } from "../job.ts";
import { countLines, CR, LF, pastBreak } from "../scan/dialect.ts";
import { hasContent, TextRecordReader } from "../scan/text-rows.ts";
import { chosenTable } from "./chosen-table.ts";
import { detectDialect, RECORDS_SAMPLED } from "./detect-dialect.ts";
import { findLayout, type Layout } from "./layout.ts";
import { refuseBinary, refuseJson } from "./not-text.ts";

const FIRST_SAMPLE_BYTES = 1 << 16;
/** A sample grows until it has this many records, or two and is this long. */
const ENOUGH_RECORDS = 12;
const ENOUGH_BYTES = 1 << 22;
const LONGEST_SAMPLE = 1 << 28;
const LONGEST_WITH_TABLES = 1 << 30;
/** Each sample is read from its start, so few are tried. The fifth holds a field just past the default limit. */
const GROWTH = 6;

export interface Opened {
  layout: Layout;
  /** All the bytes so far, to which the layout's offsets refer. */
  bytes: Uint8Array;
  /** Whether they are all of the table, but not of the input. */
  isPart: boolean;
}

/** The end of the line that starts at `offset`. */
function lineEnd(bytes: Uint8Array, offset: number): number {
  while (offset < bytes.length && bytes[offset] !== LF && bytes[offset] !== CR) offset++;
  return offset;
}

/** Excel's `sep=;` line. In quotes it could be a name, which `header: true` says it is. */
function separatorLine(bytes: Uint8Array, { options }: Job): RegExpExecArray | undefined {
  const match = /^"?sep=([^\r\n])"?[,;\t]*(?:\r*\n|\r|$)/i.exec(String.fromCharCode(...bytes.subarray(0, 64)));
  return match && !(options.header && match[0].startsWith('"')) ? match : undefined;
}

/** Gathers the first bytes of a file until they show its layout. Samples have fixed lengths, whatever the chunks. */
export class Opening {
  readonly #job: Job;
  #pieces: Uint8Array[] = [];
  #length = 0;
  #line = 1;
  #sampleBytes = FIRST_SAMPLE_BYTES;
  /** The delimiter of a `sep=` line that lay above the chosen table. */
  #declared: string | undefined;

  constructor(job: Job) {
    this.#job = job;
  }

  /** The line that the last byte so far is on. */
  get lastLine(): number {
    return this.#pieces.reduce((line, piece) => line + countLines(piece), this.#line);
  }

  /** Takes more bytes, and gives the layout as soon as it is known, which with `final` it is. */
  add(piece: Uint8Array, final: boolean): Opened | undefined {
    this.#pieces.push(final ? piece : piece.slice());
    this.#length += piece.length;
    const isChosen = this.#job.options.table !== undefined;
    if (isChosen && this.#length > LONGEST_WITH_TABLES)
      throw this.#job.error("The option table holds the input in memory, and this is too long. Pass skip and limit.");
    if (!final && (isChosen || this.#length <= this.#sampleBytes)) return undefined;
    let bytes = this.#pastSkipped(this.#pieces.length === 1 ? this.#pieces[0]! : concatBytes(this.#pieces), final);
    if (isChosen) bytes = this.#chosenPart(bytes);
    this.#pieces = [bytes];
    this.#length = bytes.length;
    for (
      ;
      final || bytes.length > this.#sampleBytes;
      this.#sampleBytes = Math.min(GROWTH * this.#sampleBytes, LONGEST_SAMPLE)
    ) {
      const opened = this.#examine(bytes, bytes.length <= this.#sampleBytes);
      if (opened) return opened;
    }
    return undefined;
  }

  /** Drops the lines that `skip` covers. */
  #pastSkipped(bytes: Uint8Array, final: boolean): Uint8Array {
    const { skip = 0 } = this.#job.options;
    let offset = 0;
    while (offset < bytes.length && this.#line <= skip) {
      offset = lineEnd(bytes, offset);
      const next = offset < bytes.length ? pastBreak(bytes, offset, bytes.length, final) : undefined;
      if (next === undefined) break;
      offset = next;
      this.#line++;
    }
    return bytes.subarray(offset);
  }

  #chosenPart(input: Uint8Array): Uint8Array {
    const job = this.#job.again();
    const declaration = separatorLine(input, job);
    const bytes = input.subarray(declaration?.[0].length);
    const [line, sample] = [this.#line + (declaration ? 1 : 0), bytes.subarray(0, FIRST_SAMPLE_BYTES)];
    this.#declared = declaration?.[1];
    const reader = new TextRecordReader(sample, sample.length === bytes.length, job);
    const part = chosenTable(bytes, line, detectDialect(sample, reader, line, this.#declared, job).dialect, job);
    this.#line = part.line;
    return bytes.subarray(part.offset, part.end);
  }

  #examine(bytes: Uint8Array, whole: boolean): Opened | undefined {
    const declaration = separatorLine(bytes, this.#job);
    const start = declaration?.[0].length ?? 0;
    const sample = bytes.subarray(start, this.#sampleBytes);
    refuseBinary(sample.subarray(0, FIRST_SAMPLE_BYTES), this.#job);
    refuseJson(sample, this.#job);

    // A sample that proves too short must leave no warnings behind.
    const trial = this.#job.again();
    const reader = new TextRecordReader(sample, whole, trial);
    const declared = declaration?.[1] ?? this.#declared;
    const detected = detectDialect(sample, reader, this.#line + (declaration ? 1 : 0), declared, trial);
    const count = detected.records.filter(hasContent).length;
    const enough =
      count >= (sample.length < ENOUGH_BYTES - start ? ENOUGH_RECORDS : 2) ||
      detected.records.length === RECORDS_SAMPLED;
    if (!enough && !whole && !detected.fault && this.#sampleBytes < LONGEST_SAMPLE) return undefined;

    const layout = findLayout(detected, trial);
    if (layout) {
      trial.moveWarningsTo(this.#job);
      const isPart = layout.end !== undefined || this.#job.options.table !== undefined;
      return { layout, bytes: bytes.subarray(start).subarray(0, layout.end), isPart };
    }
    if (detected.fault) throw detected.fault;
    const { skip } = this.#job.options;
    throw this.#job.error(
      skip ? `Nothing is left after the ${skip} lines of skip.` : "The input is empty: it has no table.",
      1,
    );
  }
}
