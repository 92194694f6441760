import { decodeUtf8 } from "../../encoding/utf8.ts";
import type { Row } from "../../shape/row.ts";
import type { Job } from "../job.ts";
import { startOf, type Cursor, type Dialect } from "./dialect.ts";
import { RecordScanner } from "./record-scanner.ts";

/** A record as strings. Only the top and the bottom of a file are read this way, to find the table's shape. */
export interface TextRecord extends Cursor {
  readonly texts: readonly string[];
  readonly quoted: readonly boolean[];
  readonly stray: boolean;
  /** Where the next record starts. */
  readonly next: Cursor;
}

export interface TextRecords {
  records: TextRecord[];
  /** What stopped the scan, if something did. */
  fault: unknown;
}

/** Gives the text between two offsets. Most files allow one string for all cells, which is much the quicker. */
function slicerOf(bytes: Uint8Array): (start: number, end: number) => string {
  const whole = decodeUtf8(bytes);
  if (whole.length === bytes.length) return (start, end) => whole.slice(start, end);
  const ascii = decodeUtf8(bytes.map((byte) => Math.min(byte, 0x7f)));
  return (start, end) => {
    const text = ascii.slice(start, end);
    return text.includes("\x7f") ? decodeUtf8(bytes.subarray(start, end)) : text;
  };
}

/** Text without the escapes of its quotes. In pieces, since one `replace` needs heap for every match at once. */
function unescaped(text: string, quote: string, backslash: boolean): string {
  const pieces: string[] = [];
  let parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length - 1; at++) {
    const isBackslash = backslash && text[at] === "\\";
    if (!(isBackslash || text[at] === quote) || !(text[at + 1] === quote || (isBackslash && text[at + 1] === "\\")))
      continue;
    parts.push(text.slice(start, at));
    start = ++at;
    if (parts.length < 4096) continue;
    pieces.push(parts.join(""));
    parts = [];
  }
  return pieces.join("") + parts.join("") + text.slice(start);
}

/** Reads records as strings from one stretch of bytes, under any dialect. */
export class TextRecordReader {
  readonly #bytes: Uint8Array;
  readonly #final: boolean;
  readonly #job: Job;
  readonly #slice: (start: number, end: number) => string;

  constructor(bytes: Uint8Array, final: boolean, job: Job) {
    this.#bytes = bytes;
    this.#final = final;
    this.#job = job;
    this.#slice = slicerOf(bytes);
  }

  /** Up to `most` records, the first on `line`. Comments and leading blank rows are left out. */
  read(dialect: Dialect, line: number, most: number): TextRecords {
    const scanner = new RecordScanner(dialect, this.#job);
    const records: TextRecord[] = [];
    const cursor = { offset: 0, line };
    try {
      while (records.length < most && cursor.offset < this.#bytes.length) {
        const { offset, line } = cursor;
        if (!scanner.scan(this.#bytes, cursor, this.#bytes.length, this.#final)) break;
        const record = { offset, line, ...this.#fields(scanner, dialect), next: { ...cursor } };
        if (records.length > 0 ? scanner.count > 0 : hasContent(record)) records.push(record);
      }
    } catch (fault) {
      return { records, fault };
    }
    return { records, fault: undefined };
  }

  #fields(
    { bounds, count, stray }: RecordScanner,
    { quote, backslash }: Dialect,
  ): Pick<TextRecord, "texts" | "quoted" | "stray"> {
    const texts: string[] = [];
    const quoted: boolean[] = [];
    for (let i = 0; i < 2 * count; i += 2) {
      let text = this.#slice(startOf(bounds[i]!), bounds[i + 1]!);
      if (bounds[i]! >= 0) text = text.trim();
      else if (backslash || text.includes(quote)) text = unescaped(text, quote, backslash);
      texts.push(text);
      quoted.push(bounds[i]! < 0);
    }
    return { texts, quoted, stray };
  }
}

/** A record as the shape detection sees it. Quotes that the file uses as a habit guard nothing. */
export function rowOf({ texts, quoted }: TextRecord, habitualQuotes: boolean): Row {
  const cells = texts.map((text, i) => (text === "" && (habitualQuotes || !quoted[i]) ? null : text));
  return habitualQuotes ? { cells } : { cells, guarded: quoted };
}

export function hasContent({ texts, quoted }: TextRecord): boolean {
  return texts.some((text) => text !== "") || quoted.includes(true);
}
