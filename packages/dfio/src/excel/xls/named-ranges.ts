// Excel 97's names for cells. Each is a formula that reaches its sheet through two lists ([MS-XLS], 2.4.106, 2.4.150 and 2.4.271).
import type { ByteCursor } from "../../binary/byte-cursor.ts";
import { columnLetters, sheetPrefix } from "../cell-range.ts";
import type { NamedRange } from "../workbook.ts";
import type { BiffRecord } from "./records.ts";
import { unicodeText } from "./text.ts";

const [NAME, SHEET_LINKS, BOOK] = [0x18, 0x17, 0x1ae];
export const NAME_RECORDS: readonly number[] = [NAME, SHEET_LINKS, BOOK];

const THIS_BOOK = 0x401;
const IS_BUILT_IN = 0x20;
/** Tokens of a formula, without their class. */
const [CELL, AREA] = [0x1a, 0x1b];

/** The reference that a formula is, if it is nothing else. */
function referenceOf(formula: ByteCursor, length: number, linked: readonly (string | undefined)[]): string | undefined {
  const token = length > 0 ? formula.uint8() & 0x1f : 0;
  const corners = token === CELL && length === 7 ? 1 : token === AREA && length === 11 ? 2 : 0;
  const sheet = corners > 0 ? linked[formula.uint16()] : undefined;
  if (sheet === undefined) return undefined;
  const rows = Array.from({ length: corners }, () => formula.uint16() + 1);
  return sheetPrefix(sheet) + rows.map((row) => columnLetters(formula.uint16() & 0x3fff) + row).join(":");
}

export function namedRangesOf(records: readonly BiffRecord[], tabs: readonly string[]): NamedRange[] {
  const ofType = (wanted: number) => records.filter(({ type }) => type === wanted);
  const ownBook = ofType(BOOK).findIndex(({ body }) => body.seek(2).uint16() === THIS_BOOK);
  const linked = ofType(SHEET_LINKS).flatMap(({ body }) =>
    Array.from({ length: Math.min(body.uint16(), body.remaining / 6) }, () => {
      const [book, first, last] = [body.uint16(), body.uint16(), body.uint16()];
      return book === ownBook && first === last ? tabs[first] : undefined;
    }),
  );
  return ofType(NAME).flatMap((record) => {
    const { body } = record;
    if (body.uint16() & IS_BUILT_IN) return [];
    const [nameLength, formulaLength, scope] = [body.seek(3).uint8(), body.uint16(), body.seek(8).uint16()];
    body.seek(14);
    const name = unicodeText(record, nameLength).toLowerCase();
    const reference = referenceOf(record.body, formulaLength, linked) ?? "(a formula)";
    return { name, scope: scope === 0 ? undefined : (tabs[scope - 1] ?? ""), reference };
  });
}
