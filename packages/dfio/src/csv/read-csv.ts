import type { DataFrame } from "@ogive/data-frame";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import { withLines } from "./broken-input.ts";
import { Job, type Tuning } from "./job.ts";
import { checkCsvReadOptions, type CsvReadOptions } from "./options.ts";
import type { Feed, Pass } from "./table/pass.ts";
import { readTable } from "./table/read-table.ts";
import { feedWithHelpers } from "./threads/shared-pass.ts";

/** Feeds each pass from the start of the input. A stream can't go back, so its bytes are kept. */
export function feederOf(input: ByteSource): Feed {
  const kept: Uint8Array[] = [];
  let started = false;
  return async (pass) => {
    if (started && !input.repeatable) kept.every((chunk) => pass.add(chunk));
    else {
      if (started) input.rewind();
      started = true;
      for await (const chunk of withLines(input.chunks(), pass)) {
        if (!input.repeatable) kept.push(chunk.slice());
        if (!pass.add(chunk)) break;
      }
    }
    pass.end();
  };
}

/** Reads an open source, under options that have been checked. */
export async function readCsvFrom(input: ByteSource, options: CsvReadOptions, tuning?: Tuning): Promise<DataFrame> {
  const feed = feederOf(input);
  const job = new Job(options, input, tuning);
  let passes = readTable(job);
  // If a helper fails, the read starts again on this thread alone.
  if (!(await feedWithHelpers(passes.next().value as Pass, feed, input, job))) passes = readTable(job);
  for (let step = passes.next(); ; step = passes.next()) {
    if (step.done) return step.value;
    await feed(step.value);
  }
}

/**
 * Reads delimited text from a path, a URL, a `Blob`, bytes or a stream, gzipped or not. The delimiter, the
 * header and each column's type are detected; whatever is left out or guessed with doubt goes to `onWarning`.
 *
 * @example
 * const file = new Blob(["car,mpg\nMazda RX4,21\nValiant,18.1\n"]);
 * await readCsv(file, { schema: { mpg: "float64" } }); // => { mpg: [21, 18.1] }
 */
export async function readCsv<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: CsvReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  checkCsvReadOptions(options, "readCsv");
  return withSource(source, options, (input) => readCsvFrom(input, options)) as Promise<FrameOf<S, T>>;
}
