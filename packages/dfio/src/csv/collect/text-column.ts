import type { ColumnType } from "@ogive/data-frame";
import {
  bytesAt,
  cast,
  Dictionary,
  fromValues,
  textVector,
  type Utf8Texts,
  valuesOf,
  type Vector,
} from "@ogive/data-frame/internal";
import { withoutFormulaEscape } from "@ogive/display/internal";
import type { TextCells } from "../../infer-types/text-cells.ts";
import { decodeUtf8 } from "../../encoding/utf8.ts";
import { ByteInterner } from "../../binary/byte-interner.ts";
import { objectOfCell } from "../object-cells.ts";
import type { TextColumn } from "./text-collector.ts";

const APOSTROPHE = 39;

export function cellsOf({ codes, texts }: TextColumn): TextCells {
  return { codes, size: texts.bounds.length / 2, textAt: (code) => decodeUtf8(bytesAt(texts, code)) };
}

/**
 * The column with some texts changed: `change` gives the new text, null for missing, or undefined for no change. Texts
 * that become equal are merged. The codes are rewritten in place.
 */
function rewriteTexts(column: TextColumn, change: (code: number) => string | null | undefined): TextColumn {
  const { codes, texts } = column;
  const size = texts.bounds.length / 2;
  let first = 0;
  while (first < size && change(first) === undefined) first++;
  if (first === size) return column;

  const interner = new ByteInterner();
  const encoder = new TextEncoder();
  const recode = Int32Array.from({ length: size }, (_, code) => {
    const text = code < first ? undefined : change(code);
    const bytes = typeof text === "string" ? encoder.encode(text) : bytesAt(texts, code);
    return text === null ? -1 : interner.codeOf(bytes, 0, bytes.length);
  });
  for (let row = 0; row < codes.length; row++) if (codes[row]! >= 0) codes[row] = recode[codes[row]!]!;
  return { codes, texts: interner.texts() };
}

export interface TextRules {
  /** The words that are missing although quoted, in a file that quotes everything. */
  quotedMissing: ReadonlySet<string> | undefined;
  unescapeFormulas: boolean;
}

function finalText(
  texts: Utf8Texts,
  { quotedMissing, unescapeFormulas }: TextRules,
): (code: number) => string | null | undefined {
  const { bytes, bounds } = texts;
  const firstBytes = new Set([...(quotedMissing ?? [])].map((word) => new TextEncoder().encode(word)[0]));
  return (code) => {
    const first = bytes[bounds[2 * code]!];
    if (bounds[2 * code] === bounds[2 * code + 1]) return quotedMissing && null;
    if (quotedMissing && firstBytes.has(first) && quotedMissing.has(decodeUtf8(bytesAt(texts, code)))) return null;
    if (first !== APOSTROPHE || !unescapeFormulas) return undefined;
    const text = decodeUtf8(bytesAt(texts, code));
    return withoutFormulaEscape(text) === text ? undefined : withoutFormulaEscape(text);
  };
}

/** A column that stays text, as strings, categories, or objects written in JSON. */
export function textColumnVector(column: TextColumn, wanted: ColumnType | undefined, rules: TextRules): Vector {
  const { codes, texts } = rewriteTexts(column, finalText(column.texts, rules));
  const vector = textVector(codes, Dictionary.ofUtf8(texts));
  return wanted === "object"
    ? fromValues(
        valuesOf(vector).map((text) => (text === null ? null : objectOfCell(text as string))),
        "object",
      )
    : cast(vector, wanted ?? "string");
}
