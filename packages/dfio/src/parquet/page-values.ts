import type { Encoding, SchemaElement } from "hyparquet";
import { alpDecode } from "hyparquet/src/alp.js";
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from "hyparquet/src/delta.js";
import { joinStrings, type ByteStrings } from "../binary/byte-strings.ts";
import { ensure, partOf, viewOf } from "../binary/damage.ts";
import { flagsOf } from "../binary/numbers.ts";
import { asBytes } from "../source/origin.ts";
import { readHybridRuns } from "./hybrid-runs.ts";
import { readDeltaInt32 } from "./delta-int32.ts";

/** The values of one page, without its nulls: strings for BYTE_ARRAY, and otherwise fixed-width values end to end. */
export type PageValues = Uint8Array | ByteStrings;

const WIDTHS = { BOOLEAN: 1, INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };

/** The bytes that a value takes once decoded. A boolean takes one. */
export function widthOf({ type, type_length }: SchemaElement): number {
  const width = type === "FIXED_LEN_BYTE_ARRAY" ? type_length : WIDTHS[type as keyof typeof WIDTHS];
  ensure(width !== undefined && width > 0, "a column has no type");
  return width;
}

export function readPageValues(
  bytes: Uint8Array,
  encoding: Encoding,
  count: number,
  element: SchemaElement,
): PageValues {
  const { type } = element;
  const reader = { view: viewOf(bytes), offset: 0 };
  if (count === 0) return type === "BYTE_ARRAY" ? joinStrings([]) : new Uint8Array(0);
  if (type === "BOOLEAN") return readBooleans(bytes, encoding, count);
  if (encoding === "PLAIN") {
    return type === "BYTE_ARRAY" ? readPlainStrings(bytes, count) : partOf(bytes, 0, count * widthOf(element));
  }
  if (encoding === "BYTE_STREAM_SPLIT") return interleave(partOf(bytes, 0, count * widthOf(element)), count);
  if (encoding === "DELTA_BINARY_PACKED" && type === "INT32") return asBytes(readDeltaInt32(bytes, count))!;
  if (encoding === "DELTA_BINARY_PACKED" && type === "INT64") {
    const values = new BigInt64Array(count);
    deltaBinaryUnpack(reader, count, values);
    return asBytes(values)!;
  }
  if (encoding === "DELTA_BYTE_ARRAY" || encoding === "DELTA_LENGTH_BYTE_ARRAY") {
    const arrays: Uint8Array[] = [];
    (encoding === "DELTA_BYTE_ARRAY" ? deltaByteArray : deltaLengthByteArray)(reader, count, arrays);
    ensure(reader.offset <= bytes.length, "a page is cut short");
    const strings = joinStrings(arrays);
    return type === "BYTE_ARRAY" ? strings : partOf(strings.bytes, 0, count * widthOf(element));
  }
  ensure(encoding === "ALP" && (type === "FLOAT" || type === "DOUBLE"), `${type} values have the encoding ${encoding}`);
  return asBytes(alpDecode(reader, count, type))!;
}

function readBooleans(bytes: Uint8Array, encoding: Encoding, count: number): Uint8Array {
  if (encoding === "PLAIN") return flagsOf(bytes, count);
  const flags = new Int32Array(count);
  ensure(encoding === "RLE" && readHybridRuns(bytes.subarray(4), 1, flags) <= 1, "booleans are malformed");
  return new Uint8Array(flags);
}

function readPlainStrings(bytes: Uint8Array, count: number): ByteStrings {
  ensure(count * 4 <= bytes.length, "a page is cut short");
  const view = viewOf(bytes);
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, at = 0; i < count; i++) {
    starts[i] = at + 4;
    ends[i] = at += 4 + view.getInt32(at, true);
  }
  return { bytes, starts, ends };
}

/** Joins one stream for each byte of a value. */
function interleave(streams: Uint8Array, count: number): Uint8Array {
  const values = new Uint8Array(streams.length);
  const width = streams.length / count;
  for (let byte = 0; byte < width; byte++) {
    for (let i = 0; i < count; i++) values[i * width + byte] = streams[byte * count + i]!;
  }
  return values;
}
