import type { Dialect } from "../dialects/dialect.ts";
import type { Value } from "../query/value.ts";
import type { SourceColumn } from "./column-note.ts";
import type { Driver, ResultColumn, RunLimits } from "./driver.ts";
import { integerSource, textSource } from "./source-values.ts";

// A type of whole numbers that can pass 64 bits, such as numeric(20, 0), is `integer` if its values fit. If they
// don't, it is their digits as text, as in readCsv: a double would make different ids equal.

function fits(value: unknown): boolean {
  return typeof value !== "bigint" || BigInt.asIntN(64, value) === value;
}

/** A result's column, as text if it has an `integer` past 64 bits. */
export function withLongIntegersAsText(column: ResultColumn): ResultColumn {
  if (column.type !== "integer" || column.cells.every(fits)) return column;
  return { ...column, type: "string", cells: column.cells.map((cell) => (cell === null ? null : String(cell))) };
}

function valueOf(dialect: Dialect, column: string, ends: readonly unknown[]): Value {
  return ends.every((end) => end === null || fits(BigInt(end as string)))
    ? integerSource(dialect.convert(column, "int", "int"), true)
    : textSource(dialect.convert(column, "int", "text"));
}

/** Settles the value of each column that gives a `longInteger`, as SQL over `from`. It takes one query for them all. */
export async function withLongIntegers(
  driver: Pick<Driver, "dialect" | "run">,
  from: string,
  source: readonly (SourceColumn & { readonly longInteger: string | undefined })[],
  limits: RunLimits,
): Promise<readonly SourceColumn[]> {
  const { dialect } = driver;
  const ends = source.flatMap(({ longInteger }) => (longInteger ? [`min(${longInteger})`, `max(${longInteger})`] : []));
  if (ends.length === 0) return source;
  const list = ends.map((end) => dialect.convert(end, "int", "text"));
  const found = (await driver.run(`SELECT ${list.join(", ")} FROM ${from}`, limits)).map(({ cells }) => cells[0]);
  return source.map((column) =>
    column.longInteger ? { ...column, value: valueOf(dialect, column.longInteger, found.splice(0, 2)) } : column,
  );
}
