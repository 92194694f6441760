import { tableOf, type Table } from "@ogive/data-frame/internal";
import { refuseOtherFormats, refuseTar } from "../csv/detect/not-text.ts";
import { Job } from "../csv/job.ts";
import { checkCsvReadOptions } from "../csv/options.ts";
import { feederOf } from "../csv/read-csv.ts";
import type { Feed, Pass } from "../csv/table/pass.ts";
import { readTable } from "../csv/table/read-table.ts";
import { Utf8Converter } from "../encoding/utf8-converter.ts";
import { DEFAULT_LIMITS } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { LineSplitter } from "./line-splitter.ts";
import { fieldsOf, type FixedWidthReadOptions } from "./options.ts";

const HEAD_BYTES = 512;
/** Stands for a missing value where the caller has replaced the usual words. No text has this character. */
const NO_VALUE = "\uffff";

/** A pass of the CSV reader that takes the input's own bytes. */
function splitting(pass: Pass, converter: Utf8Converter, splitter: LineSplitter, job: Job): Parameters<Feed>[0] {
  const { maxFieldBytes = DEFAULT_LIMITS.maxFieldBytes } = job.options;
  let mark = converter.markLength;
  const add = (chunk: Uint8Array, final: boolean): boolean => {
    const lines = splitter.add(converter.convert(chunk.subarray(mark), final), final && !converter.fault);
    mark = Math.max(0, mark - chunk.length);
    if (!pass.add(lines)) return false;
    if (converter.fault) throw job.error(converter.fault, pass.lastLine);
    if (splitter.heldBytes <= maxFieldBytes) return true;
    throw job.error(`A line is longer than ${maxFieldBytes} bytes. Raise maxFieldBytes to read it.`, pass.lastLine);
  };
  return {
    add: (chunk) => add(chunk, false),
    end() {
      if (!pass.full) add(new Uint8Array(0), true);
      pass.end();
    },
    get lastLine() {
      return pass.lastLine;
    },
  };
}

/** Splits each line into fields, and leaves the header, the footer and the types to the CSV reader. */
export async function decodeFixedWidth(input: ByteSource, given: FixedWidthReadOptions): Promise<Table> {
  const { widths, positions, encoding, ...options } = given;
  checkCsvReadOptions({ ...options, encoding }, "readFixedWidth");
  const fields = fieldsOf(given);
  const head = (await input.peek(HEAD_BYTES)).slice();
  const blank = options.missing === undefined ? "N/A" : NO_VALUE;
  if (options.missing !== undefined) options.missing = [options.missing, NO_VALUE].flat();
  // The caller gave the columns, so an empty one at either edge stays.
  if (!options.schema) options.columns ??= fields.spans.map((_, i) => i);
  // Such files seldom have a header, and a guess could cost the first record.
  if (options.names && options.headerRows === undefined) options.header ??= false;
  const job = new Job({ ...options, delimiter: "\t", quote: '"', encoding: "utf-8", escapeFormulas: false }, input);
  refuseOtherFormats(head, job);
  refuseTar(head, job);
  const [feed, passes] = [feederOf(input), readTable(job)];
  for (let step = passes.next(), isFirst = true; ; step = passes.next(), isFirst = false) {
    if (step.done) return tableOf(step.value);
    const splitter = new LineSplitter(fields, options.skip ?? 0, options.comment ?? "", blank);
    await feed(splitting(step.value, new Utf8Converter(head, encoding, input.charset), splitter, job));
    if (!isFirst || splitter.longLine === undefined) continue;
    const message = `The line goes on past the ${fields.end} characters of widths, and the rest was left out.`;
    job.warn("long-lines", `${message} Check widths, or give positions to choose some fields.`, splitter.longLine);
  }
}
