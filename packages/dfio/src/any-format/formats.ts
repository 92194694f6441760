import { checkChoice } from "@ogive/numeric/internal";
import { placed } from "../parse-error.ts";
import type { Evidence } from "./descriptor.ts";
import { extensionAmong } from "./extensions.ts";
import * as list from "./list.ts";

export type ListedFormat = (typeof list)[keyof typeof list];

/** A file format, named as its files usually end. */
export type Format =
  | "csv"
  | "tsv"
  | "fwf"
  | "json"
  | "jsonl"
  | "ogive.json"
  | "parquet"
  | "arrow"
  | "rds"
  | "sas7bdat"
  | "xpt"
  | "xlsx"
  | "xls"
  | "ods"
  | "sav"
  | "zsav"
  | "dta";

/** Enough to see past the white space that JSON may begin with. */
export const SNIFFED_BYTES = 4096;

export function allFormats(): ListedFormat[] {
  return Object.values(list);
}

/** The format that the option `format` names. Its types hold `Format` and the list to each other. */
export function formatCalled(name: ListedFormat["name"]): ListedFormat {
  const names: Format[] = allFormats().map((format) => format.name);
  return allFormats()[names.indexOf(checkChoice(name, names, "format"))]!;
}

/** The format that a file's name claims, wrapped or not, and the extension by which it does. */
export function claimOfName(fileName: string | undefined): { format: ListedFormat; extension: string } | undefined {
  const known = allFormats().flatMap((format) => format.extensions);
  const extension = extensionAmong(known, fileName);
  if (extension === undefined) return undefined;
  return { format: allFormats().find((format) => format.extensions.includes(extension))!, extension };
}

/** The format that the first bytes prove; failing that, the one that the name claims; failing that, delimited text. */
export function detectFormat(head: Uint8Array, fileName: string | undefined): ListedFormat {
  const sniffed = (evidence: Evidence) => allFormats().find((format) => format.sniff(head) === evidence);
  const claimed = claimOfName(fileName)?.format;
  if (!claimed || claimed.mayNameText)
    return sniffed("certain") ?? sniffed("likely") ?? sniffed("possible") ?? list.csvFormat;
  // Whatever delimited text is called, its delimiter is still looked for.
  if (claimed === list.csvFormat || claimed === list.tsvFormat)
    return sniffed("certain") ?? sniffed("likely") ?? list.csvFormat;
  return sniffed("certain") ?? claimed;
}

/** The options that are set, without `format`. Throws if the format has no use for one of them. */
export function optionsFor<T extends object>(options: T, known: readonly string[], format: Format, source?: string): T {
  const set = Object.entries(options).filter(([key, value]) => key !== "format" && value !== undefined);
  const [idle] = set.find(([key]) => !known.includes(key)) ?? [];
  if (idle !== undefined)
    throw new TypeError(placed({ source }, `The option ${idle} does not apply to the format ${format}.`));
  return Object.fromEntries(set) as T;
}
