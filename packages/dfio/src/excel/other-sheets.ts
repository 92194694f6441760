import { isFile } from "#platform";
import { quoted } from "@ogive/numeric/internal";
import { ParseError } from "../parse-error.ts";
import { withSource } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import { openWorkbook } from "./open-workbook.ts";

const REMEDY = "Write to another path, or pass overwrite: true to replace the whole workbook.";

/** The sheets of the workbook at `path`; none if no workbook is there. */
async function sheetsAt(path: string | URL): Promise<readonly string[]> {
  if (!(await isFile(path))) return [];
  return withSource(path, {}, async (input) => {
    const head = await input.peek(4);
    const isWorkbook = startsWith(head, "PK") || startsWith(head, "\xd0\xcf\x11\xe0");
    return isWorkbook ? (await openWorkbook(input, {})).workbook.tabs : [];
  });
}

/** Throws if writing these sheets to `path` would remove others. */
export async function refuseToRemoveSheets(path: string | URL, written: readonly string[]): Promise<void> {
  const old = await sheetsAt(path).catch((cause: unknown) => {
    if (!(cause instanceof ParseError)) throw cause;
    throw new Error(`${String(path)} may have sheets that would be lost, and can't be read. ${REMEDY}`, { cause });
  });
  const kept = new Set(written.map((name) => name.toLowerCase()));
  const lost = old.filter((name) => !kept.has(name.toLowerCase())).map((name) => quoted(name));
  if (lost.length === 0) return;
  throw new Error(
    `Writing ${String(path)} would remove its ${lost.length > 1 ? "sheets" : "sheet"} ${lost.join(", ")}. ${REMEDY}`,
  );
}
