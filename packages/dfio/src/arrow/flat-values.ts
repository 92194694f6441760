import { booleanVector, fromValues, valuesOf, type Vector } from "@ogive/data-frame/internal";
import { DateUnit, Type, type Batch, type Field } from "@uwdata/flechette";
import { byteArrays, joinStrings, uuidVector, type ByteStrings } from "../binary/byte-strings.ts";
import { ensure, partOf, viewOf } from "../binary/damage.ts";
import { fixedDecimalVector, splitEvery, wideIntegerVector } from "../binary/decimals.ts";
import {
  clockVector,
  dateVector,
  flagsOf,
  integerVector,
  realVector,
  timestampVector,
  type Doubt,
} from "../binary/numbers.ts";
import { utf8Vector } from "../binary/utf8-vector.ts";
import { jsonTextVector } from "../json/json-text.ts";
import { asBytes, concatBytes } from "../source/origin.ts";
import { DURATION_UNITS, EXTENSION_KEY } from "./field-meaning.ts";

export type AnyBatch = Batch<unknown>;

/** A view holds a string of up to this many bytes itself, and otherwise points at it. */
const INLINE_BYTES = 12;

export function isNull(batch: AnyBatch, row: number): boolean {
  return batch.nullCount > 0 && !batch.isValid(row);
}

/** A copy of the fixed-width values of every batch. What lies under a null is arbitrary, so it is cleared. */
export function fixedValues(batches: readonly AnyBatch[], width: number): Uint8Array {
  ensure(width > 0, "a type has no width");
  const values = concatBytes(batches.map((batch) => partOf(asBytes(batch.values)!, 0, batch.length * width)));
  let start = 0;
  for (const batch of batches) {
    for (let row = 0; batch.nullCount > 0 && row < batch.length; row++) {
      if (!batch.isValid(row)) values.fill(0, start + row * width, start + (row + 1) * width);
    }
    start += batch.length * width;
  }
  return values;
}

/** Where each row of a batch of strings or lists begins, and then where the last ends. */
export function offsetsOf({ offsets, length }: AnyBatch): Int32Array | Float64Array {
  if (length === 0) return new Int32Array(1);
  ensure(offsets && offsets.length > length, "a list of offsets is cut short");
  return offsets instanceof Int32Array
    ? offsets.subarray(0, length + 1)
    : Float64Array.from(offsets.subarray(0, length + 1), Number);
}

function offsetStrings(batch: AnyBatch): ByteStrings {
  const offsets = offsetsOf(batch);
  return { bytes: asBytes(batch.values)!, starts: offsets.subarray(0, -1), ends: offsets.subarray(1) };
}

function viewStrings(batch: AnyBatch): ByteStrings {
  const views = fixedValues([batch], 16);
  const words = viewOf(views);
  const { data } = batch as AnyBatch & { data: Uint8Array[] };
  return joinStrings(
    Array.from({ length: batch.length }, (_, row) => {
      const word = (index: number) => words.getInt32(16 * row + 4 * index, true);
      return word(0) <= INLINE_BYTES ? partOf(views, 16 * row + 4, word(0)) : partOf(data[word(2)]!, word(3), word(0));
    }),
  );
}

/** The values of a column that has no children, with something harmless for each null; undefined for another type. */
export function flatValues(batches: readonly AnyBatch[], { type, metadata }: Field, doubt: Doubt): Vector | undefined {
  const extension = metadata?.get(EXTENSION_KEY);
  const bits = (count: number) => fixedValues(batches, count / 8);
  switch (type.typeId) {
    case Type.Bool:
      return booleanVector(concatBytes(batches.map(({ values, length }) => flagsOf(asBytes(values)!, length))));
    case Type.Int:
      if ((type.bitWidth as number) === 128) return wideIntegerVector(splitEvery(bits(128), 16), type.signed);
      ensure([8, 16, 32, 64].includes(type.bitWidth), "an integer has an unknown width");
      return integerVector(bits(type.bitWidth), type.bitWidth, type.signed);
    case Type.Float:
      return realVector(bits(16 << type.precision), 16 << type.precision);
    case Type.Decimal:
      return fixedDecimalVector(bits(type.bitWidth), type.bitWidth / 8, "little", type.scale, doubt);
    case Type.Date: {
      if (type.unit === DateUnit.DAY) return dateVector(bits(32), doubt);
      return fromValues(valuesOf(timestampVector(bits(64), 3, doubt)));
    }
    case Type.Timestamp:
      return timestampVector(bits(64), 3 * type.unit, doubt);
    case Type.Time:
      return clockVector(bits(type.bitWidth), type.bitWidth, 3 * type.unit);
    case Type.Duration:
      return { ...integerVector(bits(64), 64, true), unit: DURATION_UNITS[type.unit] };
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View: {
      const text = utf8Vector(batches.map(type.typeId === Type.Utf8View ? viewStrings : offsetStrings));
      return extension === "arrow.json" ? jsonTextVector(valuesOf(text) as string[]) : text;
    }
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
      return fromValues(
        byteArrays(batches.map(type.typeId === Type.BinaryView ? viewStrings : offsetStrings)),
        "object",
      );
    case Type.FixedSizeBinary: {
      const values = splitEvery(bits(type.stride * 8), type.stride);
      return extension === "arrow.uuid"
        ? uuidVector(values)
        : fromValues(
            values.map((value) => value.slice()),
            "object",
          );
    }
    default:
      return undefined;
  }
}
