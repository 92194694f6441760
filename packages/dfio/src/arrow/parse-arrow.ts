import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type DataType,
  type Field,
  type Table as ArrowTable,
} from "@uwdata/flechette";
import { ensure, viewOf, type Spend } from "../binary/damage.ts";
import { unpackLz4Frame } from "../binary/lz4.ts";
import type { Unpack } from "../binary/zstd.ts";
import { concatBytes } from "../source/origin.ts";
import type { Findings } from "./verify-messages.ts";

const HEAD_BYTES = 8;

/** A file's dictionaries may follow its batches, as those of Polars do, but the library needs them first. */
function withDictionariesFirst(bytes: Uint8Array, { dictionaries, batches }: Findings): Uint8Array {
  if (!dictionaries.some(({ start }) => start > (batches[0]?.start ?? Infinity))) return bytes;
  const copies = dictionaries.map(({ start, end }) => bytes.subarray(start, end));
  const moved = concatBytes([bytes.subarray(0, HEAD_BYTES), ...copies, bytes]);
  const shift = moved.length - bytes.length;
  const relist = (listedAt: number, start: number) => viewOf(moved).setBigInt64(shift + listedAt, BigInt(start), true);
  for (const { listedAt, start } of batches) relist(listedAt, shift + start);
  let next = HEAD_BYTES;
  for (const { listedAt, start, end } of dictionaries) {
    relist(listedAt, next);
    next += end - start;
  }
  return moved;
}

function fieldAt(fields: readonly Field[], [index, ...rest]: number[]): Field {
  const field = fields[index!]!;
  return rest.length === 0 ? field : fieldAt((field.type as { children: Field[] }).children, rest);
}

/** Parses verified bytes, which it may change. The library takes 128-bit integers for bytes of that width. */
export function parseArrow(
  bytes: Uint8Array,
  findings: Findings,
  unpackZstd: Unpack | undefined,
  spend: Spend,
): ArrowTable {
  for (const { typeByte, widthBytes } of findings.wideIntegers) {
    typeByte[0] = Type.FixedSizeBinary;
    widthBytes[0] = 16;
  }
  const table = parseWithCodecs(withDictionariesFirst(bytes, findings), unpackZstd, spend);
  for (const { path, signed } of findings.wideIntegers)
    fieldAt(table.schema.fields, path).type = { typeId: Type.Int, bitWidth: 128, signed } as unknown as DataType;
  return table;
}

/** The library's codecs are global, so ours stand in only for the length of one synchronous call. */
function parseWithCodecs(bytes: Uint8Array, unpackZstd: Unpack | undefined, spend: Spend): ArrowTable {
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
