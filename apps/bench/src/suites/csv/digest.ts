import type { Digest } from "../../harness/types.ts";
import type { Table } from "./tables.ts";

/** How to ask a contender's result about itself. */
export interface Probe {
  rows: number;
  sum(column: string): number;
  last(column: string): unknown;
}

export function digestOf({ numbers, texts, times }: Table, { rows, sum, last }: Probe): Digest {
  return [
    rows,
    ...numbers.map(sum),
    ...texts.map((name) => String(last(name) ?? "")),
    ...times.map((name) => Number(last(name))),
  ];
}

export function sumOf(values: Iterable<unknown>): number {
  let total = 0;
  for (const value of values) total += Number(value ?? 0);
  return total;
}
