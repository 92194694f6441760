import type { DataFrame } from "@ogive/data-frame";
import { showValue } from "@ogive/numeric/internal";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { asBytes, piecesOf } from "../source/origin.ts";
import { Job, type Tuning } from "./job.ts";
import { checkCsvReadOptions, type CsvReadOptions } from "./options.ts";
import { readTable } from "./table/read-table.ts";

/** Reads bytes that are all at hand. */
export function parseCsvBytes(bytes: Uint8Array, options: CsvReadOptions, tuning?: Tuning): DataFrame {
  const passes = readTable(new Job(options, { size: bytes.length }, tuning));
  let reported = 0;
  for (let step = passes.next(); ; step = passes.next()) {
    if (step.done) return step.value;
    let bytesRead = 0;
    for (const piece of piecesOf(bytes)) {
      options.signal?.throwIfAborted();
      bytesRead += piece.length;
      if (bytesRead > reported) options.onProgress?.({ bytesRead: (reported = bytesRead), totalBytes: bytes.length });
      if (!step.value.add(piece)) break;
    }
    step.value.end();
  }
}

/**
 * Reads delimited text from a string or from bytes, at once. It detects all that `readCsv` does, but does not unpack
 * gzip.
 *
 * @example
 * parseCsv("item;price\ntea;1,5\ncake;2,25\n"); // => { item: ["tea", "cake"], price: [1.5, 2.25] }
 */
export function parseCsv<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  input: string | ArrayBuffer | ArrayBufferView,
  options: CsvReadOptions<S, T> = {},
): FrameOf<S, T> {
  checkCsvReadOptions(options, "parseCsv");
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : asBytes(input);
  if (!bytes)
    throw new TypeError(`parseCsv takes text or bytes, not ${showValue(input)}. For other sources, use readCsv.`);
  return parseCsvBytes(bytes, typeof input === "string" ? { ...options, encoding: "utf-8" } : options) as FrameOf<S, T>;
}
