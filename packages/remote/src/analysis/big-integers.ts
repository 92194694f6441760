import { type AnyRow, type Columns, type ExprOf, when } from "@ogive/data-frame";
import type { Table } from "@ogive/data-frame/internal";
import { cellsOf } from "./one-column.ts";

// A double rounds integers past 2^53, so their spread is taken from exact differences. These are measured from the
// point of their range nearest to zero, since a difference from the least could overflow 64 bits.

export type Ends = Record<"min" | "max", bigint>;

/** The exact `min` and `max` in a row of a result, if either is past 2^53. */
export function bigEnds(table: Table, row: number): Ends | undefined {
  const [min, max] = [cellsOf(table, "min")[row], cellsOf(table, "max")[row]];
  const isBig = (end: unknown): boolean => typeof end === "bigint" && !Number.isSafeInteger(Number(end));
  return isBig(min) || isBig(max) ? { min: BigInt(min as bigint), max: BigInt(max as bigint) } : undefined;
}

export function originOf({ min, max }: Ends): bigint {
  return min > 0n ? min : max < 0n ? max : 0n;
}

/** {@link originOf} for each group. */
export function groupOrigin(c: Columns<AnyRow>): ExprOf<number> {
  const [min, max] = [c("x").min(), c("x").max()];
  return when(min.gt(0), min, when(max.lt(0), max, 0)) as ExprOf<number>;
}
