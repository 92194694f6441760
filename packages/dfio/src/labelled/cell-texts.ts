import { bytesAt, Dictionary, Interner, textVector, type Vector } from "@ogive/data-frame/internal";
import { areUtf8 } from "../binary/byte-strings.ts";
import { ByteInterner } from "../binary/byte-interner.ts";
import { isAscii, paddedEnd, terminatedEnd, type FileText } from "./file-text.ts";

/** The distinct texts of a column of fixed width. Cells are numbered as bytes, and no string is made for a row. */
export class CellTexts {
  readonly #interner = new ByteInterner();
  readonly #blankIsMissing: boolean;

  constructor(blank: "missing" | "text") {
    this.#blankIsMissing = blank === "missing";
  }

  /** The code of the text `bytes[start, end)`. */
  exact(bytes: Uint8Array, start: number, end: number): number {
    return start === end && this.#blankIsMissing ? -1 : this.#interner.codeOf(bytes, start, end);
  }

  /** The code of a cell that spaces or zeros pad. */
  padded(bytes: Uint8Array, start: number, width: number): number {
    return this.exact(bytes, start, paddedEnd(bytes, start, start + width));
  }

  /** The code of a cell that ends at its first zero. */
  terminated(bytes: Uint8Array, start: number, width: number): number {
    return this.exact(bytes, start, terminatedEnd(bytes, start, start + width));
  }

  /** What gives the text of a code, once all the cells are in. It decodes only those that are asked for. */
  decoder(text: FileText): (code: number) => string {
    const texts = this.#interner.texts();
    const known: (string | undefined)[] = new Array(texts.bounds.length / 2);
    return (code) => (known[code] ??= text.decode(bytesAt(texts, code)));
  }

  /** The column of the given codes, which it takes over. */
  vector(codes: Int32Array, text: FileText): Vector {
    const texts = this.#interner.texts();
    if (text.takesUtf8 ? areUtf8(texts) : isAscii(texts.bytes)) return textVector(codes, Dictionary.ofUtf8(texts));
    // Different bytes may decode alike.
    const strings = new Interner<string>();
    const recode = Int32Array.from({ length: texts.bounds.length / 2 }, (_, code) =>
      strings.add(text.decode(bytesAt(texts, code))),
    );
    for (let row = 0; row < codes.length; row++) if (codes[row]! >= 0) codes[row] = recode[codes[row]!]!;
    return textVector(codes, strings.values);
  }
}
