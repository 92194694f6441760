// The rest of the package loads on the first connection, so that importing it costs next to nothing.
import type { ClickHouseOptions } from "./clickhouse.ts";
import type { Connection } from "./connection.ts";
import type { DuckDbConnection, DuckDbOptions } from "./duckdb.ts";
import type { PostgresOptions } from "./postgres.ts";

/**
 * Opens a DuckDB database in this process: the file at `path`, which is made if need be, or else one in memory.
 * It needs the package `@duckdb/node-api`.
 *
 * @example
 * const db = await remote.duckdb();
 * await db.query("select 6 * 7 as answer"); // => { answer: [42] }
 * await db.close();
 */
export async function duckdb(path = ":memory:", options: DuckDbOptions = {}): Promise<DuckDbConnection> {
  return (await import("./duckdb.ts")).openDuckDb(path, options);
}

/**
 * Connects to PostgreSQL at a URL such as `postgres://user:password@localhost:5432/database?sslmode=verify-full`.
 * It needs the package `pg`, whose environment variables, such as `PGPASSWORD`, fill in what the URL leaves out.
 *
 * @example
 * ```ts no-run
 * const shop = await remote.postgres("postgres://localhost/shop");
 * console.log(await (await shop.table("orders")).count("status").collect());
 * await shop.close();
 * ```
 */
export async function postgres(url: string | URL, options: PostgresOptions = {}): Promise<Connection> {
  return (await import("./postgres.ts")).connectPostgres(url, options);
}

/**
 * Connects to a ClickHouse server. To use a cluster, open a `Distributed` table on any of its servers.
 * It needs the package `@clickhouse/client`.
 *
 * @example
 * ```ts no-run
 * const server = await remote.clickhouse("http://localhost:8123");
 * console.log(await (await server.table("visits")).describe());
 * await server.close();
 * ```
 */
export async function clickhouse(options: ClickHouseOptions | string): Promise<Connection> {
  return (await import("./clickhouse.ts")).connectClickHouse(options);
}
