import type { DataFrame } from "@ogive/data-frame";
import { checkChoice } from "@ogive/numeric/internal";
import type { FormatDescriptor, Reader } from "../any-format/descriptor.ts";
import { extensionAmong } from "../any-format/extensions.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";
import { checkJsonOptions, JSON_READ_OPTIONS, type JsonReadOptions, type JsonWriteOptions } from "./options.ts";
import { sniffJson } from "./sniff-json.ts";

type JsonFormat<Name extends string> = FormatDescriptor<Name, JsonReadOptions, JsonWriteOptions>;

const LINES: [string, ...string[]] = [".jsonl", ".ndjson"];
const STORED: [string] = [".ogive.json"];

function layoutOfName(name: string | URL | undefined): "ogive" | "lines" | undefined {
  return extensionAmong(STORED, name) ? "ogive" : extensionAmong(LINES, name) ? "lines" : undefined;
}

/** A name's claim of lines gives way to a list of records. With `isLines` and no such name, the caller has said so. */
async function loadReader(isLines: boolean): Promise<Reader<JsonReadOptions>> {
  const { decodeJson } = await import("./decode-json.ts");
  return async (input, options) => {
    checkJsonOptions(options);
    await input.peek(1);
    const claimed = layoutOfName(input.contentName);
    return decodeJson(input, isLines && claimed !== "lines" ? { layout: "lines", ...options } : options, claimed);
  };
}

function formatOfLayout<Name extends string>(
  name: Name,
  extensions: [string, ...string[]],
  usual: "records" | "lines" | "ogive",
): JsonFormat<Name> {
  return {
    name,
    extensions,
    // Each layout is found in what the first bytes show to be JSON.
    sniff: (head) => (usual === "records" ? sniffJson(head) : undefined),
    options: { read: JSON_READ_OPTIONS, write: { layout: true } },
    loadReader: () => loadReader(usual === "lines"),
    async loadWriter() {
      const { encodeJson } = await import("./encode-json.ts");
      return (table, { layout }) =>
        encodeJson(table, checkChoice(layout ?? usual, ["records", "columns", "lines", "ogive"], "layout"));
    },
  };
}

export const jsonFormat: JsonFormat<"json"> = /* @__PURE__ */ formatOfLayout("json", [".json"], "records");
export const jsonLinesFormat: JsonFormat<"jsonl"> = /* @__PURE__ */ formatOfLayout("jsonl", LINES, "lines");
export const storedJsonFormat: JsonFormat<"ogive.json"> = /* @__PURE__ */ formatOfLayout("ogive.json", STORED, "ogive");

/**
 * Reads a list of records, an object of columns, JSON Lines or an `.ogive.json` file. A name that a record lacks is
 * missing there. Integers past 2^53 stay exact, text that is all dates becomes dates, and nested values are `object`.
 *
 * @example
 * await readJson(new Blob(['[{"a": 1}, {"a": 2.5, "b": "x"}]'])); // => { a: [1, 2.5], b: [null, "x"] }
 */
export async function readJson<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: JsonReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(jsonFormat, source, options, "readJson");
}

/**
 * Writes a frame as JSON: records, unless the file's name or `layout` asks for another layout.
 * Missing is `null`, times are ISO 8601, and infinities are strings.
 *
 * @example
 * await writeJson(dataFrame({ a: [1, null] }), "rows.jsonl");
 * await readJson("rows.jsonl"); // => { a: [1, null] }
 */
export async function writeJson<S>(
  frame: DataFrame<S>,
  path: string | URL,
  options: JsonWriteOptions = {},
): Promise<void> {
  const format = { records: jsonFormat, lines: jsonLinesFormat, ogive: storedJsonFormat }[
    layoutOfName(path) ?? "records"
  ];
  await writeAs(format, frame, path, options, "writeJson");
}
