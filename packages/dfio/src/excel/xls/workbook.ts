import { ensure } from "../../binary/damage.ts";
import { ParseError, type Place } from "../../parse-error.ts";
import { kindOfBuiltIn, kindOfFormat, type NumberKind } from "../serial-dates.ts";
import type { SheetEntry, Workbook } from "../workbook.ts";
import { topStreams } from "./compound-file.ts";
import { NAME_RECORDS, namedRangesOf } from "./named-ranges.ts";
import { readSheet } from "./read-sheet.ts";
import { moveOn, recordsAt, type BiffRecord } from "./records.ts";
import { codePageText, unicodeText } from "./text.ts";

const [PASSWORD, CODE_PAGE, DATE_SYSTEM, NUMBER_FORMAT, STYLE, SHEET, STRINGS] = [
  0x2f, 0x42, 0x22, 0x41e, 0xe0, 0x85, 0xfc,
];
const [EXCEL_5, EXCEL_97] = [0x500, 0x600];
const WORKSHEET = 0;
const LOCKED = "This workbook is locked with a password. Save it with none.";

function workbookStream(bytes: Uint8Array, place: Place): Uint8Array {
  const streams = topStreams(bytes);
  if (streams.has("encryptedpackage")) throw new ParseError(LOCKED, place);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (!stream) throw new ParseError("This is an old Office file, but it holds no workbook.", place);
  return stream();
}

function sharedStrings(record: BiffRecord): string[] {
  const count = record.body.seek(4).uint32();
  const strings: string[] = [];
  while (strings.length < count && (record.body.remaining > 0 || moveOn(record)))
    strings.push(unicodeText(record, record.body.uint16()));
  return strings;
}

/** Opens a workbook of Excel 5 to 2003, whose first part holds what its sheets share ([MS-XLS], 2.1.7.20.3). */
export function openXls(bytes: Uint8Array, place: Place): Workbook {
  const stream = workbookStream(bytes, place);
  const records = recordsAt(stream, 0);
  const version = records.next().value!.body.uint16();
  ensure(version === EXCEL_5 || version === EXCEL_97, "its version is not known");
  const isUnicode = version === EXCEL_97;
  const text = isUnicode ? unicodeText : codePageText(1252, place);
  const shared = { strings: [] as string[], kinds: [] as NumberKind[], is1904: false, text };
  const custom = new Map<number, NumberKind>();
  const formatIds: number[] = [];
  const nameRecords: BiffRecord[] = [];
  const tabs: string[] = [];
  const sheets: SheetEntry[] = [];
  for (const record of records) {
    const { type, body } = record;
    if (type === PASSWORD) throw new ParseError(LOCKED, place);
    if (type === CODE_PAGE && !isUnicode) shared.text = codePageText(body.uint16(), place);
    else if (type === DATE_SYSTEM) shared.is1904 = body.uint16() === 1;
    else if (type === STYLE) formatIds.push(body.seek(2).uint16());
    else if (type === STRINGS) shared.strings = sharedStrings(record);
    else if (NAME_RECORDS.includes(type) && isUnicode) nameRecords.push(record);
    else if (type === NUMBER_FORMAT)
      custom.set(body.uint16(), kindOfFormat(shared.text(record, isUnicode ? body.uint16() : body.uint8())));
    else if (type === SHEET) {
      const [position, isHidden, kind] = [body.uint32(), (body.uint8() & 3) !== 0, body.uint8()];
      const name = shared.text(record, body.uint8());
      tabs.push(name);
      if (kind === WORKSHEET)
        sheets.push({ name, isHidden, read: async (range) => readSheet(recordsAt(stream, position), shared, range) });
    }
  }
  ensure(sheets.length > 0, "it has no sheet");
  shared.kinds = formatIds.map((id) => custom.get(id) ?? kindOfBuiltIn(id));
  return { sheets, tabs, namedRanges: namedRangesOf(nameRecords, tabs), isOurs: false };
}
