import { placed } from "../parse-error.ts";
import { startsWith } from "../source/origin.ts";

/** A file format, named as its files usually end. */
export type Format = "csv" | "tsv" | "json" | "jsonl" | "ogive.json" | "parquet" | "arrow" | "xlsx";

export const FORMATS: readonly Format[] = ["csv", "tsv", "json", "jsonl", "ogive.json", "parquet", "arrow", "xlsx"];

/** Enough to see past the white space that JSON may begin with. */
export const SNIFFED_BYTES = 4096;

const EXTENSIONS: readonly (readonly [RegExp, Format])[] = [
  [/\.(csv|txt)$/, "csv"],
  [/\.(tsv|tab)$/, "tsv"],
  [/\.ogive\.json$/, "ogive.json"],
  [/\.json$/, "json"],
  [/\.(jsonl|ndjson)$/, "jsonl"],
  [/\.(parquet|pq)$/, "parquet"],
  [/\.(arrows?|feather|ipc)$/, "arrow"],
  [/\.xlsx$/, "xlsx"],
];

/** Each goes on into bytes that no header of delimited text begins with. */
const SIGNATURES: readonly (readonly [string, Format])[] = [
  ["PAR1\x15", "parquet"],
  ["ARROW1\0", "arrow"],
  ["FEA1\0", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
  ["PK\x03\x04", "xlsx"],
  ["\xd0\xcf\x11\xe0", "xlsx"],
];

const OPENS_RECORDS = /^\s*(\[\s*)?\{\s*("(?:[^"\\]|\\.)*"\s*:|\})/;
const OPENS_LIST = /^\s*\[\s*(\[|\]\s*$|("(?:[^"\\]|\\.)*"|[-\d.e+]+|true|false|null)\s*,)/;

export function formatOfName(name = ""): Format | undefined {
  const bare = name.toLowerCase().replace(/\.gz$/, "");
  return EXTENSIONS.find(([pattern]) => pattern.test(bare))?.[1];
}

/** The format that the first bytes prove; failing that, the one that the name claims; failing that, delimited text. */
export function detectFormat(head: Uint8Array, name: string | undefined): Format {
  const proven = SIGNATURES.find(([signature]) => startsWith(head, signature))?.[1];
  if (proven) return proven;
  const claimed = formatOfName(name);
  if (claimed !== undefined && claimed !== "csv" && claimed !== "tsv") return claimed;
  // Without its zero bytes and its byte-order mark, the punctuation of UTF-16 is that of UTF-8.
  const text = String.fromCharCode(...head.filter((byte) => byte > 0 && byte < 0x80));
  return OPENS_RECORDS.test(text) || (claimed === undefined && OPENS_LIST.test(text)) ? "json" : "csv";
}

/** The options that are set, without `format`. Throws if the format has no use for one of them. */
export function optionsFor<T extends object>(options: T, known: readonly string[], format: Format, source?: string): T {
  const set = Object.entries(options).filter(([key, value]) => key !== "format" && value !== undefined);
  const [idle] = set.find(([key]) => !known.includes(key)) ?? [];
  if (idle !== undefined)
    throw new TypeError(placed({ source }, `The option ${idle} does not apply to the format ${format}.`));
  return Object.fromEntries(set) as T;
}
