import type { DataFrame } from "@ogive/data-frame";
import { frameOf, type Table } from "@ogive/data-frame/internal";
import { checkBoolean } from "@ogive/numeric/internal";
import { checkReadOptions, type ReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import type { Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { writeFile, type WriteOptions } from "../writing/write-file.ts";

/** The options of {@link writeArrow}. */
export interface ArrowWriteOptions extends WriteOptions {
  /** Whether to write the streaming format instead of the file format. By default, when the name ends in `.arrows`. */
  stream?: boolean;
}

export const ARROW_WRITE_OPTIONS: readonly string[] = ["stream"];

export async function readArrowFrom(input: ByteSource, options: ReadOptions): Promise<DataFrame> {
  const { decodeArrow } = await import("./decode-arrow.ts");
  return frameOf(await decodeArrow(input, options));
}

export async function arrowChunks(table: Table, options: ArrowWriteOptions, path: string): Promise<Chunks> {
  const stream = checkBoolean(options.stream ?? /\.arrows(\.gz)?$/i.test(path), "stream");
  const { encodeArrow } = await import("./encode-arrow.ts");
  return [encodeArrow(table, stream ? "stream" : "file")];
}

/**
 * Reads an Arrow IPC file or stream, which is also what Feather files are. A dictionary of text is `categorical`,
 * 64-bit integers are `integer` when they all fit, and lists, structs and maps are `object`.
 *
 * @example
 * await writeArrow(dataFrame({ id: [1, 2], ok: [true, null] }), "checks.arrow");
 * await readArrow("checks.arrow"); // => { id: [1, 2], ok: [true, null] }
 */
export async function readArrow<const S extends Schema | undefined = undefined>(
  source: Source,
  options: ReadOptions<S> = {},
): Promise<FrameOf<S>> {
  checkReadOptions(options, [], "readArrow");
  return (await withSource(source, options, (input) => readArrowFrom(input, options))) as FrameOf<S>;
}

/**
 * Writes an Arrow IPC file that keeps the frame's types, levels, units, labels and title.
 *
 * @example
 * await writeArrow(dataFrame({ size: column(["S"], { levels: ["S", "L"] }) }), "sizes.arrow");
 * (await readArrow("sizes.arrow")).col("size").levels; // => ["S", "L"]
 */
export async function writeArrow<S>(
  frame: DataFrame<S>,
  path: string | URL,
  options: ArrowWriteOptions = {},
): Promise<void> {
  const table = tableToWrite(frame, options, ARROW_WRITE_OPTIONS, "writeArrow");
  await writeFile(path, await arrowChunks(table, options, String(path)), options);
}
