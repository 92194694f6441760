import {
  groupRows,
  makeTable,
  partitionRows,
  type Table,
  tableOf,
  takeFloat64,
  takeInt32,
  takeRows,
  validityOf,
  vectorsOf,
} from "@ogive/data-frame/internal";
import { readWeights } from "@ogive/formula/internal";
import { indexRange, type Numbers, sumOf } from "@ogive/numeric/internal";
import { type Axis, columnsOf } from "./axis.ts";
import type { Change } from "./changes.ts";
import { addPredictions, BATCH, type Quantity } from "./quantity.ts";
import { columnsAt, type Setting } from "./setting.ts";

/** The rows to average over, group after group, as positions among those fitted. */
interface Groups {
  readonly rows: Int32Array;
  /** Their weights, which add up to 1 in each group. */
  readonly shares: Float64Array;
  /** Where each group begins, and where the last ends. */
  readonly offsets: Int32Array;
}

/** `unplaced` counts the rows that lack a group or a weight. A row of weight 0 is in no group either. */
export function groupsOf(
  setting: Setting,
  by: readonly string[],
  given: string | Numbers | undefined,
): { groups: Groups; keys: Table; unplaced: number } {
  const { source, rows } = setting;
  const weights =
    given === undefined
      ? (setting.weights ?? new Float64Array(rows.length).fill(1))
      : takeFloat64(readWeights(given, tableOf(source.frame)), rows);
  const all = columnsAt(source, by, rows);
  const masks = [...vectorsOf(all).values()].flatMap(({ storage }) => validityOf(storage) ?? []);
  const complete = indexRange(0, rows.length).filter((i) => weights[i]! >= 0 && masks.every((mask) => mask[i]));
  const used = complete.filter((i) => weights[i]! > 0);
  if (used.length === 0) throw new RangeError("No row that was fitted has both a group and a weight above 0.");

  const keys = takeRows(all, used);
  const grouping = groupRows([...vectorsOf(keys).values()], used.length);
  const { rows: sorted, offsets } = partitionRows(grouping);
  const members = takeInt32(used, sorted);
  const shares = takeFloat64(weights, members);
  for (let group = 0; group < grouping.count; group++) {
    const own = shares.subarray(offsets[group], offsets[group + 1]);
    const total = sumOf(own);
    own.set(own.map((weight) => weight / total));
  }
  const groups: Groups = { rows: members, shares, offsets };
  return { groups, keys: takeRows(keys, grouping.firstRows), unplaced: rows.length - complete.length };
}

/** For each group, contrast and outcome, with the axes at one combination of their values. Groups share batches. */
export function averages(
  setting: Setting,
  change: Change,
  groups: Groups,
  axes: readonly Axis[],
  cell: number,
): Quantity[][][] {
  const { offsets } = groups;
  const totals = Array.from(offsets.subarray(1), () => change.contrasts.map((): Quantity[] => []));
  for (let start = 0, first = 0; start < groups.rows.length; start += BATCH) {
    const rows = groups.rows.subarray(start, start + BATCH);
    const end = start + rows.length;
    while (offsets[first + 1]! <= start) first++;
    const set = columnsOf(axes, new Int32Array(rows.length).fill(cell), "values");
    const table = makeTable(new Map([...takeRows(setting.table, rows, false).columns, ...set]));
    let contrast = 0;
    for (const changes of change.within(table, groups.shares.subarray(start, end))) {
      for (let group = first; offsets[group]! < end; group++) {
        const [from, to] = [Math.max(offsets[group]!, start), Math.min(offsets[group + 1]!, end)];
        addPredictions(totals[group]![contrast]!, changes, from - start, to - start);
      }
      contrast++;
    }
  }
  return totals;
}
