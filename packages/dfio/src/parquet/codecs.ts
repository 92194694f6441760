import { compressors } from "hyparquet-compressors";
import type { CompressionCodec } from "hyparquet";
import { crc32 } from "../binary/crc32.ts";
import { ensure, viewOf } from "../binary/damage.ts";
import { unpackLz4Block } from "../binary/lz4.ts";
import { loadZstd, type Unpack } from "../binary/zstd.ts";
import { ParseError, type Place } from "../parse-error.ts";

/** The function that unpacks a column chunk's pages. */
export async function loadCodec(codec: CompressionCodec, place: Place): Promise<Unpack> {
  if (codec === "UNCOMPRESSED") return (page) => page;
  if (codec === "ZSTD") return loadZstd();
  if (codec === "LZ4_RAW") return unpackLz4Block;
  if (codec === "SNAPPY") return unpackSnappy;
  if (codec === "GZIP") return unpackGzip;
  const unpack = compressors[codec];
  if (unpack) return unpack;
  throw new ParseError(`The Parquet file is packed with ${codec ?? "an unknown codec"}, which can't be read.`, place);
}

/** The decoder writes as much as the data says, so that must be what the page says too. */
function unpackSnappy(packed: Uint8Array, length: number): Uint8Array {
  let declared = 0;
  for (let at = 0; at === 0 || packed[at - 1]! & 0x80; at++) declared += (packed[at]! & 0x7f) * 0x80 ** at;
  ensure(declared === length, "a page is not as long as it declares");
  return compressors.SNAPPY!(packed, length);
}

/** The decoder ignores the checksum. The last one covers as many final bytes as the length beside it says. */
function unpackGzip(packed: Uint8Array, length: number): Uint8Array {
  const page = compressors.GZIP!(packed, length);
  const trailer = viewOf(packed.subarray(-8));
  const covered = page.subarray(page.length - trailer.getUint32(4, true));
  ensure(crc32(covered) === trailer.getInt32(0, true), "a page fails its checksum");
  return page;
}
