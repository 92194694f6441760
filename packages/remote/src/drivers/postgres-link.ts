import type { Client, ClientConfig, FieldDef, QueryArrayConfig, QueryResult } from "pg";
import { cancellable, type RunLimits } from "./driver.ts";
import { requestCancel } from "./postgres-cancel.ts";

export type PostgresModule = typeof import("pg");

export interface TextRows {
  readonly fields: readonly FieldDef[];
  readonly rows: readonly (string | null)[][];
}

// Behind a pooler each transaction may get another backend, so nothing is set for the session. Poolers do carry these
// two from a client's first message to every backend.
const STARTUP = { TimeZone: "UTC", DateStyle: "ISO" };

/** Errors after which libpq tries with TLS what failed without it, or the reverse. */
function mayBeAboutTls({ code = "", message }: { code?: string; message: string }): boolean {
  return /^(28|08P01|ECONNRESET|EPROTO)|SSL|TLS|CERT|SIGNATURE/.test(code) || /SSL/.test(message);
}

/** One connection, over which statements go and rows of text come back. */
export class PostgresLink {
  readonly #api: PostgresModule;
  readonly #clients: readonly Client[];
  #client: Client;
  #status = "I";

  /** The attempts differ only in their use of TLS. */
  constructor(api: PostgresModule, attempts: readonly ClientConfig[]) {
    this.#api = api;
    this.#clients = attempts.map((config) => {
      // A connection that is lost while idle would otherwise end the process. The next query reports it.
      const client = new api.Client(config).on("error", () => {}) as Client & { getStartupConf(): object };
      const startup = { ...client.getStartupConf(), ...STARTUP };
      client.getStartupConf = () => startup;
      client.connection.on("readyForQuery", ({ status }) => (this.#status = status));
      return client;
    });
    this.#client = this.#clients[0]!;
  }

  get location(): string {
    return `${this.#client.host}:${this.#client.port}/${this.#client.database}`;
  }

  /** However the client came by it: from the URL, an option or the environment. */
  get password(): string {
    return typeof this.#client.password === "string" ? this.#client.password : "";
  }

  get transaction(): "none" | "open" | "failed" {
    return this.#status === "I" ? "none" : this.#status === "T" ? "open" : "failed";
  }

  async connect(): Promise<void> {
    const failures: Error[] = [];
    for (const client of this.#clients) {
      this.#client = client;
      try {
        return void (await client.connect());
      } catch (error) {
        client.connection.stream.destroy();
        failures.push(error as Error);
        if (!mayBeAboutTls(error as Error)) break;
      }
    }
    throw failures.find(({ message }) => /password/.test(message)) ?? failures.at(-1)!;
  }

  /**
   * The last statement's rows, to one past `maxRows`. With `cancelsSurplus` the query is cancelled there, and
   * otherwise the rest is read and dropped.
   */
  send(
    text: string,
    { signal, maxRows = Infinity, cancelsSurplus = false }: RunLimits & { cancelsSurplus?: boolean },
    values?: unknown[],
  ): Promise<TextRows> {
    const enough = new AbortController();
    let latest: { result?: QueryResult | undefined; rows: (string | null)[][] } = { rows: [] };
    const config: QueryArrayConfig = { text, values, rowMode: "array", types: { getTypeParser: () => String } };
    const query = new this.#api.Query(config).on("row", (row, result) => {
      if (result !== latest.result) latest = { result, rows: [] };
      if (latest.rows.length <= maxRows) latest.rows.push(row);
      else if (cancelsSurplus && !enough.signal.aborted) enough.abort();
    });
    const read = async () => {
      const result = await new Promise<QueryResult>((resolve, reject) => {
        query.on("end", (results) => resolve([results].flat().at(-1)!));
        query.on("error", (error) =>
          this.#recovered(error).then(() => (enough.signal.aborted ? resolve(latest.result!) : reject(error))),
        );
        this.#client.query(query);
      });
      return { fields: result.fields, rows: result === latest.result ? latest.rows : [] };
    };
    // With no way to ask, hanging up is all that is left.
    const cancel = () => requestCancel(this.#client).catch(() => this.#client.end());
    return cancellable(AbortSignal.any([enough.signal, ...(signal ? [signal] : [])]), cancel, read);
  }

  /** The server tells the state of the transaction only after it has told the error. */
  async #recovered(error: Error): Promise<void> {
    if (!(error instanceof this.#api.DatabaseError)) return;
    const { connection } = this.#client;
    await new Promise<void>((resolve) => {
      const done = () => (connection.off("readyForQuery", done).off("end", done), resolve());
      connection.on("readyForQuery", done).on("end", done);
    });
  }

  close(): Promise<void> {
    return this.#client.end();
  }
}
