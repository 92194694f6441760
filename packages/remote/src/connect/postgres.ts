import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { loadClient } from "../drivers/load-client.ts";
import { PostgresLink, type PostgresModule } from "../drivers/postgres-link.ts";
import { connectionAttempts } from "../drivers/postgres-tls.ts";
import { PostgresDriver } from "../drivers/postgres.ts";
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
  const address = serverUrl(url, ["postgres:", "postgresql:"], "postgres://user:password@host:5432/database");
  const connectionTimeoutMillis = checkNumber(options.connectTimeout ?? 30_000, "connectTimeout", { above: 0 });
  const { default: api } = await loadClient<{ default: PostgresModule }>("pg", "PostgreSQL");
  const attempts = await connectionAttempts(address);
  const link = new PostgresLink(
    api,
    attempts.map((config) => ({ ...config, connectionTimeoutMillis, keepAlive: true })),
  );
  const session = new Session(new PostgresDriver(link), [link.password]);
  try {
    await session.use(undefined, () => link.connect());
  } catch (error) {
    await session.close();
    throw error;
  }
  return new Connection(session);
}
