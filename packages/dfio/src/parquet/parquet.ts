import type { DataFrame } from "@ogive/data-frame";
import { frameOf, type Table } from "@ogive/data-frame/internal";
import { checkChoice } from "@ogive/numeric/internal";
import { checkReadOptions, type ReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import type { Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { writeFile, type WriteOptions } from "../writing/write-file.ts";

/** The options of {@link writeParquet}. */
export interface ParquetWriteOptions extends WriteOptions {
  /** How the pages are packed. Default `"snappy"`. */
  compression?: "snappy" | "gzip" | "none";
}

export const PARQUET_WRITE_OPTIONS: readonly string[] = ["compression"];

export async function readParquetFrom(input: ByteSource, options: ReadOptions): Promise<DataFrame> {
  const { decodeParquet } = await import("./decode-parquet.ts");
  return frameOf(await decodeParquet(input, options));
}

export async function parquetChunks(table: Table, { compression = "snappy" }: ParquetWriteOptions): Promise<Chunks> {
  checkChoice(compression, ["snappy", "gzip", "none"], "compression");
  const { encodeParquet } = await import("./encode-parquet.ts");
  return encodeParquet(table, compression);
}

/**
 * Reads a Parquet file. Only the columns and row groups that `columns`, `schema` and `limit` need are read.
 * 64-bit integers are `integer` when they all fit, decimals are numbers, and lists, structs and maps are `object`.
 *
 * @example
 * await writeParquet(dataFrame({ id: [1, 2], kg: [61.5, null] }), "people.parquet");
 * await readParquet("people.parquet", { columns: ["kg"] }); // => { kg: [61.5, null] }
 */
export async function readParquet<const S extends Schema | undefined = undefined>(
  source: Source,
  options: ReadOptions<S> = {},
): Promise<FrameOf<S>> {
  checkReadOptions(options, [], "readParquet");
  return (await withSource(source, options, (input) => readParquetFrom(input, options))) as FrameOf<S>;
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
  const table = tableToWrite(frame, options, PARQUET_WRITE_OPTIONS, "writeParquet");
  await writeFile(path, await parquetChunks(table, options), options);
}
