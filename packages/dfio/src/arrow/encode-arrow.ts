import {
  lengthOf,
  levelsOf,
  MS_PER_DAY,
  numbersOf,
  take,
  validityOf,
  valuesOf,
  vectorsOf,
  type ListStorage,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import * as arrow from "@uwdata/flechette";
import { indexRange } from "@ogive/numeric/internal";
import { joinStrings } from "../binary/byte-strings.ts";
import { holdsBytes, objectTexts } from "../binary/object-values.ts";
import { NOTES_KEY, writeNotes } from "../binary/stored-notes.ts";
import type { AnyBatch } from "./flat-values.ts";
import { timestampUnitOf } from "../binary/timestamps.ts";

/** Few enough that a batch of text stays within its 32-bit offsets. */
const ROWS_PER_BATCH = 2 ** 16;

/** How a column is declared, and how a batch of its rows is laid out. */
interface Layout {
  type: arrow.DataType;
  buffers(part: Vector): Pick<ConstructorParameters<typeof arrow.Batch>[0], "values" | "offsets" | "children">;
  dictionary?: arrow.Column<unknown>;
}

function packBits(flags: Uint8Array): Uint8Array {
  const bits = new Uint8Array(Math.ceil(flags.length / 8));
  for (let i = 0; i < flags.length; i++) bits[i >> 3]! |= flags[i]! << (i & 7);
  return bits;
}

/** The buffers of strings or of bytes. */
function stringBuffers(values: readonly unknown[]): ReturnType<Layout["buffers"]> {
  const encoder = new TextEncoder();
  const encoded = new Map<unknown, Uint8Array>();
  const { bytes, offsets } = joinStrings(
    values.map((value) => {
      if (value instanceof Uint8Array) return value;
      if (!encoded.has(value)) encoded.set(value, encoder.encode((value as string | null) ?? ""));
      return encoded.get(value)!;
    }),
  );
  return { values: bytes, offsets };
}

const storedValues = <A>({ storage }: Vector) => (storage as { values: unknown }).values as A;

const asStored: Layout["buffers"] = (part) => ({ values: storedValues<Float64Array>(part) });

function asInt64(convert: (value: number) => bigint): Layout["buffers"] {
  return (part) => ({ values: BigInt64Array.from(numbersOf(part), (value) => convert(value || 0)) });
}

function layoutOf(vector: Vector, name: string): Layout {
  switch (vector.type) {
    case "float64":
      return { type: arrow.float64(), buffers: asStored };
    case "float32":
      return { type: arrow.float32(), buffers: asStored };
    case "bigint":
      return { type: arrow.int64(), buffers: asStored };
    case "integer":
      return vector.storage.layout === "int32"
        ? { type: arrow.int32(), buffers: asStored }
        : { type: arrow.int64(), buffers: asInt64(BigInt) };
    case "boolean":
      return { type: arrow.bool(), buffers: (part) => ({ values: packBits(storedValues(part)) }) };
    case "date":
      return {
        type: arrow.dateDay(),
        buffers: (part) => ({ values: Int32Array.from(numbersOf(part), (time) => time / MS_PER_DAY) }),
      };
    case "datetime": {
      const { isFine, count } = timestampUnitOf(vector);
      const unit = isFine ? arrow.TimeUnit.MICROSECOND : arrow.TimeUnit.MILLISECOND;
      return { type: arrow.timestamp(unit, "UTC"), buffers: asInt64(count) };
    }
    case "string":
      return { type: arrow.utf8(), buffers: (part) => stringBuffers(valuesOf(part)) };
    case "categorical": {
      const [levels, text] = [levelsOf(vector)!, arrow.utf8()];
      const entries = new arrow.Batch({
        length: levels.length,
        nullCount: 0,
        type: text,
        validity: new Uint8Array(0),
        ...stringBuffers(levels),
      });
      return {
        type: arrow.dictionary(text, arrow.int32(), vector.ordered ?? false),
        buffers: (part) => ({ values: storedValues<Int32Array>(part).map((code) => Math.max(code, 0)) }),
        dictionary: new arrow.Column([entries]),
      };
    }
    case "list": {
      const layout = layoutOf((vector.storage as ListStorage).items, name);
      return {
        type: arrow.list(arrow.field("item", layout.type)),
        buffers: ({ storage }) => {
          const { offsets, items } = storage as ListStorage;
          return { offsets, children: [batchOf(items, layout)] };
        },
      };
    }
    case "object":
      if (holdsBytes(vector)) return { type: arrow.binary(), buffers: (part) => stringBuffers(valuesOf(part)) };
      // Arrow has an extension type for JSON, but Polars can't open a file that uses it. The notes tell instead.
      return { type: arrow.utf8(), buffers: (part) => stringBuffers(objectTexts(part, name)) };
  }
}

function batchOf(part: Vector, { type, buffers, dictionary }: Layout): AnyBatch {
  const valid = validityOf(part.storage);
  const length = lengthOf(part);
  const nullCount = valid ? length - valid.reduce((present, flag) => present + flag, 0) : 0;
  const validity = packBits(valid ?? new Uint8Array(0));
  return Object.assign(new arrow.Batch({ length, nullCount, type, validity, ...buffers(part) }), { dictionary });
}

/** An Arrow IPC file or stream. Even a frame with no rows has a batch, which carries its levels. */
export function encodeArrow(table: Table, format: "file" | "stream"): Uint8Array {
  const starts = Array.from({ length: Math.ceil(table.nrow / ROWS_PER_BATCH) || 1 }, (_, i) => i * ROWS_PER_BATCH);
  const rows = starts.map((start) => indexRange(start, Math.min(start + ROWS_PER_BATCH, table.nrow)));
  const fields: arrow.Field[] = [];
  const columns = Array.from(vectorsOf(table), ([name, vector]) => {
    const layout = layoutOf(vector, name);
    fields.push(arrow.field(name, layout.type));
    return new arrow.Column(rows.map((range) => batchOf(take(vector, range, false), layout)));
  });
  const metadata = new Map([[NOTES_KEY, writeNotes(table)]]);
  const schema = { version: arrow.Version.V5, endianness: arrow.Endianness.Little, fields, metadata };
  return arrow.tableToIPC(new arrow.Table(schema, columns), { format })!;
}
