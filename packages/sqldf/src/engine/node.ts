import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { literalOf } from "../sql/literals.ts";
import { quoteName, sqlOf, tokenize } from "../sql/tokens.ts";
import { collect, type Database, type SqlValue } from "./database.ts";

export { openFile } from "./node-file.ts";

const NEW_GROUP = -1;

/** The driver binds a number less than 2^-52 above an integer as an integer, so that 1e-20 would become 0. */
function isMisbound(value: SqlValue): boolean {
  return typeof value === "number" && value - Math.floor(value) < Number.EPSILON && !Number.isInteger(value);
}

/** The statement with the chosen values written out in place of their placeholders. */
function writtenOut(sql: string, values: readonly SqlValue[], isChosen: (value: SqlValue) => boolean): string {
  let position = 0;
  return sqlOf(
    tokenize(sql).map((token) => {
      const value = token.kind === "parameter" ? values[position++] : undefined;
      return value !== undefined && isChosen(value) ? { ...token, text: `(${literalOf(value)})` } : token;
    }),
  );
}

/** Opens a new database in memory. */
export async function openDatabase(): Promise<Database> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  const native = new DatabaseSync(":memory:");
  // An aggregate's state passes through native code at every row, so it is only a position in this list.
  const groups: number[][] = [];
  return {
    run: (sql) => native.exec(sql),
    namesOf: (sql) =>
      native
        .prepare(sql)
        .columns()
        .map(({ name }) => name),
    query(sql, values = []) {
      const bound = values.filter((value) => !isMisbound(value));
      const statement = native.prepare(bound.length < values.length ? writtenOut(sql, values, isMisbound) : sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      return statement.iterate(...bound) as Iterable<SqlValue[]>;
    },
    prepare(sql) {
      const statement = native.prepare(sql);
      return (values) => {
        if (values.some(isMisbound)) native.exec(writtenOut(sql, values, () => true));
        else statement.run(...values);
      };
    },
    function: (name, compute) => native.function(name, { deterministic: true }, compute),
    aggregate(name, compute) {
      native.aggregate(name, {
        start: NEW_GROUP,
        deterministic: true,
        useBigIntArguments: true,
        step(state: number, value: unknown) {
          const group = state === NEW_GROUP ? groups.push([]) - 1 : state;
          collect(groups[group]!, value, name);
          return group;
        },
        inverse(group: number, value: unknown) {
          if (value !== null) groups[group]!.shift();
          return group;
        },
        result: (group: number) => compute(groups[group] ?? []),
      });
    },
    async close() {
      groups.length = 0;
      try {
        empty(native);
      } finally {
        native.close();
      }
      // The driver's memory is freed only when the event loop turns, which a loop of awaits would never let it do.
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}

/** The driver keeps a closed database's pages until every statement has been garbage-collected. */
function empty(native: DatabaseSyncInstance): void {
  if (native.isTransaction) native.exec("rollback");
  native.exec("pragma query_only = off; pragma foreign_keys = off");
  for (const { name } of native
    .prepare("select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'")
    .all()) {
    native.exec(`drop table if exists main.${quoteName(String(name))}`);
  }
  native.exec("vacuum");
}
