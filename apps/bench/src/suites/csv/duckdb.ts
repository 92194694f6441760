import { DuckDBInstance } from "@duckdb/node-api";
import type { Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

const contender: Contender = async (size) => {
  const connection = await (await DuckDBInstance.create()).connect();
  return csvTasks<string>(size, {
    name: "duckdb",
    async read(path) {
      const name = /\w+(?=-[^/\\]*$)/.exec(path)![0] + "_table";
      await connection.run(`create or replace table ${name} as from read_csv(${literal(path)})`);
      return name;
    },
    write: (name, path) => connection.run(`copy ${name} to ${literal(path)} (format csv)`),
    async digest(name, table) {
      const first = async (sql: string): Promise<Record<string, unknown>> =>
        (await connection.runAndReadAll(sql)).getRowObjectsJS()[0]!;
      const sums = await first(
        `select count(*) as n, ${table.numbers.map((column) => `sum(${column}) as ${column}`).join()} from ${name}`,
      );
      const last = await first(`from ${name} order by rowid desc limit 1`);
      return digestOf(table, {
        rows: Number(sums.n),
        sum: (column) => Number(sums[column]),
        last: (column) => last[column],
      });
    },
  });
};

export default contender;
