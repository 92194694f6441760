import {
  cast,
  findVector,
  isAllMissing,
  isTextType,
  makeTable,
  toVector,
  vectorNamed,
  type Table,
  valuesOf,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import type { Warning } from "@ogive/numeric";
import { quoted, warn } from "@ogive/numeric/internal";
import type { Reader } from "../any-format/descriptor.ts";
import { claimOfName } from "../any-format/formats.ts";
import { csvFormat } from "../csv/csv-format.ts";
import { MARKS_USED } from "../csv/table/marks-used.ts";
import { placed } from "../parse-error.ts";
import type { Progress, ReadOptions } from "../reading/read-options.ts";
import { inTimeZone } from "../reading/time-zone.ts";
import { withSource } from "../source/byte-source.ts";
import { isRepeatable, nameOfSource } from "../source/open-origin.ts";
import { checkAlike, labelsWarning, typeForBoth } from "./across-files.ts";
import type { Found } from "./find-sources.ts";

/** One file's rows. */
export interface Part extends Found {
  readonly name: string | undefined;
  readonly table: Table;
  readonly warnings: readonly Warning[];
}

type Options = ReadOptions & { amounts?: boolean; missing?: unknown };

function titleOf(parts: readonly Part[], part: Part): string {
  return part.name ?? `source ${parts.indexOf(part)}`;
}

async function readPart(found: Found, read: Reader<Options>, given: Options): Promise<Part> {
  const warnings: Warning[] = [];
  const options = { ...given, onWarning: (warning: Warning) => void warnings.push(warning) };
  const table = await withSource(found.source, options, (input) => read(input, options));
  return { ...found, name: nameOfSource(found.source), table, warnings };
}

/** The files, or as many as `limit` needs, with their progress reported as one. */
async function readInTurn(files: readonly Found[], read: Reader<Options>, options: Options): Promise<Part[]> {
  const total = files.reduce((sum, { size = NaN }) => sum + size, 0);
  const parts: Part[] = [];
  let [rows, before, reached] = [0, 0, 0];
  const onProgress = ({ bytesRead }: Progress) =>
    options.onProgress?.({ bytesRead: (reached = before + bytesRead), totalBytes: total || undefined });
  for (const file of files) {
    const limit = options.limit === undefined ? undefined : options.limit - rows;
    if (limit === 0 && parts.length > 0) break;
    parts.push(await readPart(file, read, { ...options, onProgress, ...(limit !== undefined && { limit }) }));
    rows += parts.at(-1)!.table.nrow;
    before = file.size === undefined ? reached : before + file.size;
  }
  return parts;
}

function mayBeText({ name }: Part): boolean {
  return "delimiter" in (claimOfName(name)?.format ?? csvFormat).options.read;
}

/** The files in which a column must be read again as text, to match the others. */
function oddParts(name: string, parts: readonly Part[], options: Options): Part[] {
  const present = parts.filter(({ table }) => table.columns.has(name) && table.nrow > 0);
  const vectorOf = ({ table }: Part) => vectorNamed(table, name);
  const empties = present.map((part) => isAllMissing(vectorOf(part)));
  const mayLoseNa = options.missing === undefined && present.some((part, i) => empties[i] && mayBeText(part));
  const traits = present.map(vectorOf).map((vector, i) => ({
    unit: vector.unit,
    empty: empties[i]!,
    keepsNa: mayLoseNa && vector.type === "string" && valuesOf(vector).includes("NA"),
    markUsed: MARKS_USED.get(present[i]!.table)?.get(name),
  }));
  checkAlike(name, traits, options.amounts === true || Object.hasOwn(options.schema ?? options.types ?? {}, name));
  const filled = present.filter((_, i) => !empties[i]);
  const types = filled.map((part) => vectorOf(part).type);
  if (types.length === 0 || types.reduce(typeForBoth) !== "string") return [];
  const odd = filled.filter((_, i) => !isTextType(types[i]!));
  const other = odd[0] && filled.find((part) => vectorOf(part).type !== vectorOf(odd[0]!).type)!;
  if (!other) return [];
  const [first, second] = [odd[0]!, other].map((part) => `${vectorOf(part).type} in ${titleOf(parts, part)}`);
  const clash = `Column ${quoted(name)} is ${first} and ${second}`;
  // Text would mix one file's codes with another's labels.
  if (types.includes("categorical"))
    throw new TypeError(`${clash}. Give its type in types, or keep codes with valueLabels.`);
  if (!odd.every(({ source }) => isRepeatable(source))) throw new TypeError(`${clash}. Give its type in types.`);
  warn(options, "mixed-types", `${clash}, so it stays text. Give its type in types.`);
  return odd;
}

function warnOfAbsentColumns(names: readonly string[], parts: readonly Part[], options: Options): void {
  const lacking = (name: string) => parts.find(({ table }) => table.nrow > 0 && !table.columns.has(name));
  const [first, ...others] = names.filter(lacking);
  if (first === undefined) return;
  const more = others.length > 0 ? ` Some file also lacks ${counted(others.length, "other column")}.` : "";
  const where = titleOf(parts, lacking(first)!);
  warn(options, "absent-columns", `Column ${quoted(first)} is not in ${where}, so it is missing there.${more}`);
}

function warnOfUnlikeLabels(names: readonly string[], parts: readonly Part[], options: Options): void {
  const vectorsOf = (name: string) => parts.flatMap(({ table }) => findVector(table, name) ?? []);
  const warning = names.map((name) => labelsWarning(name, vectorsOf(name))).find(Boolean);
  if (warning) warn(options, warning.code, warning.message);
}

/** A day among other files' times starts at midnight in `timeZone`, as it would among those of its own file. */
function withDaysInZone(parts: readonly Part[], options: Options): Part[] {
  const timed = new Set(
    parts.flatMap(({ table }) => [...table.columns].flatMap(([name, { type }]) => (type === "datetime" ? name : []))),
  );
  return parts.map((part) => {
    const columns = Array.from(part.table.columns, ([name, column]) => {
      const vector = toVector(column);
      if (vector.type !== "date" || !timed.has(name)) return [name, vector] as const;
      const doubt = (code: string, predicate: string) =>
        warn(options, code, placed({ source: part.name }, `Column ${quoted(name)} ${predicate}.`));
      return [name, inTimeZone(cast(vector, "datetime"), { timeZone: options.timeZone, doubt })] as const;
    });
    return { ...part, table: makeTable(columns, part.table) };
  });
}

/** Reads each file so that they can be stacked. A column on whose kind they differ is text in all, as it was written. */
export async function readParts(files: readonly Found[], read: Reader<Options>, options: Options): Promise<Part[]> {
  const first = await readInTurn(files, read, options);
  const names = [...new Set(first.flatMap(({ table }) => [...table.columns.keys()]))];
  warnOfAbsentColumns(names, first, options);
  warnOfUnlikeLabels(names, first, options);
  const asText = new Map<Part, string[]>();
  for (const name of names)
    for (const part of oddParts(name, first, options)) asText.set(part, [...(asText.get(part) ?? []), name]);
  const { onProgress: _, ...unreported } = options;
  const parts: Part[] = [];
  for (const part of first) {
    const texts = asText.get(part)?.map((name) => [name, "string"] as const);
    const types = { ...options.types, ...Object.fromEntries(texts ?? []) };
    const limit = options.limit === undefined ? {} : { limit: part.table.nrow };
    parts.push(texts ? await readPart(part, read, { ...unreported, types, ...limit }) : part);
  }
  for (const { code, message } of parts.flatMap(({ warnings }) => warnings)) warn(options, code, message);
  return options.timeZone === undefined ? parts : withDaysInZone(parts, options);
}
