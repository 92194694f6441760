import { checkChoice, checkInteger, checkString } from "@ogive/numeric/internal";
import { checkEncoding } from "../encoding/utf8-converter.ts";
import { checkLooseOptions, type LooseOptions } from "../reading/loose-options.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import type { JsonLayout } from "./find-table.ts";
import type { OptionSet } from "../reading/option-set.ts";

/** The options of `readJson`. */
export interface JsonReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends ReadOptions<S, T>, LooseOptions {
  /** How the JSON holds the table. By default, this is told from its name and its shape. */
  layout?: JsonLayout;
  /** Where the table lies inside the document: `"data.items"`, or `["data", "items"]`. */
  path?: string | readonly string[];
  /** Such as `"windows-1252"`. Default: the HTTP charset, else UTF-8. A byte-order mark overrules it. */
  encoding?: string;
  /** How deep values may be nested. Default 200, and at most 1,000. */
  maxDepth?: number;
}

/** The options of `writeJson`. */
export interface JsonWriteOptions extends WriteOptions {
  /**
   * `"ogive"` is the layout that keeps types, levels, units, labels and the title. The default is `"ogive"` for a name
   * that ends in `.ogive.json`, `"lines"` for `.jsonl` and `.ndjson`, and otherwise `"records"`.
   */
  layout?: JsonLayout | "ogive";
}

export const JSON_READ_OPTIONS: OptionSet<JsonReadOptions, ReadOptions> = {
  layout: true,
  path: true,
  encoding: true,
  maxDepth: true,
  missing: true,
  dateOrder: true,
  centuryStart: true,
  decimal: true,
  amounts: true,
};

/** Deeper than this, the reader's recursion could overflow the stack. */
const DEEPEST = 1000;

export function checkJsonOptions(options: JsonReadOptions): void {
  const { layout, path, encoding, maxDepth } = options;
  checkLooseOptions(options);
  if (layout !== undefined) checkChoice(layout, ["records", "columns", "lines"], "layout");
  for (const key of [path ?? []].flat()) checkString(key, "path");
  if (encoding !== undefined) checkEncoding(encoding);
  if (maxDepth !== undefined) checkInteger(maxDepth, "maxDepth", { min: 1, max: DEEPEST });
}
