import { Dictionary } from "@ogive/data-frame/internal";
import { decodeUtf8 } from "../../encoding/utf8.ts";

/** So many bytes follow the last text, so that any text can be copied a word at a time. */
export const SPARE_BYTES = 3;

/** Distinct texts as bytes: text `i` runs from `bounds[2 * i]` to `bounds[2 * i + 1]`. */
export interface Utf8Texts {
  readonly bytes: Uint8Array;
  readonly bounds: Uint32Array;
}

export function bytesAt({ bytes, bounds }: Utf8Texts, code: number): Uint8Array {
  return bytes.subarray(bounds[2 * code], bounds[2 * code + 1]);
}

/** A dictionary that makes strings only on demand, and lets the writer copy its bytes. */
export class Utf8Dictionary extends Dictionary {
  readonly texts: Utf8Texts;

  constructor(texts: Utf8Texts) {
    super(texts.bounds.length / 2, (code) => decodeUtf8(bytesAt(texts, code)), texts);
    this.texts = texts;
  }
}
