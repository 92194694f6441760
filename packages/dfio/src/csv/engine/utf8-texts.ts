import { Dictionary } from "@ogive/data-frame/internal";
import { decodeUtf8 } from "../decode/code-page.ts";

/** Distinct texts as bytes: text `i` runs from `starts[i]` to `ends[i]`. */
export interface Utf8Texts {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

export function bytesAt({ bytes, starts, ends }: Utf8Texts, code: number): Uint8Array {
  return bytes.subarray(starts[code], ends[code]);
}

/** A dictionary that makes strings only on demand, and lets the writer copy its bytes. */
export class Utf8Dictionary extends Dictionary {
  readonly texts: Utf8Texts;

  constructor(texts: Utf8Texts) {
    super(texts.starts.length, (code) => decodeUtf8(bytesAt(texts, code)));
    this.texts = texts;
  }
}
