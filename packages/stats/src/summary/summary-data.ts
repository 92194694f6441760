import {
  groupRows,
  makeTable,
  vectorsOf,
  type NamedVector,
  partitionRows,
  type Table,
  take,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { NumberReader } from "./number-reader.ts";
import { type GroupRows, profileVariable, type VariableProfiles } from "./profile.ts";

/** Everything that a summary's frames, text and JSON are made from. */
export interface SummaryData {
  title: string | null;
  rows: number;
  /** A row for each group, or one row with no columns if there are no groups. */
  keys: Table;
  variables: VariableProfiles[];
}

function splitRows(table: Table, by: readonly string[]): { keys: Table; groups: GroupRows } {
  if (by.length === 0) return { keys: makeTable([], { nrow: 1 }), groups: [undefined] };
  const vectors = by.map((name) => vectorNamed(table, name));
  const grouping = groupRows(vectors, table.nrow);
  const { rows, offsets } = partitionRows(grouping);
  return {
    keys: makeTable(by.map((name, j): NamedVector => [name, take(vectors[j]!, grouping.firstRows)])),
    groups: Array.from({ length: grouping.count }, (_, group) => rows.subarray(offsets[group], offsets[group + 1])),
  };
}

export function summarize(table: Table, by: readonly string[]): SummaryData {
  const { keys, groups } = splitRows(table, by);
  const reader = new NumberReader();
  const variables = [...vectorsOf(table)]
    .filter(([name]) => !by.includes(name))
    .map(([name, vector]) => profileVariable(name, vector, groups, reader));
  return { title: table.title ?? null, rows: table.nrow, keys, variables };
}
