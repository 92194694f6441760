import { floatVector, numbersOf, type Vector } from "@ogive/data-frame/internal";
import { trimmed } from "../growing.ts";
import { reserved, type CellReader, type RowBlock } from "../fixed-rows/row-splitter.ts";
import { TextReader } from "../fixed-rows/text-reader.ts";
import { WholeNumbers } from "../fixed-rows/whole-numbers.ts";
import { SEGMENT_BYTES, storedBytes } from "./formats.ts";

export interface NumberLayout {
  readonly littleEndian: boolean;
  readonly systemMissing: number;
}

/** Every number is stored as a double. Those that may be whole are collected as integers until one is not. */
export class NumberReader implements CellReader {
  readonly #offset: number;
  readonly #layout: NumberLayout;
  #whole: WholeNumbers | undefined;
  #values: Float64Array = new Float64Array(0);

  constructor(offset: number, layout: NumberLayout, mayBeWhole: boolean) {
    this.#offset = offset;
    this.#layout = layout;
    this.#whole = mayBeWhole ? new WholeNumbers() : undefined;
  }

  reserve(rows: number): void {
    if (this.#whole) this.#whole.reserve(rows);
    else this.#values = reserved(this.#values, rows);
  }

  read(block: RowBlock): void {
    if (this.#whole) {
      if (this.#readWhole(block, this.#whole)) return;
      this.#values = reserved(numbersOf(this.#whole.vector(block.first)), this.#whole.values.length);
      this.#whole = undefined;
    }
    const { view, rowBytes, first, end } = block;
    const { littleEndian, systemMissing } = this.#layout;
    const values = this.#values;
    for (let row = first, at = this.#offset; row < end; row++, at += rowBytes) {
      const value = view.getFloat64(at, littleEndian);
      values[row] = value === systemMissing ? NaN : value;
    }
  }

  vector(rows: number): Vector {
    return this.#whole?.vector(rows) ?? floatVector(trimmed(this.#values, rows));
  }

  #readWhole({ view, rowBytes, first, end }: RowBlock, whole: WholeNumbers): boolean {
    const { littleEndian, systemMissing } = this.#layout;
    const { values } = whole;
    for (let row = first, at = this.#offset; row < end; row++, at += rowBytes) {
      const value = view.getFloat64(at, littleEndian);
      if (value === systemMissing || value !== value) whole.setMissing(row);
      else if ((value | 0) === value) values[row] = value;
      else return false;
    }
    return true;
  }
}

export function textReader(offset: number, width: number): TextReader {
  const joined = width > SEGMENT_BYTES ? new Uint8Array(width) : undefined;
  return new TextReader(offset, "text", (texts, bytes, at) =>
    joined ? texts.padded(joinSegments(bytes, at, joined), 0, width) : texts.padded(bytes, at, width),
  );
}

function joinSegments(bytes: Uint8Array, at: number, joined: Uint8Array): Uint8Array {
  for (let filled = 0; filled < joined.length; filled += SEGMENT_BYTES, at += storedBytes(SEGMENT_BYTES))
    joined.set(bytes.subarray(at, at + Math.min(SEGMENT_BYTES, joined.length - filled)), filled);
  return joined;
}
