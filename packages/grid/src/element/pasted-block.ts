import { withoutFormulaEscape } from "@ogive/display/internal";

const FIELD = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

/** The rows of tab-separated text, as spreadsheets copy it. An empty field is missing, and `""` is empty text. */
export function pastedBlock(text: string): (string | null)[][] {
  const rows: (string | null)[][] = [[]];
  FIELD.lastIndex = 0;
  for (;;) {
    const [, quoted, bare, end] = FIELD.exec(text)!;
    const field = quoted?.replaceAll('""', '"') ?? (bare || null);
    rows.at(-1)!.push(field && withoutFormulaEscape(field));
    if (end === "\t") continue;
    if (FIELD.lastIndex === text.length) return rows;
    rows.push([]);
  }
}
