import {
  groupRows,
  type NamedVector,
  partitionRows,
  rowsWhere,
  take,
  takeFloat64,
  takeInt32,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { allFinite, quoted } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { keyNamed, numbersNamed, presentInAll } from "./columns.ts";
import { type Linearization, linearizer } from "./linearization.ts";
import type { Sample } from "./sample.ts";

/** The rows of one group. */
export interface Domain extends Linearization {
  /** Positions in the sample's table. */
  readonly rows: Int32Array;
  readonly weights: Float64Array;
}

export interface Domains extends RowCounts {
  /** The values of `by`, with one for each group. */
  readonly keys: readonly NamedVector[];
  /** The rows of all the groups. */
  readonly rows: Int32Array;
  map<T>(work: (domain: Domain) => T): T[];
}

/** Groups the rows that have a weight above 0 and a value in each of these columns. */
export function domainsOf(sample: Sample, variables: readonly string[], by: readonly string[] = []): Domains {
  const { sampling, table, places, weights } = sample;
  const keys = by.map((name) => keyNamed(table, name));
  const used = presentInAll([...variables.map((name) => vectorNamed(table, name)), ...keys], table.nrow);
  const omitted = keepWeighted(used, weights);
  const rows = rowsWhere(used);
  if (rows.length === 0) {
    const names = [...variables, ...by].map(quoted).join(" and ");
    throw new RangeError(
      table.nrow === 0 ? "The subpopulation has no rows." : `No row has a weight above 0 and a value in ${names}.`,
    );
  }
  const groups = groupRows(
    keys.map((key) => (rows.length < table.nrow ? take(key, rows) : key)),
    rows.length,
  );
  const { rows: order, offsets } = partitionRows(groups);
  const firstRows = takeInt32(rows, groups.firstRows);
  const linearize = linearizer(sampling);
  return {
    n: rows.length,
    omitted,
    keys: keys.map((key, j) => [by[j]!, take(key, firstRows)]),
    rows,
    map: (work) =>
      Array.from({ length: groups.count }, (_, group) => {
        const own = takeInt32(rows, order.subarray(offsets[group], offsets[group + 1]));
        return work({ rows: own, weights: takeFloat64(weights, own), ...linearize(takeInt32(places, own)) });
      }),
  };
}

/** Clears the flags of rows with no weight above 0, and counts those that have a missing value. */
function keepWeighted(present: Uint8Array, weights: Float64Array): number {
  let omitted = 0;
  for (let i = 0; i < present.length; i++) {
    if (!present[i] || Number.isNaN(weights[i])) omitted++;
    if (!(weights[i]! > 0)) present[i] = 0;
  }
  return omitted;
}

/** Gives a numeric variable's values in any domain. An infinite one is an error. */
export function measured({ table }: Sample, name: string, asker: string): (domain: Domain) => Float64Array {
  const values = numbersNamed(table, name, asker, " For the shares of its levels, use proportions.");
  return ({ rows }) => {
    const own = takeFloat64(values, rows);
    if (allFinite(own)) return own;
    const row = rows[own.findIndex((value) => !Number.isFinite(value))]!;
    throw new RangeError(`${asker} needs finite numbers, but ${quoted(name)} is ${values[row]} in row ${row}.`);
  };
}
