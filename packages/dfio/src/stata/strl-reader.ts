import { isUtf8 } from "#platform";
import { fromValues, type Vector } from "@ogive/data-frame/internal";
import { DistinctNumbers } from "../binary/distinct-numbers.ts";
import type { Hold } from "../binary/heap-budget.ts";
import { trimmed } from "../growing.ts";
import { reserved, type CellReader, type RowBlock } from "../fixed-rows/row-splitter.ts";
import { CellTexts } from "../labelled/cell-texts.ts";
import type { FileText } from "../labelled/file-text.ts";
import type { Head } from "./read-head.ts";
import { strlKey, type Tail } from "./read-tail.ts";

/** The cells of a `strL` only refer to their texts, which follow the data. */
export class StrlReader implements CellReader {
  readonly #offset: number;
  readonly #head: Head;
  readonly #hold: Hold;
  readonly #keys = new DistinctNumbers();
  #codes = new Int32Array(0);

  constructor(offset: number, head: Head, hold: Hold) {
    this.#offset = offset;
    this.#head = head;
    this.#hold = hold;
  }

  reserve(rows: number): void {
    this.#codes = reserved(this.#codes, rows);
  }

  read({ bytes, rowBytes, first, end }: RowBlock): void {
    const { littleEndian, layout } = this.#head;
    for (let row = first, at = this.#offset; row < end; row++, at += rowBytes) {
      const split = at + layout.strlVariable;
      const key = strlKey(unsigned(bytes, at, split, littleEndian), unsigned(bytes, split, at + 8, littleEndian));
      this.#codes[row] = this.#keys.codeOf(key);
    }
  }

  /** Text, unless some value is bytes that are no text. */
  vector(rows: number, text: FileText, tail: Tail): Vector {
    const codes = trimmed(this.#codes, rows);
    const texts = new CellTexts("missing");
    const keys = this.#keys.values();
    const recode = new Int32Array(keys.length);
    for (const [code, key] of keys.entries()) {
      const { bytes, isBinary } = tail.strl(key);
      if (isBinary && (bytes.includes(0) || !isUtf8(bytes))) return this.#asBytes(codes, keys, tail);
      recode[code] = texts.exact(bytes, 0, bytes.length);
    }
    for (let row = 0; row < rows; row++) codes[row] = recode[codes[row]!]!;
    return texts.vector(codes, text);
  }

  #asBytes(codes: Int32Array, keys: Float64Array, tail: Tail): Vector {
    this.#hold(keys.length);
    const values = Array.from(keys, (key) => (key === 0 ? null : tail.strl(key).bytes.slice()));
    return fromValues(
      Array.from(codes, (code) => values[code]),
      "object",
    );
  }
}

function unsigned(bytes: Uint8Array, start: number, end: number, littleEndian: boolean): number {
  let value = 0;
  for (let i = 0; i < end - start; i++) value = value * 256 + bytes[littleEndian ? end - 1 - i : start + i]!;
  return value;
}
