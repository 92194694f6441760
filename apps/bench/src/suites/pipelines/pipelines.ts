import type { Digest, Task } from "../../harness/types.ts";
import { tableFiles, type TableName } from "./tables.ts";

/** Each pipeline's tables. */
const PIPELINES = {
  "orders: filter, derive, group, five aggregates": ["orders"],
  "orders: several conditions, one sum": ["orders"],
  "orders: join, filter, group, sort": ["orders", "customers"],
  "orders: sort by two keys, first 20 rows": ["orders"],
  "orders: above the group's mean, count": ["orders"],
  "orders: month, group, count distinct": ["orders"],
  "visits: conditions on text, count": ["visits"],
  "visits: drop missing, band, mean and sd": ["visits"],
  "visits: total by patient, top ten": ["visits"],
  "visits: left join on text, filter, median": ["visits", "patients"],
  "visits: year and weekday, share": ["visits"],
  "visits: filter, sort, each patient's first": ["visits"],
} satisfies Record<string, TableName[]>;

export type Pipelines<Table, Result> = Record<keyof typeof PIPELINES, (...tables: Table[]) => Result | Promise<Result>>;

/** For each column, the number of its values and their sum by position. Text counts as the sum of its characters. */
function digestOf(columns: unknown[][]): Digest {
  const size = (value: unknown) =>
    typeof value === "string" ? Buffer.from(value).reduce((sum, byte) => sum + byte, 0) : Number(value);
  return columns.flatMap((values) => [
    values.length,
    values.reduce((sum: number, value, row) => sum + (row + 1) * size(value), 0),
  ]);
}

/** Loading is not timed. Running the pipeline is, and so is reading each of its result's columns into an array. */
export function tasksOf<Table, Result>(
  size: number,
  load: (path: string, name: TableName) => Table | Promise<Table>,
  columnsOf: (result: Result) => unknown[][],
  pipelines: Pipelines<Table, Result>,
): Record<string, Task> {
  const tasks = Object.entries(PIPELINES).map(([name, tableNames]): [string, Task<unknown[][]>] => {
    const tables: Table[] = [];
    return [
      name,
      {
        async prepare() {
          for (const table of tableNames) tables.push(await load(tableFiles(size)[table], table));
        },
        run: async () => columnsOf(await pipelines[name as keyof typeof PIPELINES](...tables)),
        digest: digestOf,
        once: true,
      },
    ];
  });
  return Object.fromEntries(tasks) as Record<string, Task>;
}

export const PIPELINE_NAMES: string[] = Object.keys(PIPELINES);
