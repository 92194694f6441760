import { floatVector, MS_PER_DAY, type Vector } from "@ogive/data-frame/internal";
import type { Doubt } from "../binary/numbers.ts";
import { CellTexts } from "../labelled/cell-texts.ts";
import { clockTexts, EPOCH_1960, timesFromCounts } from "../labelled/times.ts";
import type { DataSet, SasVariable } from "./data-set.ts";
import { numberReader, tagAt } from "./numbers.ts";
import { timeKindOf } from "./time-formats.ts";

/** Takes one variable out of the rows as they pass. */
export interface Gatherer {
  /** Reads the rows from `row` to `end`, the first of which is at `bytes[start]`. */
  add(bytes: Uint8Array, view: DataView, start: number, row: number, end: number): void;
  finish(doubt: Doubt): { vector: Vector; tags?: Uint8Array | undefined };
}

export function textGatherer({ offset, width }: SasVariable, { rowLength, text }: DataSet, nrow: number): Gatherer {
  const codes = new Int32Array(nrow);
  const cells = new CellTexts("missing");
  return {
    add(bytes, _, start, row, end) {
      for (let at = start + offset; row < end; row++, at += rowLength) codes[row] = cells.padded(bytes, at, width);
    },
    finish: () => ({ vector: cells.vector(codes, text) }),
  };
}

export function numberGatherer(variable: SasVariable, set: DataSet, nrow: number, keepsTags: boolean): Gatherer {
  const { offset, width, format } = variable;
  const { rowLength, numbers } = set;
  const values = new Float64Array(nrow);
  const tags = keepsTags ? new Uint8Array(nrow) : undefined;
  const read = numberReader(numbers, width);
  return {
    add(bytes, view, start, row, end) {
      read(view, start + offset, rowLength, width, values, row, end);
      for (let at = start + offset; tags && row < end; row++, at += rowLength)
        if (values[row] !== values[row]) tags[row] = tagAt(bytes, at, width, numbers);
    },
    finish: (doubt) => ({ vector: asFormatted(values, format, doubt), tags }),
  };
}

function asFormatted(values: Float64Array, format: string, doubt: Doubt): Vector {
  let type = timeKindOf(format);
  if (type === undefined) return floatVector(values);
  // TOD shows the time of day of a whole datetime too.
  if (format === "TOD" && values.some((seconds) => seconds < 0 || seconds > 86_400)) type = "datetime";
  if (type === "time") return clockTexts(values);
  return timesFromCounts(values, { unit: type === "date" ? MS_PER_DAY : 1000, epoch: EPOCH_1960, type }, doubt);
}
