import type { FormatDescriptor, Reader } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import { LABELLED_OPTIONS } from "../labelled/options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import type { SasReadOptions } from "./options.ts";
import { sasKindOf } from "./signatures.ts";

// One reader serves both formats, which their first bytes tell apart.
const loadReader = async (): Promise<Reader<SasReadOptions>> => (await import("./decode-sas.ts")).decodeSas;

export const sasFormat: FormatDescriptor<"sas7bdat", SasReadOptions> = {
  name: "sas7bdat",
  extensions: [".sas7bdat"],
  sniff: (head) => (sasKindOf(head) === "data" || sasKindOf(head) === "catalog" ? "certain" : undefined),
  options: { read: { ...LABELLED_OPTIONS, catalog: true, member: true }, write: {} },
  loadReader,
};

export const xptFormat: FormatDescriptor<"xpt", SasReadOptions> = {
  name: "xpt",
  extensions: [".xpt", ".xport"],
  sniff: (head) => (sasKindOf(head) === "transport" || sasKindOf(head) === "cport" ? "certain" : undefined),
  options: { read: { ...LABELLED_OPTIONS, catalog: true, member: true }, write: {} },
  loadReader,
};

/**
 * Reads a SAS data set (`.sas7bdat`) or transport file (`.xpt`), with its labels, dates and times. Value labels come from
 * `catalog`, a `.sas7bcat` file. Blank text and the special values `.A` to `.Z` are missing.
 *
 * @example
 * ```ts no-run
 * const survey = await readSas("survey.sas7bdat", { catalog: "formats.sas7bcat" });
 * ```
 */
export async function readSas<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: SasReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(sasFormat, source, options, "readSas");
}
