import { ensure } from "../../binary/damage.ts";
import { labelOfCodePage } from "../../encoding/code-pages.ts";
import { encodingNamed, strictDecoder } from "../../encoding/utf8-converter.ts";
import { isAscii } from "../../labelled/file-text.ts";
import { ParseError, type Place } from "../../parse-error.ts";
import { moveOn, type BiffRecord } from "./records.ts";

/** Reads a text of `length` characters from a record. */
export type TextReader = (record: BiffRecord, length: number) => string;

const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** Excel 97's text, in UTF-16 or with the zero bytes left out. Each continuation says again which ([MS-XLS], 2.5.293). */
export const unicodeText: TextReader = (record, length) => {
  // Some writers leave out the flags of an empty text.
  if (length === 0 && record.body.remaining === 0) return "";
  let flags = record.body.uint8();
  let trailer = flags & HAS_RUNS ? 4 * record.body.uint16() : 0;
  if (flags & HAS_PHONETICS) trailer += record.body.uint32();
  const units: number[] = [];
  while (units.length < length) {
    while (moveOn(record)) flags = record.body.uint8();
    units.push(flags & IS_WIDE ? record.body.uint16() : record.body.uint8());
  }
  while (trailer > 0) {
    ensure(record.body.remaining > 0 || moveOn(record), "a text is cut short");
    trailer -= record.body.take(Math.min(trailer, record.body.remaining)).length;
  }
  return String.fromCharCode(...units);
};

/** Excel 5's text, whose length counts bytes of the workbook's code page. */
export function codePageText(codePage: number, place: Place): TextReader {
  const encoding = encodingNamed(labelOfCodePage(codePage));
  const decoder = strictDecoder(encoding ?? "ascii");
  return (record, length) => {
    const bytes = new Uint8Array(length).map(() => (moveOn(record), record.body.uint8()));
    if (encoding || isAscii(bytes)) return decoder.decode(bytes);
    throw new ParseError(`Text in the code page ${codePage} can't be read. Save the workbook as .xlsx.`, place);
  };
}
