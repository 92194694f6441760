export { readSqlite, type ReadSqliteOptions } from "./files/read-sqlite.ts";
export { writeSqlite, type WriteSqliteOptions } from "./files/write-sqlite.ts";
export type { SqlParameter, SqlParameters } from "./sql/parameters.ts";
export type { SqlOptions, SqlTables } from "./run-script.ts";
export { sqldf } from "./sqldf.ts";
