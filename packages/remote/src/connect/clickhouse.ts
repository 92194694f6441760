import type { ClickHouseSettings } from "@clickhouse/client";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { httpTransport } from "../drivers/clickhouse-http.ts";
import { ClickHouseDriver } from "../drivers/clickhouse.ts";
import { DatabaseError, problemOf } from "../drivers/database-error.ts";
import { loadClient } from "../drivers/load-client.ts";
import { Session } from "../drivers/session.ts";
import { Connection } from "./connection.ts";
import { serverUrl } from "./server-url.ts";

/** The options of {@link clickhouse}. */
export interface ClickHouseOptions {
  /** The HTTP interface, such as `http://localhost:8123`. It may hold the user, the password and the database. */
  url: string | URL;
  username?: string | undefined;
  password?: string | undefined;
  database?: string | undefined;
  /** ClickHouse's own settings for every query. Those that would allow a partial answer are overruled. */
  settings?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** How many milliseconds to wait for the server to answer at first. Default 30,000. Queries have no limit. */
  connectTimeout?: number | undefined;
}

const LONGEST_TIMER = 2 ** 31 - 1;

export async function connectClickHouse(given: ClickHouseOptions | string): Promise<Connection> {
  const options: ClickHouseOptions = typeof given === "string" || given instanceof URL ? { url: given } : given;
  checkOptions(options, ["url", "username", "password", "database", "settings", "connectTimeout"], "clickhouse");
  const url = serverUrl(options.url, ["http:", "https:"], "http://user:password@host:8123");
  const timeout = checkNumber(options.connectTimeout ?? 30_000, "connectTimeout", { above: 0 });
  const {
    username = decodeURIComponent(url.username) || "default",
    password = decodeURIComponent(url.password),
    database = decodeURIComponent(url.pathname.slice(1)) || undefined,
  } = options;
  if (typeof password !== "string") throw new TypeError("password must be a string.");
  if (url.search)
    throw new TypeError("url cannot have a query. Pass username, password, database or settings as options.");

  const api = await loadClient<typeof import("@clickhouse/client")>("@clickhouse/client", "ClickHouse");
  const client = api.createClient({
    url: url.origin,
    username,
    password,
    database,
    clickhouse_settings: options.settings as ClickHouseSettings,
    request_timeout: LONGEST_TIMER,
    log: { level: api.ClickHouseLogLevel.OFF },
  });
  const signal = AbortSignal.timeout(timeout);
  try {
    const driver = await ClickHouseDriver.open(await httpTransport(client), url.host, { signal });
    return new Connection(new Session(driver, [password]));
  } catch (error) {
    await client.close();
    throw new DatabaseError(
      `ClickHouse (${url.host})`,
      signal.aborted ? "The server did not answer in time." : problemOf(error, [password]),
    );
  }
}
