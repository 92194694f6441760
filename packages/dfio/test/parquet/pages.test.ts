import { crc32, gzipSync } from "node:zlib";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { serializeTCompactProtocol } from "hyparquet-writer/src/thrift.js";
import { expect, test } from "vitest";
import { loadCodec } from "../../src/parquet/codecs.ts";
import { pagesOf } from "../../src/parquet/pages.ts";

const values = Uint8Array.of(1, 0, 0, 0);

/** A chunk of one data page, whose header has the field numbers of parquet.thrift. */
function firstPage(stored: Uint8Array, checksum: number): Uint8Array {
  const writer = new ByteWriter();
  serializeTCompactProtocol(writer, {
    field_1: 0,
    field_2: 4,
    field_3: 4,
    field_4: checksum | 0,
    field_5: { field_1: 1, field_2: 0, field_3: 3, field_4: 3 },
  });
  writer.appendBytes(stored);
  const [page] = pagesOf(
    writer.getBytes(),
    { repetition: 0, definition: 0 },
    (bytes) => bytes,
    () => {},
  );
  return page!.values;
}

test("a page's checksum is checked", () => {
  expect(firstPage(values, crc32(values))).toEqual(values);
  expect(() => firstPage(Uint8Array.of(2, 0, 0, 0), crc32(values))).toThrow("fails its checksum");
});

test("a gzip page may have several members, and its checksum is checked", async () => {
  const unpack = await loadCodec("GZIP", {});
  const packed = new Uint8Array([...gzipSync("abc"), ...gzipSync("de", { level: 0 })]);
  expect(new TextDecoder().decode(unpack(packed, 5))).toBe("abcde");
  packed[packed.length - 9]!++;
  expect(() => unpack(packed, 5)).toThrow("fails its checksum");
});
