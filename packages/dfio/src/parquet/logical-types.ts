import {
  booleanVector,
  fromValues,
  valuesOf,
  withMicroseconds,
  MS_PER_DAY,
  type CodeStorage,
  type Vector,
} from "@ogive/data-frame/internal";
import type { SchemaElement } from "hyparquet";
import { byteArrays, uuidVector, type ByteStrings } from "../binary/byte-strings.ts";
import { ensure, viewOf } from "../binary/damage.ts";
import { decimalVector, fixedDecimalVector, signedInteger, splitEvery } from "../binary/decimals.ts";
import {
  clockVector,
  dateVector,
  doubtFineTimes,
  integerVector,
  realVector,
  timestampVector,
  timeVector,
  type Doubt,
} from "../binary/numbers.ts";
import { utf8Vector } from "../binary/utf8-vector.ts";
import { jsonTextVector } from "../json/json-text.ts";
import { concatBytes } from "../source/origin.ts";
import { widthOf, type PageValues } from "./page-values.ts";

const SECOND_DIGITS: Record<string, number> = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const JULIAN_DAY_OF_1970 = 2_440_588;

/** What a column means, from its logical type or else from the older converted type ("LogicalTypes"). */
function meaningOf({ logical_type: logical, converted_type: converted, scale }: SchemaElement) {
  const [oldKind, oldUnit] = converted?.split("_") ?? [];
  return {
    kind: (logical?.type ?? oldKind) as string | undefined,
    digits: SECOND_DIGITS[(logical && "unit" in logical ? logical.unit : oldUnit) ?? ""] ?? 3,
    scale: logical?.type === "DECIMAL" ? logical.scale : (scale ?? 0),
    signed: logical?.type === "INTEGER" ? logical.isSigned : oldKind !== "UINT",
  };
}

/** The stored values of a leaf column as what they mean. Bytes with no stated meaning are text if `guessText`, and they look it. */
export function logicalVector(pool: PageValues[], element: SchemaElement, guessText: boolean, doubt: Doubt): Vector {
  const { type } = element;
  if (type === "BYTE_ARRAY") return stringsVector(pool as ByteStrings[], element, guessText, doubt);
  const { kind, digits, scale, signed } = meaningOf(element);
  const bytes = concatBytes(pool as Uint8Array[]);
  const width = widthOf(element);
  if (kind === "DECIMAL") {
    const order = type === "FIXED_LEN_BYTE_ARRAY" ? "big" : "little";
    return fixedDecimalVector(bytes, width, order, scale, doubt);
  }
  if (type === "BOOLEAN") return booleanVector(bytes);
  if (type === "FLOAT" || type === "DOUBLE" || (kind === "FLOAT16" && width === 2)) return realVector(bytes, width * 8);
  if (type === "INT96") return int96Vector(bytes, doubt);
  if (type === "FIXED_LEN_BYTE_ARRAY") {
    const values = splitEvery(bytes, width);
    if (kind === "UUID") return uuidVector(values);
    return fromValues(values.map(kind === "INTERVAL" ? readInterval : (value): unknown => value.slice()), "object");
  }
  if (kind === "TIME") return clockVector(bytes, width * 8, digits);
  if (kind !== "DATE" && kind !== "TIMESTAMP") return integerVector(bytes, width * 8, signed);
  ensure(type === (kind === "DATE" ? "INT32" : "INT64"), `a ${kind} is stored as ${type}`);
  return kind === "DATE" ? dateVector(bytes, doubt) : timestampVector(bytes, digits, doubt);
}

function stringsVector(parts: ByteStrings[], element: SchemaElement, guessText: boolean, doubt: Doubt): Vector {
  const { kind, scale } = meaningOf(element);
  if (kind === "STRING" || kind === "UTF8" || kind === "ENUM") return utf8Vector(parts);
  if (kind === "JSON") return jsonTextVector(valuesOf(utf8Vector(parts)) as string[]);
  if (kind === "DECIMAL")
    return decimalVector(
      byteArrays(parts).map((value) => signedInteger(value, "big")),
      scale,
      doubt,
    );
  if (kind === undefined && guessText) {
    try {
      const text = utf8Vector(parts);
      if (!(text.storage as CodeStorage).dictionary.toArray().some((value) => /[^\P{Cc}\t\n\r]/u.test(value)))
        return text;
    } catch {
      // Not UTF-8, so the values are bytes.
    }
  }
  return fromValues(byteArrays(parts), "object");
}

/** The timestamps of Impala, Hive and Spark: nanoseconds since midnight, then a Julian day. */
function int96Vector(bytes: Uint8Array, doubt: Doubt): Vector {
  const view = viewOf(bytes);
  let inexact = false;
  const times = new Float64Array(bytes.length / 12).map((_, i) => {
    const nanoseconds = view.getInt32(12 * i + 4, true) * 2 ** 32 + view.getUint32(12 * i, true);
    inexact ||= nanoseconds % 1000 !== 0;
    const day = view.getInt32(12 * i + 8, true) - JULIAN_DAY_OF_1970;
    const milliseconds = Math.floor(nanoseconds / 1e6);
    return withMicroseconds(day * MS_PER_DAY + milliseconds, Math.floor((nanoseconds - milliseconds * 1e6) / 1000));
  });
  if (inexact) doubtFineTimes(doubt);
  return timeVector(times, "datetime", doubt);
}

function readInterval(bytes: Uint8Array): unknown {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => viewOf(bytes).getUint32(at, true));
  return { months, days, milliseconds };
}
