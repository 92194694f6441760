import { cachedLines } from "../../data/cached-file.ts";
import { groupTableCsv } from "../../data/group-table.ts";
import { uniforms } from "../../data/uniforms.ts";

export type TableName = "groups" | "x" | "small" | "medium" | "big";

/** The keys 1 to `count` in random order. On the right side the last tenth are others, which match nothing. */
function shuffledKeys(count: number, side: "left" | "right", uniform: () => number): Int32Array {
  const shared = Math.ceil(0.9 * count);
  const keys = Int32Array.from(
    { length: count },
    (_, i) => i + 1 + (side === "right" && i >= shared ? count - shared : 0),
  );
  for (let i = count - 1; i > 0; i--) {
    const j = Math.floor(uniform() * (i + 1));
    [keys[i], keys[j]] = [keys[j]!, keys[i]!];
  }
  return keys;
}

/**
 * A table shaped like db-benchmark's join data: integer keys id1, id2, id3 with the given numbers of values, the same
 * as text in id4, id5, id6, and a float. The last key has a value for each row.
 */
function joinTableCsv(name: TableName, counts: number[]): string {
  const rows = counts.at(-1)!;
  const uniform = uniforms(108 + counts.length + name.length);
  const names = [
    ...counts.map((_, i) => `id${i + 1}`),
    ...counts.map((_, i) => `id${i + 4}`),
    name === "x" ? "v1" : "v2",
  ];
  let keys: Int32Array[] | undefined;
  return cachedLines(`join-${name}-${counts.join("-")}.csv`, names.join(), rows, (row) => {
    keys ??= counts.map((count) => shuffledKeys(count, name === "x" ? "left" : "right", uniform));
    const ids = keys.map((values) => values[values.length === rows ? row : Math.floor(uniform() * values.length)]);
    return [...ids, ...ids.map((id) => `id${id}`), (100 * uniform()).toFixed(6)].join();
  });
}

export function tableFiles(rows: number): Record<TableName, string> {
  const counts = [Math.max(10, rows / 1e6), rows / 1e3, rows].map(Math.ceil);
  return {
    groups: groupTableCsv(rows),
    x: joinTableCsv("x", counts),
    small: joinTableCsv("small", counts.slice(0, 1)),
    medium: joinTableCsv("medium", counts.slice(0, 2)),
    big: joinTableCsv("big", counts),
  };
}

/** Each table as a contender loads it. */
export async function loadTables<T>(
  rows: number,
  load: (path: string, name: string) => T | Promise<T>,
): Promise<Record<TableName, T>> {
  const tables: [string, T][] = [];
  for (const [name, path] of Object.entries(tableFiles(rows))) tables.push([name, await load(path, name)]);
  return Object.fromEntries(tables) as Record<TableName, T>;
}
