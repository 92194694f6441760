import {
  inLists,
  isCompoundType,
  vectorsOf,
  type ListStorage,
  MS_PER_DAY,
  numbersOf,
  take,
  valuesOf,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { indexRange } from "@ogive/numeric/internal";
import { holdsBytes, objectTexts } from "../binary/object-values.ts";
import { NOTES_KEY, writeNotes } from "../binary/stored-notes.ts";
import { timestampUnitOf } from "../binary/timestamps.ts";

type SchemaElement = ParquetWriter["schema"][number];

const CODECS = { snappy: "SNAPPY", gzip: "GZIP", none: "UNCOMPRESSED" } as const;
const ROWS_PER_GROUP = 2 ** 17;

/** How a column is declared, and how its values are handed to the writer. */
interface Layout {
  element: Omit<SchemaElement, "name">;
  /** The elements under a group, depth first. */
  descendants?: SchemaElement[];
  values(part: Vector): unknown[];
}

function numbersAs(convert: (value: number) => unknown): Layout["values"] {
  return (part) => Array.from(numbersOf(part), (value) => (Number.isNaN(value) ? null : convert(value)));
}

function elementsOf(name: string, { element, descendants = [] }: Layout): SchemaElement[] {
  return [{ name, repetition_type: "OPTIONAL", ...element }, ...descendants];
}

function holdsMinusZero(value: unknown): boolean {
  return Object.is(value, -0) || (Array.isArray(value) && value.some(holdsMinusZero));
}

function layoutOf(vector: Vector, name: string): Layout {
  const plain = (element: Layout["element"]): Layout => ({ element, values: valuesOf });
  switch (vector.type) {
    case "float64":
      return plain({ type: "DOUBLE" });
    case "float32":
      return plain({ type: "FLOAT" });
    case "boolean":
      return plain({ type: "BOOLEAN" });
    case "bigint":
      return plain({ type: "INT64" });
    case "integer":
      return vector.storage.layout === "int32"
        ? plain({ type: "INT32" })
        : { element: { type: "INT64" }, values: numbersAs(BigInt) };
    case "string":
    case "categorical":
      return plain({ type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } });
    case "date":
      return {
        element: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
        values: numbersAs((time) => time / MS_PER_DAY),
      };
    case "datetime": {
      const { isFine, count } = timestampUnitOf(vector);
      const unit = isFine ? "MICROS" : "MILLIS";
      return {
        element: {
          type: "INT64",
          converted_type: `TIMESTAMP_${unit}`,
          logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit },
        },
        values: numbersAs(count),
      };
    }
    case "list": {
      const items = layoutOf((vector.storage as ListStorage).items, name);
      return {
        element: { num_children: 1, converted_type: "LIST", logical_type: { type: "LIST" } },
        descendants: [{ name: "list", repetition_type: "REPEATED", num_children: 1 }, ...elementsOf("element", items)],
        values: ({ storage }) => inLists(storage as ListStorage, items.values((storage as ListStorage).items)),
      };
    }
    case "object": {
      if (holdsBytes(vector)) return plain({ type: "BYTE_ARRAY" });
      const encoder = new TextEncoder();
      return {
        element: { type: "BYTE_ARRAY", logical_type: { type: "JSON" } },
        values: (part) => objectTexts(part, name).map((text) => (text === null ? null : encoder.encode(text))),
      };
    }
  }
}

/** A Parquet file, a row group at a time. */
export async function* encodeParquet(
  table: Table,
  compression: "snappy" | "gzip" | "none",
): AsyncGenerator<Uint8Array> {
  const columns = Array.from(vectorsOf(table), ([name, vector]) => ({ name, vector, ...layoutOf(vector, name) }));
  const output = new ByteWriter();
  const writer = new ParquetWriter({
    writer: output,
    schema: [
      { name: "schema", num_children: columns.length },
      ...columns.flatMap((column) => elementsOf(column.name, column)),
    ],
    codec: CODECS[compression],
    compressors: compression === "gzip" ? { GZIP: (await import("fflate")).gzipSync } : {},
    kvMetadata: [{ key: NOTES_KEY, value: writeNotes(table) }],
    createdBy: "ogive",
  });
  for (let start = 0; start < table.nrow; start += ROWS_PER_GROUP) {
    const rows = indexRange(start, Math.min(start + ROWS_PER_GROUP, table.nrow));
    const columnData = columns.map(({ name, vector, values }) => {
      const data = values(take(vector, rows, false));
      // The writer's dictionaries take -0 for 0.
      const encoding = holdsMinusZero(data) ? ("PLAIN" as const) : undefined;
      return { name, data, encoding, statistics: !isCompoundType(vector.type) };
    });
    await writer.write({ columnData, rowGroupSize: ROWS_PER_GROUP });
    yield output.getBytes();
    output.index = 0;
  }
  // Older readers know JSON only by its converted type. Had the writer seen that sooner, it would have encoded the
  // values itself, and rounded big integers.
  for (const element of writer.schema) if (element.logical_type?.type === "JSON") element.converted_type = "JSON";
  await writer.finish();
  yield output.getBytes();
}
