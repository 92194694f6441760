import type { DataFrame } from "@ogive/data-frame";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import { LABELLED_OPTIONS } from "../labelled/options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import type { RdsReadOptions } from "./options.ts";

/** A workspace's line, or a form's with the version. That of ASCII could begin a column of numbers named A. */
const CERTAIN = /^(?:RD([XBA])[23]\r?\n\1\r?\n|X\n\0\0\0|B\n[^\n]?\0\0\0)/;
const ASCII = /^A\r?\n(?:2\r?\n\d{6}\r?\n131840|3\r?\n\d{6}\r?\n197888)\r?\n/;

export const rdsFormat: FormatDescriptor<"rds", RdsReadOptions> = {
  name: "rds",
  extensions: [".rds", ".rdata", ".rda"],
  sniff(head) {
    const text = String.fromCharCode(...head.subarray(0, 32));
    return CERTAIN.test(text) ? "certain" : ASCII.test(text) ? "possible" : undefined;
  },
  options: { read: { ...LABELLED_OPTIONS, object: true }, write: {} },
  loadReader: async () => (await import("./decode-rds.ts")).decodeRds,
  loadWriter: async () => (await import("./encode-rds.ts")).encodeRds,
};

/**
 * Reads a data frame that R saved with `saveRDS` or `save` (`.rds`, `.RData`, `.rda`), with its factors, times and
 * labels. `object` chooses among several. Row names are a first column, `rowname`. Nothing in the file is ever run.
 *
 * @example
 * await writeRds(dataFrame({ id: [1, 2], kg: [61.5, null] }), "people.RData");
 * await readRds("people.RData", { object: "people" }); // => { id: [1, 2], kg: [61.5, null] }
 */
export async function readRds<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: RdsReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(rdsFormat, source, options, "readRds");
}

/**
 * Writes a data frame for R's `readRDS`, gzipped unless `gzip` is false, with its levels, labels and units. A name that
 * ends in `.RData` or `.rda` gives a workspace for `load`, in which the frame is called as the file is.
 *
 * @example
 * await writeRds(dataFrame({ kg: column([61.5], { label: "Mass" }) }), "mass.rds");
 * (await readRds("mass.rds")).col("kg").label; // => "Mass"
 */
export async function writeRds<S>(frame: DataFrame<S>, path: string | URL, options: WriteOptions = {}): Promise<void> {
  await writeAs(rdsFormat, frame, path, options, "writeRds");
}
