import { viewOf } from "../binary/damage.ts";
import { decodeUtf8 } from "../encoding/utf8.ts";
import { EXTENSION } from "./formats.ts";
import type { Records } from "./read-records.ts";

const CODE_PAGES: Readonly<Record<number, string>> = {
  819: "latin1",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  9066: "windows-874",
  10000: "macintosh",
  20866: "koi8-r",
  20932: "euc-jp",
  21866: "koi8-u",
  51932: "euc-jp",
  51949: "euc-kr",
  54936: "gb18030",
  65001: "utf-8",
};

/** Old versions write 2 or 3, for ASCII, whatever the encoding is. */
function encodingOfPage(page: number): string | undefined {
  if (page <= 3 || page === 20127) return undefined;
  return CODE_PAGES[page] ?? (page > 28590 && page <= 28606 ? `iso-8859-${page - 28590}` : `windows-${page}`);
}

/** The encoding that the file names, which counts for more than the code page that it also gives. */
export function declaredEncoding({ extensions, littleEndian }: Records): string | undefined {
  const [named] = extensions.get(EXTENSION.encoding) ?? [];
  const name = named && decodeUtf8(named).replaceAll("\0", "").trim();
  const page = name && /^(?:cp|windows-)(\d+)$/i.exec(name)?.[1];
  if (name) return page ? encodingOfPage(Number(page)) : name;
  const [integers] = extensions.get(EXTENSION.integers) ?? [];
  return integers?.length === 32 ? encodingOfPage(viewOf(integers).getInt32(28, littleEndian)) : undefined;
}
