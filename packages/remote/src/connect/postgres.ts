import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { loadClient } from "../drivers/load-client.ts";
import { PostgresDriver, type PostgresModule } from "../drivers/postgres.ts";
import { Session } from "../drivers/session.ts";
import { Connection } from "./connection.ts";
import { serverUrl } from "./server-url.ts";

/** The options of {@link postgres}. */
export interface PostgresOptions {
  /** How many milliseconds to wait for the server to answer at first. Default 30,000. */
  connectTimeout?: number | undefined;
}

export async function connectPostgres(url: string | URL, options: PostgresOptions): Promise<Connection> {
  checkOptions(options, ["connectTimeout"], "postgres");
  const connectionString = serverUrl(
    url,
    ["postgres:", "postgresql:"],
    "postgres://user:password@host:5432/database",
  ).href;
  const connectionTimeoutMillis = checkNumber(options.connectTimeout ?? 30_000, "connectTimeout", { above: 0 });
  const { default: api } = await loadClient<{ default: PostgresModule }>("pg", "PostgreSQL");
  const driver = new PostgresDriver(api, { connectionString, connectionTimeoutMillis, keepAlive: true });
  const session = new Session(driver, [driver.password]);
  try {
    await session.use(undefined, () => driver.connect());
  } catch (error) {
    await session.close();
    throw error;
  }
  return new Connection(session);
}
