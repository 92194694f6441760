import { type AnyRow, type Columns, type ExprOf, when } from "@ogive/data-frame";
import type { Table } from "@ogive/data-frame/internal";
import type { Fetch } from "../frame/fetch.ts";
import { problemError } from "../query/guard.ts";
import { columnNamed, type Relation } from "../query/relation.ts";
import { isExact, sqlAs } from "../query/value.ts";
import { aggregates } from "./moments.ts";
import { cellsOf, numbersAt, oneColumn, statistics } from "./one-column.ts";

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

/** As in memory, throws if rounding would make two integers of a column equal, or leave under six digits of their range. */
export async function checkRounding(fetch: Fetch, relation: Relation, names: readonly string[]): Promise<void> {
  const exact = names.filter((name) => isExact(columnNamed(relation, name)));
  const calls = exact.map((name) => `max(abs(${sqlAs(relation.dialect, columnNamed(relation, name), "double")}))`);
  const sizes = await aggregates(fetch, relation, calls);
  for (const name of exact.filter((_, i) => sizes[i]! >= 2 ** 53)) {
    // The spread has its own guard for the range.
    const counts = statistics(oneColumn(relation, name), (c) => ({
      before: c("x").nUnique(),
      after: c("x").cast("float64").nUnique(),
      sd: c("x").sd(),
    }));
    const { before, after } = numbersAt(await fetch(counts), 0);
    if (before !== after) throw problemError("blurred");
  }
}
