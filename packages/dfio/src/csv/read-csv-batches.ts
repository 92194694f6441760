import type { DataFrame } from "@ogive/data-frame";
import { checkInteger } from "@ogive/numeric/internal";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { openSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import { withLines } from "./broken-input.ts";
import { Job } from "./job.ts";
import { checkCsvReadOptions, type CsvReadOptions } from "./options.ts";
import { RowSource } from "./scan/row-source.ts";
import { Batches } from "./table/batches.ts";

export interface CsvBatchOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
> extends CsvReadOptions<S, T> {
  /** The rows of a batch; the last may have fewer. Default 65,536, or fewer for a wide table. */
  batchSize?: number;
}

async function* batchesOf(source: Source, options: CsvBatchOptions): AsyncGenerator<DataFrame> {
  const input = await openSource(source, options);
  try {
    const job = new Job(options, input);
    const rowSource = new RowSource(job);
    let batches: Batches | undefined;
    const framesAfter = function* (chunk: Uint8Array, final: boolean): Generator<DataFrame> {
      const rows = batches?.full ? undefined : rowSource.add(chunk, final);
      if (rows) batches ??= new Batches(rows, options.batchSize, job);
      for (const frame of (final ? batches?.last() : batches?.ready()) ?? []) {
        yield frame;
        options.signal?.throwIfAborted();
      }
    };
    for await (const chunk of withLines(input.chunks(), rowSource)) {
      yield* framesAfter(chunk, false);
      if (batches?.full) break;
    }
    yield* framesAfter(new Uint8Array(0), true);
  } finally {
    await input.close();
  }
}

/**
 * Reads delimited text as a sequence of frames, in memory that does not grow with the input. The first batch fixes the
 * types; a later value that doesn't fit is a `ParseError`, which `types` avoids.
 *
 * @example
 * let rows = 0;
 * for await (const batch of readCsvBatches(new Blob(["x\n1\n2\n3\n"]), { batchSize: 2 })) rows += batch.nrow;
 * rows; // => 3
 */
export function readCsvBatches<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: CsvBatchOptions<S, T> = {},
): AsyncGenerator<FrameOf<S, T>, void> {
  checkCsvReadOptions(options, "readCsvBatches", ["batchSize"]);
  if (options.batchSize !== undefined) checkInteger(options.batchSize, "batchSize", { min: 1 });
  return batchesOf(source, options) as AsyncGenerator<FrameOf<S, T>, void>;
}
