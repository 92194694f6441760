import type { DuckDBConnection, DuckDBInstance, DuckDBResult } from "@duckdb/node-api";
import type { ColumnType } from "@ogive/data-frame";
import { toVector, vectorsOf, type Table, valueReader } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { duckdbDialect } from "../dialects/duckdb.ts";
import { type Relation, selectFrom, subquery } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { commentOf, sourceRelation } from "./column-note.ts";
import { cancellable, type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { catalogEntry, schemaNamed } from "./duckdb-catalog.ts";
import { spillFolder } from "./spill-folder.ts";
import { spareName } from "./table-name.ts";
import {
  appending,
  cellOf,
  columnTypeOf,
  type DuckDbModule,
  longInteger,
  sourceValue,
  storedType,
} from "./duckdb-types.ts";
import { withLongIntegers } from "./long-integers.ts";

const ROWS_BETWEEN_PAUSES = 100_000;
const ROWS_PER_CHUNK = 2048;
const STILL_IN_ORDER =
  "CASE WHEN current_setting('preserve_insertion_order') THEN TRUE" +
  " ELSE error('preserve_insertion_order was turned off after this table was opened. Open it again.') END";

export class DuckDbDriver implements Driver {
  readonly dialect: Dialect = duckdbDialect();
  readonly location: string;
  readonly #api: DuckDbModule;
  readonly #connection: DuckDBConnection;
  readonly #release: () => void;

  private constructor(api: DuckDbModule, connection: DuckDBConnection, location: string, release: () => void) {
    this.#api = api;
    this.#connection = connection;
    this.location = location;
    this.#release = release;
  }

  static async open(api: DuckDbModule, path: string, given: Record<string, string>): Promise<DuckDbDriver> {
    const lowered = Object.entries(given).map(([name, value]) => [name.toLowerCase(), value] as const);
    // These two can be set only once the database is open.
    const { lock_configuration: lock, timezone = "UTC", ...settings } = Object.fromEntries(lowered);
    const folder = "temp_directory" in settings ? undefined : await spillFolder(path);
    let instance: DuckDBInstance | undefined;
    let connection: DuckDBConnection | undefined;
    const release = () => (connection?.closeSync(), instance?.closeSync(), folder?.release());
    try {
      // Two instances on one file would not see each other's writes, so those of one process are shared.
      instance = await api.DuckDBInstance[path === ":memory:" ? "create" : "fromCache"](path, {
        ...(folder && { temp_directory: folder.path }),
        ...settings,
      });
      connection = await instance.connect();
      const driver = new DuckDbDriver(api, connection, path, release);
      await driver.#set("SESSION", "enable_progress_bar", "false");
      await driver.#set(lock === undefined ? "SESSION" : "GLOBAL", "TimeZone", timezone);
      if (lock !== undefined) await driver.#set("GLOBAL", "lock_configuration", lock);
      return driver;
    } catch (error) {
      release();
      throw error;
    }
  }

  async #setting(name: string): Promise<string> {
    return String((await this.run(`SELECT current_setting('${name}')`))[0]!.cells[0]);
  }

  async #keepsOrder(): Promise<boolean> {
    return (await this.#setting("preserve_insertion_order")) === "true";
  }

  /** Another connection to the same file may have set it already, and locked it. */
  async #set(scope: string, name: string, value: string): Promise<void> {
    if ((await this.#setting(name)) !== value) await this.run(`SET ${scope} ${name} = ${this.dialect.text(value)}`);
  }

  /** The whole result is made before any is read: a streamed one that fails midway just seems to end. */
  #result(sql: string, { signal }: RunLimits): Promise<DuckDBResult> {
    return cancellable(
      signal,
      () => this.#connection.interrupt(),
      () => this.#connection.run(sql),
    );
  }

  /** The statement, limited on DuckDB's side if it is one plain query. */
  async #limited(sql: string, maxRows: number): Promise<string> {
    if (maxRows === Infinity || !/^(\s|--.*\n|\/\*.*?\*\/)*(select|with|from|values|\()/i.test(sql)) return sql;
    const quoted = this.dialect.text(sql);
    const [isQuery] = await this.run(`SELECT json_array_length(json_serialize_sql(${quoted}), 'statements') = 1`);
    if (!isQuery!.cells[0]) return sql;
    const rest = `FROM query(${quoted}) LIMIT ${maxRows + 1}`;
    if (await this.#keepsOrder()) return `SELECT * ${rest}`;
    return `SELECT * EXCLUDE _og_place FROM (SELECT *, row_number() OVER () AS _og_place ${rest}) ORDER BY _og_place ASC`;
  }

  async run(sql: string, limits: RunLimits = {}): Promise<ResultColumn[]> {
    const { maxRows = Infinity } = limits;
    const result = await this.#result(await this.#limited(sql, maxRows), limits);
    const columns = result
      .columnNames()
      .map((name, i): ResultColumn => ({ name, type: columnTypeOf(result.columnType(i)), cells: [] }));
    for await (const chunk of result) {
      columns.forEach(({ type, cells }, i) => chunk.visitColumnValues(i, (value) => cells.push(cellOf(value, type))));
      if (columns[0]!.cells.length > maxRows) break;
    }
    return columns;
  }

  /** The rows of a table or of a table function, in the order of `positions`: columns that DuckDB adds unasked. */
  async relation(
    from: string,
    positions: readonly string[],
    limits: RunLimits,
    comments: Map<unknown, unknown> = new Map(),
  ): Promise<Relation> {
    const { dialect } = this;
    const empty = await this.#result(`SELECT * FROM ${from} LIMIT 0`, limits);
    const declared = empty.columnNames().map((name, i) => ({
      name,
      value: sourceValue(dialect, dialect.identifier(name), empty.columnType(i)),
      comment: (comments.get(name) ?? null) as string | null,
      longInteger: longInteger(dialect.identifier(name), empty.columnType(i)),
    }));
    const source = await withLongIntegers(this, from, declared, limits);
    const relation = sourceRelation(dialect, from, source);
    if (relation.order.length > 0) return relation;
    const usable = positions.length > 0 && !source.some(({ name }) => positions.includes(name.toLowerCase()));
    const scope = new Scope(relation);
    const terms = (usable ? positions : ["row_number() OVER ()"]).map((sql) => [sql, scope.newName()] as const);
    const inOrder = await this.#keepsOrder();
    return {
      ...scope.close(relation),
      from: subquery(
        selectFrom({ from, filters: inOrder ? [STILL_IN_ORDER] : [] }, [
          "*",
          ...terms.map(([sql, name]) => `${sql} AS ${name}`),
        ]),
      ),
      order: terms.map(([, sql]) => ({ sql })),
      inOrder,
    };
  }

  async hasSchema(path: readonly string[], limits: RunLimits): Promise<boolean> {
    return (await schemaNamed(this, path, limits)) !== undefined;
  }

  async hasTable(name: string, limits: RunLimits): Promise<boolean> {
    return (await catalogEntry(this, [name], limits))[0].size > 0;
  }

  async table(path: readonly string[], limits: RunLimits): Promise<Relation> {
    const [notes, isTable] = await catalogEntry(this, path, limits);
    return this.relation(qualifiedName(this.dialect, path), isTable ? ["rowid"] : [], limits, notes);
  }

  /** There are no savepoints, so the table is filled under another name, which is safe in the caller's transaction. */
  async upload(
    given: readonly string[],
    table: Table,
    replace: boolean,
    limits: RunLimits,
  ): Promise<readonly string[]> {
    const { dialect } = this;
    const { identifier, text } = dialect;
    const schema = await schemaNamed(this, given.slice(0, -1), limits);
    if (!schema)
      throw new Error(`There is no schema or attached database ${qualifiedName(dialect, given.slice(0, -1))}.`);
    const [path, freshPath] = [
      [...schema, given.at(-1)!],
      [...schema, spareName("new")],
    ];
    const [target, fresh] = [qualifiedName(dialect, path), qualifiedName(dialect, freshPath)];
    const [taken, isTable] = await catalogEntry(this, path, limits);
    if (taken.size > 0 && !(replace && isTable))
      throw new Error(`${isTable ? "Table" : "View"} ${target} already exists.`);
    const columns = [...vectorsOf(table)];
    const statements = [
      `CREATE TABLE ${fresh} (${columns.map(([name, { type }]) => `${identifier(name)} ${storedType(type)}`).join(", ")})`,
      ...columns.map(
        ([name, vector]) => `COMMENT ON COLUMN ${fresh}.${identifier(name)} IS ${text(commentOf(vector))}`,
      ),
    ];
    const ownsTransaction = !(await this.#inTransaction());
    if (ownsTransaction) await this.run("BEGIN");
    try {
      await this.run(statements.join(";"));
      await this.#append(freshPath, table, limits);
      await this.run(`DROP TABLE IF EXISTS ${target}; ALTER TABLE ${fresh} RENAME TO ${identifier(path.at(-1)!)}`);
    } catch (error) {
      await this.run(ownsTransaction ? "ROLLBACK" : `DROP TABLE IF EXISTS ${fresh}`).catch(() => {});
      throw error;
    }
    if (ownsTransaction) await this.run("COMMIT");
    return path;
  }

  /** Stores rows for as long as the connection lasts, on disk if need be. Gives the table's name, as SQL. */
  async temporaryTable(
    types: ReadonlyMap<string, ColumnType>,
    batches: AsyncIterable<Table>,
    limits: RunLimits,
  ): Promise<string> {
    const path = ["temp", "main", spareName("scan")];
    const table = qualifiedName(this.dialect, path);
    const columns = Array.from(types, ([name, type]) => `${this.dialect.identifier(name)} ${storedType(type)}`);
    await this.run(`CREATE TEMPORARY TABLE ${table} (${columns.join(", ")})`, limits);
    try {
      for await (const batch of batches) await this.#append(path, batch, limits);
    } catch (error) {
      await this.run(`DROP TABLE ${table}`).catch(() => {});
      throw error;
    }
    return table;
  }

  /** A query that fails ends the use of a transaction, and there are no savepoints. */
  async mayTry(): Promise<boolean> {
    return !(await this.#inTransaction());
  }

  async #inTransaction(): Promise<boolean> {
    const id = async () => (await this.run("SELECT current_transaction_id()"))[0]!.cells[0];
    return (await id()) === (await id());
  }

  async #append(path: readonly string[], { columns, nrow }: Table, { signal }: RunLimits): Promise<void> {
    const keepsOrder = await this.#keepsOrder();
    const appender = await this.#connection.createAppender(path.at(-1)!, path.at(-2), path.at(-3));
    try {
      const writers = Array.from(columns.values(), toVector).map((vector) => ({
        read: valueReader(vector),
        append: appending(this.#api, appender, vector.type),
      }));
      for (let row = 0; row < nrow; row++) {
        if (signal && row % ROWS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
        for (const { read, append } of writers) {
          const value = read(row);
          if (value === null) appender.appendNull();
          else append(value as never);
        }
        appender.endRow();
        // Chunks that are flushed together would be stored in any order.
        if (!keepsOrder && (row + 1) % ROWS_PER_CHUNK === 0) appender.flushSync();
      }
    } finally {
      appender.closeSync();
    }
  }

  async close(): Promise<void> {
    this.#release();
  }
}
