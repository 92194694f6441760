import crc32 from "crc-32";
import type { Encoding } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { ensure, partOf, viewOf, type Spend } from "../binary/damage.ts";
import type { Unpack } from "../binary/zstd.ts";

/** An unpacked page of either version. The levels are empty in a column that has none. */
export interface Page {
  isDictionary: boolean;
  /** The number of values, nulls included. */
  count: number;
  encoding: Encoding;
  repetitions: Uint8Array;
  definitions: Uint8Array;
  values: Uint8Array;
}

/** The highest repetition and definition levels of a leaf column. */
export interface MaxLevels {
  repetition: number;
  definition: number;
}

/** The pages of a column chunk, each checked and unpacked when it is asked for. */
export function* pagesOf(chunk: Uint8Array, levels: MaxLevels, unpack: Unpack, spend: Spend): Generator<Page> {
  const reader = { view: viewOf(chunk), offset: 0 };
  const unpacked = (bytes: Uint8Array, length: number): Uint8Array => {
    spend(length);
    const page = length === 0 ? bytes.subarray(0, 0) : unpack(bytes, length);
    ensure(page.length === length, "a page is not as long as it declares");
    return page;
  };
  while (reader.offset < chunk.length) {
    const header = parquetHeader(reader);
    const stored = partOf(chunk, reader.offset, header.compressed_page_size);
    reader.offset += stored.length;
    ensure(header.crc === undefined || header.crc === crc32.buf(stored), "a page fails its checksum");
    if (header.type === "INDEX_PAGE") continue;
    const { dictionary_page_header: dictionary, data_page_header: first, data_page_header_v2: second } = header;
    const { num_values: count = -1, encoding = "PLAIN" } = dictionary ?? first ?? second ?? {};
    ensure(count >= 0, "a page has no header");

    let body: Uint8Array = second ? stored : unpacked(stored, header.uncompressed_page_size);
    const cut = (length: number): Uint8Array => {
      const part = partOf(body, 0, length);
      body = body.subarray(length);
      return part;
    };
    const cutLevels = (max: number, length: number | undefined, encoding: Encoding | undefined): Uint8Array => {
      if (length !== undefined || dictionary || max === 0) return cut(length ?? 0);
      ensure(encoding === "RLE", `levels have the obsolete encoding ${encoding}`);
      return cut(viewOf(cut(4)).getInt32(0, true));
    };
    const repetitions = cutLevels(
      levels.repetition,
      second?.repetition_levels_byte_length,
      first?.repetition_level_encoding,
    );
    const definitions = cutLevels(
      levels.definition,
      second?.definition_levels_byte_length,
      first?.definition_level_encoding,
    );
    if (second?.is_compressed)
      body = unpacked(body, header.uncompressed_page_size - repetitions.length - definitions.length);
    yield { isDictionary: dictionary !== undefined, count, encoding, repetitions, definitions, values: body };
  }
}
