import crc32 from "crc-32";
import type { CompressionCodec } from "hyparquet";
import { ensure, viewOf } from "../binary/damage.ts";
import { unpackLz4Block } from "../binary/lz4.ts";
import { loadZstd, type Unpack } from "../binary/zstd.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { unpackSnappy } from "./snappy.ts";

/** The function that unpacks a column chunk's pages. */
export async function loadCodec(codec: CompressionCodec, place: Place): Promise<Unpack> {
  if (codec === "UNCOMPRESSED") return (page) => page;
  if (codec === "ZSTD") return loadZstd();
  if (codec === "LZ4_RAW") return unpackLz4Block;
  if (codec === "SNAPPY") return unpackSnappy;
  const unpack = (await import("hyparquet-compressors")).compressors[codec];
  if (unpack && codec === "GZIP") return (packed, length) => checkedGzip(packed, unpack(packed, length));
  if (unpack) return unpack;
  throw new ParseError(`The Parquet file is packed with ${codec ?? "an unknown codec"}, which can't be read.`, place);
}

/** The decoder ignores the checksum. The last one covers as many final bytes as the length beside it says. */
function checkedGzip(packed: Uint8Array, page: Uint8Array): Uint8Array {
  const trailer = viewOf(packed.subarray(-8));
  const covered = page.subarray(page.length - trailer.getUint32(4, true));
  ensure(crc32.buf(covered) === trailer.getInt32(0, true), "a page fails its checksum");
  return page;
}
