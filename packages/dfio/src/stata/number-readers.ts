import { floatVector, type Vector } from "@ogive/data-frame/internal";
import { trimmed } from "../growing.ts";
import { reserved, type CellReader, type RowBlock } from "../fixed-rows/row-splitter.ts";
import { WholeNumbers } from "../fixed-rows/whole-numbers.ts";
import { BEFORE_FIRST_TAG, NUMBER_TYPES, type NumberType } from "./layout.ts";
import type { Head } from "./read-head.ts";

const TAG_COUNT = 26;

export abstract class NumberReader implements CellReader {
  protected readonly offset: number;
  protected readonly littleEndian: boolean;
  /** The least value that is missing. */
  protected readonly missing: number;
  #tags: Uint8Array | undefined;

  constructor(offset: number, littleEndian: boolean, missing: number, keepsTags: boolean) {
    this.offset = offset;
    this.littleEndian = littleEndian;
    this.missing = missing;
    this.#tags = keepsTags ? new Uint8Array(0) : undefined;
  }

  abstract read(block: RowBlock): void;
  abstract vector(rows: number): Vector;

  reserve(rows: number): void {
    this.#tags &&= reserved(this.#tags, rows);
  }

  tags(rows: number): Uint8Array | undefined {
    return this.#tags?.subarray(0, rows);
  }

  /** `position` is 0 for `.`, and 1 for `.a`. */
  protected tag(row: number, position: number): void {
    if (this.#tags && position >= 1 && position <= TAG_COUNT) this.#tags[row] = BEFORE_FIRST_TAG + position;
  }
}

class IntegerReader extends NumberReader {
  readonly #bytes: number;
  readonly #whole = new WholeNumbers();

  constructor(bytes: number, ...rest: ConstructorParameters<typeof NumberReader>) {
    super(...rest);
    this.#bytes = bytes;
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    this.#whole.reserve(rows);
  }

  read({ view, rowBytes, first, end }: RowBlock): void {
    const { littleEndian, missing } = this;
    const [bytes, { values }] = [this.#bytes, this.#whole];
    for (let row = first, at = this.offset; row < end; row++, at += rowBytes) {
      const value =
        bytes === 1
          ? view.getInt8(at)
          : bytes === 2
            ? view.getInt16(at, littleEndian)
            : view.getInt32(at, littleEndian);
      if (value < missing) values[row] = value;
      else {
        this.#whole.setMissing(row);
        this.tag(row, value - missing);
      }
    }
  }

  vector(rows: number): Vector {
    return this.#whole.vector(rows);
  }
}

class FloatReader extends NumberReader {
  #values: Float32Array | Float64Array;

  constructor(bytes: number, ...rest: ConstructorParameters<typeof NumberReader>) {
    super(...rest);
    this.#values = bytes === 4 ? new Float32Array(0) : new Float64Array(0);
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    this.#values = reserved(this.#values, rows);
  }

  read({ view, rowBytes, first, end }: RowBlock): void {
    const { littleEndian, missing } = this;
    const values = this.#values;
    const isSingle = values instanceof Float32Array;
    for (let row = first, at = this.offset; row < end; row++, at += rowBytes) {
      const value = isSingle ? view.getFloat32(at, littleEndian) : view.getFloat64(at, littleEndian);
      if (value < missing) values[row] = value;
      else {
        values[row] = NaN;
        // The tags are steps of 2^-12 in the significand.
        this.tag(row, (value / missing - 1) * 4096);
      }
    }
  }

  vector(rows: number): Vector {
    const values = trimmed(this.#values, rows);
    return values instanceof Float32Array
      ? { type: "float32", storage: { layout: "float32", values } }
      : floatVector(values);
  }
}

export function numberReader(type: NumberType, offset: number, head: Head, keepsTags: boolean): NumberReader {
  const { bytes, missing } = NUMBER_TYPES[type];
  if (type === "float" || type === "double")
    return new FloatReader(bytes, offset, head.littleEndian, missing, keepsTags);
  // Before there were tags, only the largest integer was missing.
  const least = head.layout.release < 113 ? missing + TAG_COUNT : missing;
  return new IntegerReader(bytes, offset, head.littleEndian, least, keepsTags);
}
