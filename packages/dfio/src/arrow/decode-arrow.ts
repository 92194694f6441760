import { lengthOf, makeTable, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { warn } from "@ogive/numeric/internal";
import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  type Table as ArrowTable,
} from "@uwdata/flechette";
import { ensure, reportingDamage, unpackingBudget, type Spend } from "../binary/damage.ts";
import { finishColumn } from "../binary/finish-column.ts";
import { unpackLz4Frame } from "../binary/lz4.ts";
import type { Doubt } from "../binary/numbers.ts";
import { NOTES_KEY, readNotes } from "../binary/stored-notes.ts";
import { loadZstd, type Unpack } from "../binary/zstd.ts";
import { ParseError, placed } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import type { AnyBatch } from "./flat-values.ts";
import { readColumn } from "./read-column.ts";
import { verifyMessages } from "./verify-messages.ts";

export async function decodeArrow(input: ByteSource, options: ReadOptions): Promise<Table> {
  const place = { source: input.name };
  const bytes = await input.readAll();
  if (startsWith(bytes, "FEA1"))
    throw new ParseError("This is Feather version 1. Save it as version 2, which is Arrow.", place);
  if (bytes.length === 0) throw new ParseError("The Arrow file is empty.", place);
  const spend = unpackingBudget(options, place);
  const { isClosed, usesZstd } = reportingDamage("Arrow", place, () => verifyMessages(bytes, spend));
  if (!isClosed)
    warn(options, "no-end-mark", placed(place, "The Arrow stream has no end mark, so it may be cut short."));

  const unpackZstd = usesZstd ? await loadZstd() : undefined;
  const arrow = reportingDamage("Arrow", place, () => parse(bytes, unpackZstd, spend));
  const { fields, metadata } = arrow.schema;
  const notes = readNotes(metadata?.get(NOTES_KEY), options, place);
  const { limit = Infinity } = options;

  const columns: NamedVector[] = [];
  for (const column of planColumns(
    fields.map(({ name }) => name),
    options,
    place,
  )) {
    const field = fields[column.index]!;
    const { data, length } = arrow.getChildAt(column.index);
    const decode = (doubt: Doubt) =>
      reportingDamage("Arrow", place, () => {
        const batches = firstBatches(data, limit);
        const vector = readColumn(batches, field, doubt);
        ensure(length === arrow.numRows && lengthOf(vector) >= Math.min(length, limit), "its columns differ in length");
        return vector;
      });
    columns.push(await finishColumn(decode, column, notes.columns.get(field.name), options, place));
  }
  const nrow = fields.length > 0 ? arrow.numRows : (notes.rows ?? 0);
  return makeTable(columns, { nrow: Math.min(nrow, limit), title: notes.title });
}

function firstBatches(batches: readonly AnyBatch[], limit: number): AnyBatch[] {
  let rows = 0;
  return batches.filter((batch, i) => (rows += batch.length) - batch.length < limit || i === 0);
}

/** The library's codecs are global, so ours stand in only for the length of one synchronous call. */
function parse(bytes: Uint8Array, unpackZstd: Unpack | undefined, spend: Spend): ArrowTable {
  const codecs = [
    [CompressionType.LZ4_FRAME, unpackLz4Frame],
    [CompressionType.ZSTD, unpackZstd],
  ] as const;
  const earlier = codecs.map(([id]) => getCompressionCodec(id));
  try {
    for (const [id, unpack] of codecs) {
      const decode = (packed: Uint8Array, length = -1): Uint8Array => {
        spend(length);
        const buffer = length === 0 ? new Uint8Array(0) : unpack!(packed, length);
        ensure(buffer.length === length, "a buffer is not as long as it declares");
        return buffer;
      };
      setCompressionCodec(id, { decode, encode: (plain) => plain });
    }
    return tableFromIPC(bytes, { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true });
  } finally {
    codecs.forEach(([id], i) => setCompressionCodec(id, earlier[i]!));
  }
}
