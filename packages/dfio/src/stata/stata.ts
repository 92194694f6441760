import type { DataFrame } from "@ogive/data-frame";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import { LABELLED_OPTIONS, type LabelledReadOptions } from "../labelled/options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { isStata } from "./signature.ts";

export const dtaFormat: FormatDescriptor<"dta", LabelledReadOptions> = {
  name: "dta",
  extensions: [".dta"],
  sniff: (head) => (isStata(head) ? "certain" : undefined),
  options: { read: LABELLED_OPTIONS, write: {} },
  loadReader: async () => (await import("./decode-stata.ts")).decodeStata,
  loadWriter: async () => (await import("./encode-stata.ts")).encodeStata,
};

/**
 * Reads a `.dta` file of Stata 7 or later, with its variable labels. A variable whose every value has a label is
 * categorical, and any other keeps its `valueLabels`. `.`, `.a` to `.z` and empty text are missing.
 *
 * @example
 * await writeStata(dataFrame({ smokes: column([1, 2], { valueLabels: { 1: "Yes", 2: "No" } }) }), "survey.dta");
 * await readStata("survey.dta"); // => { smokes: ["Yes", "No"] }
 * await readStata("survey.dta", { valueLabels: "codes" }); // => { smokes: [1, 2] }
 */
export async function readStata<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: LabelledReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(dtaFormat, source, options, "readStata");
}

/**
 * Writes a `.dta` file for Stata 14 or later, with variable and value labels. A name, label or value that Stata can't
 * hold is an error.
 *
 * @example
 * await writeStata(dataFrame({ kg: column([61.5], { label: "Body mass" }) }), "mass.dta");
 * (await readStata("mass.dta")).col("kg").label; // => "Body mass"
 */
export async function writeStata<S>(
  frame: DataFrame<S>,
  path: string | URL,
  options: WriteOptions = {},
): Promise<void> {
  await writeAs(dtaFormat, frame, path, options, "writeStata");
}
