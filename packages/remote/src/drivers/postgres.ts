import { isTemporalType, type Table, valueReader } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Client, ClientConfig, QueryArrayConfig, QueryResult } from "pg";
import type { Dialect } from "../dialects/dialect.ts";
import { postgresDialect } from "../dialects/postgres.ts";
import type { Relation } from "../query/relation.ts";
import { noteOf, ROW_COLUMN, sourceRelation } from "./column-note.ts";
import { cancellable, type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { cellOf, columnTypeOf, sourceValue, storedType } from "./postgres-types.ts";

export type PostgresModule = typeof import("pg");

const CELLS_PER_INSERT = 200_000;
const LONGEST_NAME = 63;
const SESSION = "SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET extra_float_digits = 3; SELECT pg_backend_pid()";

export class PostgresDriver implements Driver {
  readonly dialect: Dialect = postgresDialect();
  readonly location: string;
  readonly #api: PostgresModule;
  readonly #config: ClientConfig;
  readonly #client: Client;
  #backend = 0;

  constructor(api: PostgresModule, config: ClientConfig) {
    this.#api = api;
    this.#config = config;
    this.#client = this.#newClient();
    this.location = `${this.#client.host}:${this.#client.port}/${this.#client.database}`;
  }

  /** However the client came by it: from the URL, an option or the environment. */
  get password(): string {
    return typeof this.#client.password === "string" ? this.#client.password : "";
  }

  #newClient(): Client {
    // A connection that is lost while idle would otherwise end the process. The next query reports it.
    return new this.#api.Client(this.#config).on("error", () => {});
  }

  async connect(): Promise<void> {
    await this.#client.connect();
    this.#backend = (await this.run(SESSION))[0]!.cells[0] as number;
  }

  async #cancel(): Promise<void> {
    const other = this.#newClient();
    try {
      await other.connect();
      await other.query(`SELECT pg_cancel_backend(${this.#backend})`);
    } catch {
      // With no way to ask, hanging up is all that is left.
      await this.#client.end();
    } finally {
      await other.end();
    }
  }

  /** The rows of the last statement. Past `maxRows` the query is cancelled. */
  async run(sql: string, { signal, maxRows = Infinity }: RunLimits = {}, values?: unknown[]): Promise<ResultColumn[]> {
    const enough = new AbortController();
    const config: QueryArrayConfig = { text: sql, values, rowMode: "array", types: { getTypeParser: () => String } };
    const rowsOf = new Map<QueryResult | undefined, (string | null)[][]>();
    const read = () =>
      new Promise<QueryResult>((resolve, reject) => {
        const query = new this.#api.Query(config);
        let latest: QueryResult | undefined;
        query.on("row", (row, result) => {
          if (!rowsOf.has((latest = result))) rowsOf.set(result, []);
          const rows = rowsOf.get(result)!;
          if (rows.length <= maxRows) rows.push(row);
          else if (!enough.signal.aborted) enough.abort();
        });
        query.on("error", (error) => (enough.signal.aborted ? resolve(latest!) : reject(error)));
        query.on("end", (results) => resolve([results].flat().at(-1)!));
        this.#client.query(query);
      });
    const result = await cancellable(
      AbortSignal.any([enough.signal, ...(signal ? [signal] : [])]),
      () => this.#cancel(),
      read,
    );
    const rows = rowsOf.get(result) ?? [];
    return result.fields.map(({ name, dataTypeID }, i) => {
      const type = columnTypeOf(dataTypeID);
      return { name, type, cells: rows.map((row) => cellOf(row[i]!, type)) };
    });
  }

  async table(path: readonly string[], limits: RunLimits): Promise<Relation> {
    const { dialect } = this;
    const from = qualifiedName(dialect, path);
    // A domain may rest on another domain.
    const [names, types, comments, levels, inexact] = await this.run(
      `WITH RECURSIVE typed AS (
         SELECT attrelid, attnum, attname, attcollation, atttypid AS id FROM pg_attribute
         WHERE attrelid = CAST(${dialect.text(from)} AS regclass) AND attnum > 0 AND NOT attisdropped
         UNION ALL
         SELECT attrelid, attnum, attname, attcollation, typbasetype FROM typed JOIN pg_type ON oid = id AND typtype = 'd')
       SELECT attname, CAST(id AS BIGINT), col_description(attrelid, attnum),
         (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = id),
         EXISTS (SELECT FROM pg_collation WHERE oid = attcollation AND NOT collisdeterministic)
       FROM typed JOIN pg_type ON oid = id AND typtype <> 'd' ORDER BY attnum`,
      limits,
    );
    const source = (names!.cells as string[]).map((name, i) => ({
      name,
      value: sourceValue(
        dialect,
        // Such a collation would make different texts equal.
        inexact!.cells[i] ? `(${dialect.identifier(name)} COLLATE "default")` : dialect.identifier(name),
        types!.cells[i] as number,
        JSON.parse(levels!.cells[i] as string) ?? undefined,
      ),
      comment: comments!.cells[i] as string | null,
    }));
    return sourceRelation(dialect, from, source);
  }

  async upload(path: readonly string[], table: Table, replace: boolean, limits: RunLimits): Promise<void> {
    const { identifier, text } = this.dialect;
    const long = [...path, ...table.columns.keys()].find(
      (name) => new TextEncoder().encode(name).length > LONGEST_NAME,
    );
    if (long)
      throw new RangeError(`PostgreSQL would cut the name ${quoted(long)} to ${LONGEST_NAME} bytes. Shorten it.`);
    const target = qualifiedName(this.dialect, path);
    const columns = [...table.columns];
    const definitions = columns.map(([name, { type }]) => `${identifier(name)} ${storedType(type)[0]}`);
    const statements = [
      ...(replace ? [`DROP TABLE IF EXISTS ${target}`] : []),
      `CREATE TABLE ${target} (${definitions.join(", ")}, ${ROW_COLUMN} BIGSERIAL)`,
      ...columns.map(
        ([name, vector]) =>
          `COMMENT ON COLUMN ${target}.${identifier(name)} IS ${text(noteOf(vector)).replace(/::TEXT$/, "")}`,
      ),
    ];
    try {
      await this.run(["BEGIN", ...statements].join(";"), limits);
      await this.#insert(target, table, limits);
      await this.run("COMMIT");
    } catch (error) {
      await this.run("ROLLBACK").catch(() => {});
      throw error;
    }
  }

  async #insert(target: string, { columns, nrow }: Table, limits: RunLimits): Promise<void> {
    const vectors = [...columns.values()];
    const list = vectors.map(({ type }, i) =>
      isTemporalType(type) ? this.dialect.nativeTime(`c${i}`, type) : `c${i}`,
    );
    const arrays = vectors.map(({ type }, i) => `$${i + 1}::${storedType(type)[1]}[]`);
    const insert = `INSERT INTO ${target} SELECT ${list.join(", ")}
      FROM unnest(${arrays.join(", ")}) WITH ORDINALITY AS sent (${vectors.map((_, i) => `c${i}`).join(", ")}, place) ORDER BY place`;
    const readers = vectors.map(valueReader);
    const sent = (value: unknown) =>
      value === null ? null : Object.is(value, -0) ? "-0" : String(value instanceof Date ? +value : value);
    const size = Math.ceil(CELLS_PER_INSERT / vectors.length);
    for (let start = 0; start < nrow; start += size) {
      const length = Math.min(size, nrow - start);
      await this.run(
        insert,
        limits,
        readers.map((read) => Array.from({ length }, (_, i) => sent(read(start + i)))),
      );
    }
  }

  close(): Promise<void> {
    return this.#client.end();
  }
}
