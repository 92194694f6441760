import { readVector } from "@ogive/aops/internal";
import { counted } from "@ogive/display/internal";
import { checkBoolean, checkInteger, checkOptions, resolveRandom, sampleIndices } from "@ogive/numeric/internal";
import type { SampleOptions, SampleSize } from "@ogive/select";
import { sampleCount } from "@ogive/select/internal";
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
  const replace = checkBoolean(options.replace ?? false, "replace");
  const random = resolveRandom(options.random);
  const counts = Array.from(groups.sizes, (n) => {
    const count = checkInteger(sampleCount(size === undefined ? n : size, n, replace), "size", { min: 0 });
    return replace ? count : Math.min(count, n);
  });
  const total = counts.reduce((sum, count) => sum + count, 0);
  checkSize(total, table.columns.size, "sample");
  const drawn = new Int32Array(total);
  let [group, at] = [0, 0];
  groups.forEach((start, end, all) => {
    const rows = all.subarray(start, end);
    const own = { replace, weights: weights && takeFloat64(weights, rows) };
    for (const index of sampleIndices(rows.length, counts[group++]!, random, own)) drawn[at++] = rows[index]!;
  });
  return takeRows(table, drawn, false);
}
