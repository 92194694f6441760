import type { Evidence } from "../any-format/descriptor.ts";

const OPENS_RECORDS = /^\s*(\[\s*)?\{\s*("(?:[^"\\]|\\.)*"\s*:|\})/;
/** A line of delimited text may begin like this too. */
const OPENS_LIST = /^\s*\[\s*(\[|\]\s*$|("(?:[^"\\]|\\.)*"|[-\d.e+]+|true|false|null)\s*,)/;

export function sniffJson(head: Uint8Array): Evidence | undefined {
  // Without its zero bytes and its byte-order mark, the punctuation of UTF-16 is that of UTF-8.
  const text = String.fromCharCode(...head.filter((byte) => byte > 0 && byte < 0x80));
  return OPENS_RECORDS.test(text) ? "likely" : OPENS_LIST.test(text) ? "possible" : undefined;
}
