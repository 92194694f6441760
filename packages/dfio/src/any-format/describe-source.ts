import { SeveralTablesError } from "../reading/one-of-tables.ts";
import { optionNames } from "../reading/option-set.ts";
import { type ByteSource, withSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import { detectFormat, type ListedFormat, SNIFFED_BYTES } from "./formats.ts";

/** What can be chosen before `readData` reads a source. */
export interface SourceDescription {
  /** The options that its format takes, beyond those of every reader. */
  options: string[];
  /** Its tables, the usual one first, and the option that names one. */
  tables?: { option: "sheet" | "object" | "member"; names: string[] } | undefined;
}

async function tablesIn(input: ByteSource, format: ListedFormat): Promise<SourceDescription["tables"]> {
  if ("sheet" in format.options.read) {
    const { openWorkbook } = await import("../excel/open-workbook.ts");
    const { sheets } = (await openWorkbook(input, {})).workbook;
    const visibleFirst = sheets.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
    return { option: "sheet", names: visibleFirst.map(({ name }) => name) };
  }
  const option = (["object", "member"] as const).find((name) => name in format.options.read);
  if (!option) return undefined;
  const read = await format.loadReader();
  const outcome: unknown = await read(input, { limit: 0, onWarning() {} }).catch((error: unknown) => error);
  return outcome instanceof SeveralTablesError ? { option, names: [...outcome.names] } : undefined;
}

export function describeSource(source: Source): Promise<SourceDescription> {
  return withSource(source, {}, async (input) => {
    const format = detectFormat(await input.peek(SNIFFED_BYTES), input.contentName);
    // With widths, readData takes any text for fixed width.
    const options = [...optionNames(format.options.read), ...(format.name === "csv" ? ["widths"] : [])];
    return { options, tables: await tablesIn(input, format) };
  });
}
