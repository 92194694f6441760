import { readVector } from "@ogive/aops/internal";
import { counted } from "@ogive/display/internal";
import { checkOptions } from "@ogive/numeric/internal";
import { sample, type SampleOptions, type SampleSize } from "@ogive/select";
import { numbersOf } from "../column/read.ts";
import { takeFloat64 } from "../column/take.ts";
import { checkSize } from "../column/storage.ts";
import { inColumn, takeRows, vectorNamed, type Table } from "../frame/table.ts";
import type { Groups } from "../order/groups.ts";

function weightsOf(table: Table, given: NonNullable<SampleOptions["weights"]>): Float64Array {
  if (typeof given === "string") {
    const vector = vectorNamed(table, given);
    return inColumn(given, () => numbersOf(vector));
  }
  const weights = readVector(given, "weights");
  if (weights.length === table.nrow) return weights;
  throw new RangeError(
    `weights has ${counted(weights.length, "value")}, but the frame has ${counted(table.nrow, "row")}.`,
  );
}

export function sampleGroups(
  table: Table,
  groups: Groups,
  size: SampleSize | undefined,
  options: SampleOptions,
): Table {
  checkOptions(options, ["replace", "weights", "random"], "sample");
  const weights = options.weights === undefined ? undefined : weightsOf(table, options.weights);
  if (options.replace && size)
    checkSize(
      typeof size === "number" ? size * groups.count : size.fraction * table.nrow || 0,
      table.columns.size,
      "sample",
    );
  const draws: Int32Array[] = [];
  groups.forEach((start, end, all) => {
    const rows = all.subarray(start, end);
    const isCapped = !options.replace && Number.isInteger(size) && (size as number) > rows.length;
    draws.push(
      sample(rows, isCapped ? rows.length : size, { ...options, weights: weights && takeFloat64(weights, rows) }),
    );
  });
  const rows = new Int32Array(draws.reduce((total, { length }) => total + length, 0));
  draws.reduce((at, drawn) => (rows.set(drawn, at), at + drawn.length), 0);
  return takeRows(table, rows, false);
}
