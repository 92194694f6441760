import { floatVector, MS_PER_DAY, type Vector } from "@ogive/data-frame/internal";
import type { Doubt } from "../binary/numbers.ts";
import { reserved, type CellReader, type RowBlock } from "../fixed-rows/row-splitter.ts";
import { clockTexts, EPOCH_1960, timesFromCounts } from "../labelled/times.ts";
import type { DataSet, SasVariable } from "./data-set.ts";
import { numberDecoder, tagAt, type NumberDecoder } from "./numbers.ts";
import { timeKindOf } from "./time-formats.ts";

export class NumberReader implements CellReader {
  tags: Uint8Array | undefined;
  readonly #variable: SasVariable;
  readonly #numbers: DataSet["numbers"];
  readonly #decode: NumberDecoder;
  #values = new Float64Array(0);

  constructor(variable: SasVariable, numbers: DataSet["numbers"], keepsTags: boolean) {
    this.#variable = variable;
    this.#numbers = numbers;
    this.#decode = numberDecoder(numbers, variable.width);
    this.tags = keepsTags ? new Uint8Array(0) : undefined;
  }

  reserve(rows: number): void {
    this.#values = reserved(this.#values, rows);
    this.tags &&= reserved(this.tags, rows);
  }

  read({ bytes, view, rowBytes, first, end }: RowBlock): void {
    const [{ offset, width }, values, tags] = [this.#variable, this.#values, this.tags];
    this.#decode(view, offset, rowBytes, width, values, first, end);
    for (let row = first, at = offset; tags && row < end; row++, at += rowBytes)
      if (values[row] !== values[row]) tags[row] = tagAt(bytes, at, width, this.#numbers);
  }

  /** The numbers as what their format says that they are. */
  vector(doubt: Doubt): Vector {
    const [{ format }, values] = [this.#variable, this.#values];
    let type = timeKindOf(format);
    if (type === undefined) return floatVector(values);
    // TOD shows the time of day of a whole datetime too.
    if (format === "TOD" && values.some((seconds) => seconds < 0 || seconds > 86_400)) type = "datetime";
    if (type === "time") return clockTexts(values);
    return timesFromCounts(values, { unit: type === "date" ? MS_PER_DAY : 1000, epoch: EPOCH_1960, type }, doubt);
  }
}
