import type { DataFrame } from "@ogive/data-frame";
import { checkChoice } from "@ogive/numeric/internal";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import { startsWith } from "../source/origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";

/** The options of {@link writeParquet}. */
export interface ParquetWriteOptions extends WriteOptions {
  /** How the pages are packed. Default `"snappy"`. */
  compression?: "snappy" | "gzip" | "none";
}

export const parquetFormat: FormatDescriptor<"parquet", ReadOptions, ParquetWriteOptions> = {
  name: "parquet",
  extensions: [".parquet", ".parq", ".pq"],
  // The fifth byte tells it from a column named PAR1.
  sniff: (head) => (startsWith(head, "PAR1\x15") ? "certain" : undefined),
  options: { read: {}, write: { compression: true } },
  loadReader: async () => (await import("./decode-parquet.ts")).decodeParquet,
  async loadWriter() {
    const { encodeParquet } = await import("./encode-parquet.ts");
    return (table, { compression = "snappy" }) =>
      encodeParquet(table, checkChoice(compression, ["snappy", "gzip", "none"], "compression"));
  },
};

/**
 * Reads a Parquet file. Only the columns and row groups that `columns`, `schema` and `limit` need are read.
 * 64-bit integers are `integer` when they all fit, decimals are numbers, and lists, structs and maps are `object`.
 *
 * @example
 * await writeParquet(dataFrame({ id: [1, 2], kg: [61.5, null] }), "people.parquet");
 * await readParquet("people.parquet", { columns: ["kg"] }); // => { kg: [61.5, null] }
 */
export async function readParquet<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: ReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(parquetFormat, source, options, "readParquet");
}

/**
 * Writes a Parquet file that keeps the frame's types, levels, units, labels and title.
 *
 * @example
 * await writeParquet(dataFrame({ kg: column([61.5], { unit: "kg" }) }), "mass.parquet");
 * (await readParquet("mass.parquet")).col("kg").unit; // => "kg"
 */
export async function writeParquet<S>(
  frame: DataFrame<S>,
  path: string | URL,
  options: ParquetWriteOptions = {},
): Promise<void> {
  await writeAs(parquetFormat, frame, path, options, "writeParquet");
}
