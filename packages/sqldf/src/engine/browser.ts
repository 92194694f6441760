import type { Statement } from "sql.js";
import { sqlOf, tokenize } from "../sql/tokens.ts";
import { collect, type Database, type DatabaseFile, type OpenFile, type SqlValue } from "./database.ts";

/** sql.js binds and gives big integers, which its type declarations don't yet say. */
type ExactStatement = Omit<Statement, "bind" | "run" | "get"> & {
  bind(values: SqlValue[]): void;
  run(values: SqlValue[]): void;
  get(values: null, options: { useBigInt: true }): SqlValue[];
};

export const openFile: (file: DatabaseFile) => Promise<OpenFile> = () =>
  Promise.reject(new Error("SQLite files can be opened only in Node"));

/** Opens a new database in memory. */
export async function openDatabase(): Promise<Database> {
  const { loadSqlJs } = await import("./load-sql-js.ts");
  const memory = new (await loadSqlJs()).Database();
  const prepare = (sql: string) => memory.prepare(sql) as unknown as ExactStatement;
  return {
    run: (sql) => void memory.exec(sql),
    namesOf(sql) {
      prepare(withStrictNames(sql)).free();
      const statement = prepare(sql);
      const names = statement.getColumnNames();
      statement.free();
      return names;
    },
    query(sql, values = []) {
      const statement = prepare(sql);
      statement.bind(values);
      return rowsOf(statement);
    },
    prepare(sql) {
      const statement = prepare(sql);
      return (values) => statement.run(values);
    },
    aggregate(name, compute) {
      (memory as unknown as { create_aggregate(name: string, functions: object): void }).create_aggregate(name, {
        init: () => [],
        step(values: number[], value: unknown) {
          collect(values, value, name);
          return values;
        },
        finalize: (values?: number[]) => compute(values ?? []),
      });
    },
    function(name, compute) {
      const reporting = (...values: never[]) => {
        try {
          return compute(...values);
        } catch (error) {
          // sql.js passes on what a function throws only if it is text.
          throw (error as Error).message;
        }
      };
      memory.create_function(name, Object.defineProperty(reporting, "length", { value: compute.length }));
    },
    close: async () => memory.close(),
  };
}

function* rowsOf(statement: ExactStatement): Generator<SqlValue[]> {
  while (statement.step()) yield statement.get(null, { useBigInt: true });
  statement.free();
}

/** This build of SQLite reads a misspelt "name" as text. It never does that to a name in backticks. */
function withStrictNames(sql: string): string {
  return sqlOf(
    tokenize(sql).map(({ kind, text }) => {
      if (kind !== "quoted" || !text.startsWith('"')) return { kind, text };
      return { kind, text: `\`${text.slice(1, -1).replaceAll('""', '"').replaceAll("`", "``")}\`` };
    }),
  );
}
