import type { DataFrame } from "@ogive/data-frame";
import { frameOf, type Table } from "@ogive/data-frame/internal";
import { checkChoice } from "@ogive/numeric/internal";
import { checkReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import type { Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { writeFile } from "../writing/write-file.ts";
import {
  checkJsonOptions,
  isLinesName,
  isStoredName,
  JSON_READ_OPTIONS,
  JSON_WRITE_OPTIONS,
  type JsonReadOptions,
  type JsonWriteOptions,
} from "./options.ts";

export async function readJsonFrom(input: ByteSource, options: JsonReadOptions): Promise<DataFrame> {
  checkJsonOptions(options);
  const { decodeJson } = await import("./decode-json.ts");
  return frameOf(await decodeJson(input, options));
}

export async function jsonChunks(table: Table, options: JsonWriteOptions, path: string): Promise<Chunks> {
  const layout = options.layout ?? (isStoredName(path) ? "ogive" : isLinesName(path) ? "lines" : "records");
  checkChoice(layout, ["records", "columns", "lines", "ogive"], "layout");
  const { encodeJson } = await import("./encode-json.ts");
  return encodeJson(table, layout);
}

/**
 * Reads a list of records, an object of columns, JSON Lines or an `.ogive.json` file. A name that a record lacks is
 * missing there. Integers past 2^53 stay exact, text that is all dates becomes dates, and nested values are `object`.
 *
 * @example
 * await readJson(new Blob(['[{"a": 1}, {"a": 2.5, "b": "x"}]'])); // => { a: [1, 2.5], b: [null, "x"] }
 */
export async function readJson<const S extends Schema | undefined = undefined>(
  source: Source,
  options: JsonReadOptions<S> = {},
): Promise<FrameOf<S>> {
  checkReadOptions(options, JSON_READ_OPTIONS, "readJson");
  return (await withSource(source, options, (input) => readJsonFrom(input, options))) as FrameOf<S>;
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
  const table = tableToWrite(frame, options, JSON_WRITE_OPTIONS, "writeJson");
  await writeFile(path, await jsonChunks(table, options, String(path)), options);
}
