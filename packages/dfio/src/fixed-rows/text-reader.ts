import type { Vector } from "@ogive/data-frame/internal";
import { trimmed } from "../growing.ts";
import { CellTexts } from "../labelled/cell-texts.ts";
import type { FileText } from "../labelled/file-text.ts";
import { reserved, type CellReader, type RowBlock } from "./row-splitter.ts";

/** Gives the code among `texts` of the cell at `bytes[at]`. */
type CellCoder = (texts: CellTexts, bytes: Uint8Array, at: number) => number;

/** Collects a column of text whose cells begin at `offset` in each row. */
export class TextReader implements CellReader {
  readonly #offset: number;
  readonly #texts: CellTexts;
  readonly #codeAt: CellCoder;
  #codes = new Int32Array(0);

  constructor(offset: number, blank: "missing" | "text", codeAt: CellCoder) {
    this.#offset = offset;
    this.#texts = new CellTexts(blank);
    this.#codeAt = codeAt;
  }

  reserve(rows: number): void {
    this.#codes = reserved(this.#codes, rows);
  }

  read({ bytes, rowBytes, first, end }: RowBlock): void {
    const [codes, texts, codeAt] = [this.#codes, this.#texts, this.#codeAt];
    for (let row = first, at = this.#offset; row < end; row++, at += rowBytes) codes[row] = codeAt(texts, bytes, at);
  }

  vector(rows: number, text: FileText): Vector {
    return this.#texts.vector(trimmed(this.#codes, rows), text);
  }
}
