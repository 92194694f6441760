const CODE_PAGES: Readonly<Record<number, string>> = {
  367: "ascii",
  819: "latin1",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  9066: "windows-874",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20127: "ascii",
  20866: "koi8-r",
  20932: "euc-jp",
  21866: "koi8-u",
  // Excel's own numbers.
  32768: "macintosh",
  32769: "windows-1252",
  51932: "euc-jp",
  51949: "euc-kr",
  54936: "gb18030",
  65001: "utf-8",
};

/** The label of a numbered code page, which the Encoding Standard may not know. */
export function labelOfCodePage(page: number): string {
  return CODE_PAGES[page] ?? (page > 28590 && page <= 28606 ? `iso-8859-${page - 28590}` : `windows-${page}`);
}

/** The label for an encoding's name, which may be that of a code page, as `CP932` is. */
export function labelOfName(name: string): string {
  const page = /^(?:cp|windows-)(\d+)$/i.exec(name)?.[1];
  return page ? labelOfCodePage(Number(page)) : name;
}
