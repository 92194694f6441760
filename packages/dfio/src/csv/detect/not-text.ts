import { isUtf8 } from "#platform";
import { startsWith } from "../../source/origin.ts";
import type { Job } from "../job.ts";

const UTF_32 = "text in UTF-32, an encoding that can't be read. Save it as UTF-8";
const COMPRESSED = "data, which readCsv unpacks and parseCsv does not";
/** For messages only. `parseCsv` does not consult the list of formats, or each of them would be in its bundle. */
const SIGNATURES = [
  ["\x1f\x8b", `gzip ${COMPRESSED}`],
  ["PK\x03\x04", "a workbook or another zip archive. Use readExcel or readData"],
  ["PAR1\x15", "a Parquet file. Use readParquet"],
  ["ARROW1\0", "an Arrow file. Use readArrow"],
  ["SQLite format 3\0", "an SQLite database. Use readSqlite"],
  ["\xd0\xcf\x11\xe0", "an old Office file. Use readExcel for a workbook"],
  ["\xff\xfe\0\0", UTF_32],
  ["\0\0\xfe\xff", UTF_32],
  ["%PDF-", "a PDF document"],
  ["\x89PNG", "an image"],
  ["\xff\xd8\xff", "an image"],
  ["\x28\xb5\x2f\xfd", `Zstandard ${COMPRESSED}`],
  ["\xfd7zXZ", `xz ${COMPRESSED}`],
] as const;

/** Refuses input whose first bytes name another format. */
export function refuseOtherFormats(head: Uint8Array, job: Job): void {
  const text = String.fromCharCode(...head.subarray(0, 64));
  const what =
    SIGNATURES.find(([signature]) => startsWith(head, signature))?.[1] ??
    (/^BZh\d1AY&SY/.test(text) ? `bzip2 ${COMPRESSED}` : undefined) ??
    (/^(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html[\s>]|\?xml )/i.test(text) ? "a web page or XML" : undefined);
  if (what) throw job.error(what === UTF_32 ? `This is ${what}.` : `This is not delimited text, but ${what}.`, 1);
}

/** A tar archive of text is nearly all text, but its headers would become names and rows. */
export function refuseTar(head: Uint8Array, job: Job): void {
  if (startsWith(head.subarray(256), "\0ustar"))
    throw job.error("This is not delimited text, but a tar archive. Unpack it, and read one file or the folder.", 1);
}

/** Refuses input that has, outside quotes, more control bytes than text with a few stray ones would. */
export function refuseBinary(sample: Uint8Array, job: Job): void {
  refuseTar(sample, job);
  const quote = (job.options.quote || '"').charCodeAt(0);
  let [zeros, controls, inQuotes] = [0, 0, false];
  for (const byte of sample) {
    if (byte === quote) inQuotes = !inQuotes;
    if (byte >= 27 || (byte >= 9 && byte <= 13)) continue;
    controls++;
    if (byte === 0 && !inQuotes) zeros++;
  }
  const crowded = 25 * controls > sample.length;
  if ((zeros > 1 && 4 * zeros > sample.length) || (crowded && ((zeros > 0 && controls > 2) || !isUtf8(sample)))) {
    throw job.error(
      'This is binary data, not delimited text. If it is text, pass its encoding, such as "utf-16le".',
      1,
    );
  }
}

/** Refuses JSON, which has commas and quotes enough to pass for a table. */
export function refuseJson(sample: Uint8Array, job: Job): void {
  if (
    job.options.delimiter === undefined &&
    /^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(String.fromCharCode(...sample.subarray(0, 256)))
  ) {
    throw job.error("This is not delimited text, but JSON. Use readJson, or pass delimiter.", 1);
  }
}
