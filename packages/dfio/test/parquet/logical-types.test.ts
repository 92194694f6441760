import { valuesOf } from "@ogive/data-frame/internal";
import type { SchemaElement } from "hyparquet";
import { expect, test } from "vitest";
import { joinStrings } from "../../src/binary/byte-strings.ts";
import { logicalVector } from "../../src/parquet/logical-types.ts";
import type { PageValues } from "../../src/parquet/page-values.ts";

// DuckDB writes none of these, so the bytes follow the specification.
function valuesFrom(page: PageValues, element: Omit<SchemaElement, "name">): unknown[] {
  return valuesOf(logicalVector([page], { name: "x", ...element }, true, () => {}));
}

test("INT96 is nanoseconds into a Julian day", () => {
  const bytes = Buffer.alloc(12);
  bytes.writeBigInt64LE(3_600_001_000_000n);
  bytes.writeInt32LE(2_451_545, 8);
  expect(valuesFrom(bytes, { type: "INT96" })).toEqual([new Date("2000-01-01T01:00:00.001Z")]);
});

test("FLOAT16 has normal, subnormal and infinite values", () => {
  const halves = new Uint8Array(Uint16Array.of(0x3c00, 0xc100, 0x0001, 0x7bff, 0xfc00, 0x7e00).buffer);
  const element = { type: "FIXED_LEN_BYTE_ARRAY", type_length: 2, logical_type: { type: "FLOAT16" } } as const;
  expect(valuesFrom(halves, element)).toEqual([1, -2.5, 2 ** -24, 65504, -Infinity, null]);
});

test("a decimal may be bytes of any length, with only the older annotation", () => {
  const strings = joinStrings([Uint8Array.of(0xff), Uint8Array.of(0x00, 0x80), Uint8Array.of(0xfe, 0x0c)]);
  expect(valuesFrom(strings, { type: "BYTE_ARRAY", converted_type: "DECIMAL", scale: 2 })).toEqual([-0.01, 1.28, -5]);
});

test("bytes with no annotation are text when they are UTF-8 with no control character", () => {
  expect(valuesFrom(joinStrings([Uint8Array.of(1)]), { type: "BYTE_ARRAY" })).toEqual([Uint8Array.of(1)]);
  expect(valuesFrom(joinStrings([Uint8Array.of(0xc3, 0xa9)]), { type: "BYTE_ARRAY" })).toEqual(["é"]);
});
