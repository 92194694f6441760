import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import { fixedWidthOptions, type FixedWidthReadOptions } from "./options.ts";

export const fixedWidthFormat: FormatDescriptor<"fwf", FixedWidthReadOptions> = {
  name: "fwf",
  extensions: [".fwf"],
  sniff: () => undefined,
  options: { read: /* @__PURE__ */ fixedWidthOptions(), write: {} },
  loadReader: async () => (await import("./decode-fixed-width.ts")).decodeFixedWidth,
};

/**
 * Reads text whose columns have fixed places in each line, as R's `read.fwf` does. `widths` or `positions` give them, in
 * characters. Cells lose their padding, those past the end of a short line are missing, and types are found as in `readCsv`.
 *
 * @example
 * const file = new Blob(["007Åsa  12.5\n012Bo\n"]);
 * const people = await readFixedWidth(file, { widths: [3, 5, 4], names: ["id", "who", "kg"] });
 * people; // => { id: ["007", "012"], who: ["Åsa", "Bo"], kg: [12.5, null] }
 */
export async function readFixedWidth<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: FixedWidthReadOptions<S, T>,
): Promise<FrameOf<S, T>> {
  return readAs(fixedWidthFormat, source, options ?? {}, "readFixedWidth");
}
