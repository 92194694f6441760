import { damageError, unpackingBudget, type Spend } from "../binary/damage.ts";
import { openZip } from "../binary/zip-archive.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { DEFAULT_LIMITS, type ReadOptions } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import { openOds } from "./ods/workbook.ts";
import type { Workbook } from "./workbook.ts";
import { openXls } from "./xls/workbook.ts";
import { openXlsx } from "./xlsx/workbook.ts";

export interface OpenWorkbook {
  workbook: Workbook;
  format: "xlsx" | "xls" | "ods";
  spend: Spend;
}

function notAWorkbook(bytes: Uint8Array, place: Place): ParseError {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const reason =
    bytes[0] === 9 && bytes[3] === 0
      ? "This worksheet is in a format from before Excel 5. Save it as .xlsx."
      : /^(\xef\xbb\xbf)?\s*</.test(start)
        ? "This is not a workbook, but a web page or XML. Open it in a spreadsheet, and save it as .xlsx."
        : "This is not an xlsx, xls or ods workbook. If it is text, readCsv reads it.";
  return new ParseError(reason, place);
}

/** Its content tells a workbook's format, whatever its name. */
export async function openWorkbook(input: ByteSource, options: ReadOptions): Promise<OpenWorkbook> {
  const place = { source: input.name };
  const bytes = await input.readAll();
  const spend = unpackingBudget(options, place);
  const { maxFieldBytes = DEFAULT_LIMITS.maxFieldBytes } = options;
  let format: OpenWorkbook["format"] = "xls";
  try {
    if (startsWith(bytes, "\xd0\xcf\x11\xe0")) return { format, spend, workbook: openXls(bytes, place) };
    if (!startsWith(bytes, "PK")) throw notAWorkbook(bytes, place);
    format = "xlsx";
    const archive = await openZip(bytes, spend);
    if (!archive.has("content.xml")) return { format, spend, workbook: await openXlsx(archive, maxFieldBytes, place) };
    format = "ods";
    return { format, spend, workbook: await openOds(archive, maxFieldBytes, spend, place) };
  } catch (cause) {
    throw damageError(format, place, cause);
  }
}
