import {
  MS_PER_DAY,
  numbersOf,
  toVector,
  type Table,
  timeOfDate,
  timeToMicroseconds,
  valueReader,
  type Vector,
} from "@ogive/data-frame/internal";

// Rows are sent in the RowBinary format: ClickHouse reads a float from text only to within a few last digits.

const ROWS_PER_CHUNK = 4096;

/** A ClickHouse type, and how one value is written as it. */
export interface Encoding {
  readonly name: string;
  /** Undefined for text. */
  readonly size?: number;
  write?(view: DataView, at: number, value: unknown): void;
}

const whole = (name: string): Encoding => ({
  name,
  size: 8,
  write: (view, at, value) => view.setBigInt64(at, BigInt(value instanceof Date ? +value : (value as number)), true),
});

const microseconds = (name: string): Encoding => ({
  name,
  size: 8,
  write: (view, at, value) => view.setBigInt64(at, timeToMicroseconds(timeOfDate(value as Date)), true),
});

const MILLISECONDS: Encoding = {
  name: "Float64",
  size: 8,
  write: (view, at, value) => view.setFloat64(at, timeOfDate(value as Date), true),
};

/** Times that the server's own types cannot all hold are kept as milliseconds. */
function timeEncoding(vector: Vector, modern: boolean): Encoding {
  const [first, last] = modern ? [-2_208_988_800_000, 10_413_705_600_000] : [MS_PER_DAY, 4_291_660_800_000];
  const unit = vector.type === "date" ? MS_PER_DAY : modern ? 1 : 1000;
  const times = numbersOf(vector);
  const inRange = !times.some((time) => time < first || time > last);
  if (times.some((time) => Math.abs(time % 1) > 0))
    return modern && inRange ? microseconds("DateTime64(6, 'UTC')") : MILLISECONDS;
  if (!inRange || times.some((time) => time % unit > 0)) return whole("Int64");
  if (unit === 1) return whole("DateTime64(3, 'UTC')");
  if (unit === MS_PER_DAY && !modern)
    return { name: "Date", size: 2, write: (view, at, value) => view.setUint16(at, Number(value) / unit, true) };
  const name = modern ? "Date32" : "DateTime('UTC')";
  return { name, size: 4, write: (view, at, value) => view.setUint32(at, Number(value) / unit, true) };
}

export function encodingOf(vector: Vector, modern: boolean): Encoding {
  switch (vector.type) {
    case "float64":
      return { name: "Float64", size: 8, write: (view, at, value) => view.setFloat64(at, value as number, true) };
    case "float32":
      return { name: "Float32", size: 4, write: (view, at, value) => view.setFloat32(at, value as number, true) };
    case "integer":
    case "bigint":
      return whole("Int64");
    case "boolean":
      return { name: modern ? "Bool" : "UInt8", size: 1, write: (view, at, value) => view.setUint8(at, Number(value)) };
    case "date":
    case "datetime":
      return timeEncoding(vector, modern);
    default:
      return { name: "String" };
  }
}

/** The rows, each of nullable columns and then its number from 1. */
export function* encodeRows({ columns, nrow }: Table, encodings: readonly Encoding[]): Generator<Uint8Array> {
  const readers = Array.from(columns.values(), toVector).map(valueReader);
  const encoder = new TextEncoder();
  let bytes = new Uint8Array(1 << 16);
  let view = new DataView(bytes.buffer);
  let at = 0;
  const reserve = (size: number) => {
    if (at + size <= bytes.length) return;
    const larger = new Uint8Array(2 * (at + size));
    larger.set(bytes);
    view = new DataView((bytes = larger).buffer);
  };
  const writeText = (text: string) => {
    const encoded = encoder.encode(text);
    reserve(5 + encoded.length);
    let length = encoded.length;
    for (; length >= 128; length >>>= 7) bytes[at++] = (length & 127) | 128;
    bytes[at++] = length;
    bytes.set(encoded, at);
    at += encoded.length;
  };
  for (let row = 0; row < nrow; row++) {
    encodings.forEach(({ size = 0, write }, i) => {
      const value = readers[i]!(row);
      reserve(1 + size);
      bytes[at++] = Number(value === null);
      if (value === null) return;
      if (write) write(view, at, value);
      else writeText(value as string);
      at += size;
    });
    reserve(8);
    view.setBigInt64(at, BigInt(row + 1), true);
    at += 8;
    if ((row + 1) % ROWS_PER_CHUNK > 0 && row + 1 < nrow) continue;
    yield bytes.slice(0, at);
    at = 0;
  }
}
