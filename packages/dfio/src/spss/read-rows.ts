import { warn } from "@ogive/numeric/internal";
import { ensure, reportingDamage, unpackingBudget } from "../binary/damage.ts";
import { chunksFrom } from "../fixed-rows/parse-head.ts";
import { RowSplitter, type CellReader } from "../fixed-rows/row-splitter.ts";
import { placed } from "../parse-error.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { Turns } from "../source/turns.ts";
import { Expander } from "./bytecode.ts";
import type { NumberLayout } from "./cell-readers.ts";
import { COMPRESSION, ELEMENT_BYTES } from "./formats.ts";
import type { Records } from "./read-records.ts";
import { unpackBlocks } from "./zlib-blocks.ts";

/** The fewest bytes of the file that an element is expected to take, by compression. */
const LEAST_ELEMENT_BYTES = [ELEMENT_BYTES, 1, 1 / 8];

/** Hands the data to the readers, and gives the number of rows that they have. */
export async function readRows(
  input: ByteSource,
  records: Records & NumberLayout,
  readers: readonly CellReader[],
  options: ReadOptions,
): Promise<number> {
  const { compression, rowBytes, rows: declared } = records;
  if (rowBytes === 0) return 0;
  const place = { source: input.name };
  const { limit = Infinity } = options;
  const wanted = Math.min(declared ?? Infinity, limit);
  const leastRowBytes = (rowBytes / ELEMENT_BYTES) * LEAST_ELEMENT_BYTES[compression]!;
  const credible = declared ? Math.ceil((input.size ?? 0) / leastRowBytes) : 0;
  const spend = unpackingBudget(options, place);
  const splitter = new RowSplitter(readers, { rowBytes, wanted, credible }, spend);
  const expander =
    compression === COMPRESSION.none
      ? undefined
      : new Expander(records.bias, records.systemMissing, records.littleEndian);
  const chunks =
    compression === COMPRESSION.zlib
      ? unpackBlocks(await input.randomAccess(), records, spend, place)
      : chunksFrom(input, records.dataStart);
  const turns = new Turns(options.signal);
  for await (const chunk of chunks) {
    reportingDamage("SPSS", place, () => {
      for (const piece of expander?.expand(chunk) ?? [chunk]) splitter.add(piece);
    });
    if (splitter.count >= limit) return wanted;
    await turns.giveWay();
  }
  const isWhole = declared ? splitter.count >= declared : !splitter.isInRow && !expander?.isInGroup;
  reportingDamage("SPSS", place, () => ensure(isWhole, `it ends after ${splitter.count} whole rows`));
  if (declared && splitter.count > declared) {
    const doubt = `The file declares ${declared} rows but holds ${splitter.count}. The rest were left out.`;
    warn(options, "extra-rows", placed(place, doubt));
  }
  return Math.min(splitter.count, wanted);
}
