import { vectorsOf, type Table } from "@ogive/data-frame/internal";
import { clickhouseDialect, isModern } from "../dialects/clickhouse.ts";
import type { Dialect } from "../dialects/dialect.ts";
import type { Relation } from "../query/relation.ts";
import { Answer } from "./clickhouse-answer.ts";
import { encodeRows, encodingOf } from "./clickhouse-rows.ts";
import { formatFor, type Settings, STRICT, WHOLE_ANSWER } from "./clickhouse-settings.ts";
import { sourceValue } from "./clickhouse-types.ts";
import { commentOf, ROW_COLUMN, sourceRelation } from "./column-note.ts";
import { type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { spareName } from "./table-name.ts";

/** How bytes get to and from a ClickHouse. */
export interface Transport {
  send(
    sql: string,
    settings: Settings,
    extras: { signal?: AbortSignal | undefined; body?: Iterable<Uint8Array> },
  ): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

/** The server's version, and the strict settings that it has: it refuses a query that names any other. */
async function introduction(transport: Transport, { signal }: RunLimits): Promise<[string, Settings]> {
  const names = Object.keys(STRICT).map((name) => `'${name}'`);
  const sql = `SELECT version(), groupArray(name) FROM system.settings WHERE name IN (${names}) FORMAT TabSeparated`;
  const ask = async (settings: Settings) => {
    let text = "";
    for await (const chunk of transport.send(sql, settings, { signal })) text += new TextDecoder().decode(chunk);
    return text;
  };
  const text = await ask(WHOLE_ANSWER).catch((error: Error) => {
    if (/Unknown setting|neither a builtin setting/.test(error.message)) return ask({});
    throw error;
  });
  const version = /^\d+\.[\w.-]+(?=\t\['.*'\])/.exec(text)?.[0];
  if (!version) throw new Error("This is not a ClickHouse server.");
  return [version, Object.fromEntries(Object.entries(STRICT).filter(([name]) => text.includes(`'${name}'`)))];
}

export class ClickHouseDriver implements Driver {
  readonly dialect: Dialect;
  readonly location: string;
  readonly #transport: Transport;
  readonly #modern: boolean;
  readonly #settings: Settings;

  private constructor(transport: Transport, location: string, version: string, settings: Settings) {
    this.dialect = clickhouseDialect(version);
    this.location = location;
    this.#transport = transport;
    this.#modern = isModern(version);
    this.#settings = { ...settings, default_format: formatFor(this.#modern) };
  }

  static async open(transport: Transport, location: string, limits: RunLimits = {}): Promise<ClickHouseDriver> {
    return new ClickHouseDriver(transport, location, ...(await introduction(transport, limits)));
  }

  async run(
    sql: string,
    { signal, maxRows = Infinity }: RunLimits = {},
    body?: Iterable<Uint8Array>,
  ): Promise<ResultColumn[]> {
    // An answer that is held back until its query ends cannot have a failure mixed into it. But one that may be too
    // long has to be read as it comes, or the server would store all of it.
    const streamed = maxRows < Infinity;
    const settings = { ...this.#settings, wait_end_of_query: Number(!streamed) };
    const answer = new Answer(this.#modern);
    try {
      for await (const chunk of this.#transport.send(sql, settings, { signal, body })) {
        answer.add(chunk);
        if (answer.nrow > maxRows) return answer.columns!;
      }
    } catch (error) {
      // A server that has told of its failure hangs up.
      throw answer.failure(streamed) ?? error;
    }
    const failure = answer.failure(streamed);
    if (failure) throw failure;
    if (answer.isCut) throw new Error("The answer was cut short.");
    if (!this.#modern && answer.isOneText && /\bwith\s+totals\b/i.test(sql) && answer.columns![0]!.cells.at(-2) === "")
      throw new Error("The totals cannot be told from the rows. Leave out WITH TOTALS, or select a second column.");
    return answer.columns ?? [];
  }

  async table(path: readonly string[], limits: RunLimits): Promise<Relation> {
    const { dialect } = this;
    const from = qualifiedName(dialect, path);
    const described = await this.run(`DESCRIBE TABLE ${from}`, limits);
    const field = (name: string, i: number) =>
      (described.find((column) => column.name.startsWith(name))?.cells[i] ?? "") as string;
    const source = (described[0]!.cells as string[]).flatMap((name, i) =>
      // As in SELECT *, columns that the table works out for itself are left out.
      /^(DEFAULT)?$/.test(field("default_type", i))
        ? [
            {
              name,
              value: sourceValue(dialect, dialect.identifier(name), field("type", i)),
              comment: field("comment", i),
            },
          ]
        : [],
    );
    return sourceRelation(dialect, from, source);
  }

  async #exists(table: string, limits: RunLimits): Promise<boolean> {
    return Boolean((await this.run(`EXISTS TABLE ${table}`, limits))[0]!.cells[0]);
  }

  hasTable(name: string, limits: RunLimits): Promise<boolean> {
    return this.#exists(this.dialect.identifier(name), limits);
  }

  async hasSchema(path: readonly string[], limits: RunLimits): Promise<boolean> {
    const [names] = await this.run("SHOW DATABASES", limits);
    return path.length === 1 && names!.cells.includes(path[0]!);
  }

  /** There are no transactions, so the table is filled under another name. */
  async upload(path: readonly string[], table: Table, replace: boolean, limits: RunLimits): Promise<readonly string[]> {
    const { dialect } = this;
    const beside = (role: string) => qualifiedName(dialect, path.with(-1, spareName(role)));
    const [target, fresh, old] = [qualifiedName(dialect, path), beside("new"), beside("old")];
    const exists = await this.#exists(target, limits);
    if (exists && !replace) throw new Error(`Table ${target} already exists.`);
    const encodings = Array.from(vectorsOf(table).values(), (vector) => encodingOf(vector, this.#modern));
    const definitions = Array.from(
      vectorsOf(table),
      ([name, vector], i) =>
        `${dialect.identifier(name)} Nullable(${encodings[i]!.name}) COMMENT ${dialect.text(commentOf(vector))}`,
    );
    try {
      await this.run(
        `CREATE TABLE ${fresh} (${definitions.join(", ")}, ${ROW_COLUMN} Int64) ENGINE = MergeTree ORDER BY ${ROW_COLUMN}`,
        limits,
      );
      if (table.nrow > 0) await this.run(`INSERT INTO ${fresh} FORMAT RowBinary`, limits, encodeRows(table, encodings));
      if (exists) await this.run(`DROP TABLE ${await this.#displace(target, fresh, old)}`);
      else await this.run(`RENAME TABLE ${fresh} TO ${target}`);
    } catch (error) {
      await this.run(`DROP TABLE IF EXISTS ${fresh}`).catch(() => {});
      throw error;
    }
    return path;
  }

  /** Gives the name that the displaced table now has. A Replicated database can only exchange, and an Ordinary one cannot. */
  async #displace(target: string, fresh: string, spare: string): Promise<string> {
    try {
      await this.run(`EXCHANGE TABLES ${fresh} AND ${target}`);
      return fresh;
    } catch (error) {
      if (!/not supported|not implemented|only in Atomic|Syntax error/i.test((error as Error).message)) throw error;
      await this.run(`RENAME TABLE ${target} TO ${spare}, ${fresh} TO ${target}`);
      return spare;
    }
  }

  close(): Promise<void> {
    return this.#transport.close();
  }
}
