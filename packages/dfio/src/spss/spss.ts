import type { DataFrame } from "@ogive/data-frame";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { extensionAmong } from "../any-format/extensions.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import { LABELLED_OPTIONS, type LabelledReadOptions } from "../labelled/options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import { startsWith } from "../source/origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { refusalOf } from "./signature.ts";

export const savFormat: FormatDescriptor<"sav", LabelledReadOptions> = {
  name: "sav",
  extensions: [".sav"],
  // The reader explains the files that it refuses.
  sniff: (head) => (startsWith(head, "$FL2@(#)") || refusalOf(head) ? "certain" : undefined),
  options: { read: LABELLED_OPTIONS, write: {} },
  loadReader: async () => (await import("./decode-spss.ts")).decodeSpss,
  loadWriter: async () => (await import("./encode-spss.ts")).encodeSav,
};

export const zsavFormat: FormatDescriptor<"zsav", LabelledReadOptions> = {
  name: "zsav",
  extensions: [".zsav"],
  sniff: (head) => (startsWith(head, "$FL3@(#)") ? "certain" : undefined),
  options: { read: LABELLED_OPTIONS, write: {} },
  loadReader: () => savFormat.loadReader(),
  loadWriter: async () => (await import("./encode-spss.ts")).encodeZsav,
};

/**
 * Reads an SPSS file, `.sav` or `.zsav`, with its variable labels. A variable whose every value has a label is
 * categorical, and any other keeps its `valueLabels`. Values that the file declares missing are missing.
 *
 * @example
 * await writeSpss(dataFrame({ smokes: column([1, 2], { valueLabels: { 1: "Yes", 2: "No" } }) }), "survey.sav");
 * await readSpss("survey.sav"); // => { smokes: ["Yes", "No"] }
 * await readSpss("survey.sav", { valueLabels: "codes" }); // => { smokes: [1, 2] }
 */
export async function readSpss<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: LabelledReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(savFormat, source, options, "readSpss");
}

/**
 * Writes an SPSS file with variable and value labels, packed with zlib if its name ends in `.zsav`. A name, label or
 * value that SPSS can't hold is an error.
 *
 * @example
 * await writeSpss(dataFrame({ kg: column([61.5], { label: "Body mass" }) }), "mass.zsav");
 * (await readSpss("mass.zsav")).col("kg").label; // => "Body mass"
 */
export async function writeSpss<S>(frame: DataFrame<S>, path: string | URL, options: WriteOptions = {}): Promise<void> {
  await writeAs(
    extensionAmong(zsavFormat.extensions, path) ? zsavFormat : savFormat,
    frame,
    path,
    options,
    "writeSpss",
  );
}
