import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean } from "@ogive/numeric/internal";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { extensionAmong } from "../any-format/extensions.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import { startsWith } from "../source/origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";

/** The options of {@link writeArrow}. */
export interface ArrowWriteOptions extends WriteOptions {
  /** Whether to write the streaming format instead of the file format. By default, when the name ends in `.arrows`. */
  stream?: boolean;
}

/** Those of a file, of Feather version 1, and of a stream. */
const SIGNATURES = ["ARROW1\0", "FEA1\0", "\xff\xff\xff\xff"];

export const arrowFormat: FormatDescriptor<"arrow", ReadOptions, ArrowWriteOptions> = {
  name: "arrow",
  extensions: [".arrow", ".arrows", ".feather", ".ipc"],
  sniff: (head) => (SIGNATURES.some((signature) => startsWith(head, signature)) ? "certain" : undefined),
  options: { read: {}, write: { stream: true } },
  loadReader: async () => (await import("./decode-arrow.ts")).decodeArrow,
  async loadWriter() {
    const { encodeArrow } = await import("./encode-arrow.ts");
    return (table, options, path) => {
      const stream = checkBoolean(options.stream ?? extensionAmong([".arrows"], path) !== undefined, "stream");
      return [encodeArrow(table, stream ? "stream" : "file")];
    };
  },
};

/**
 * Reads an Arrow IPC file or stream, which is also what Feather files are. A dictionary of text is `categorical`,
 * 64-bit integers are `integer` when they all fit, and lists, structs and maps are `object`.
 *
 * @example
 * await writeArrow(dataFrame({ id: [1, 2], ok: [true, null] }), "checks.arrow");
 * await readArrow("checks.arrow"); // => { id: [1, 2], ok: [true, null] }
 */
export async function readArrow<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: ReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(arrowFormat, source, options, "readArrow");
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
  await writeAs(arrowFormat, frame, path, options, "writeArrow");
}
