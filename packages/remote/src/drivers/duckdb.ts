import type { DuckDBConnection, DuckDBInstance, DuckDBResult } from "@duckdb/node-api";
import { type Table, valueReader } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { duckdbDialect } from "../dialects/duckdb.ts";
import { type Relation, selectFrom, subquery } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { noteOf, sourceRelation } from "./column-note.ts";
import { cancellable, type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { appending, cellOf, columnTypeOf, type DuckDbModule, sourceValue, storedType } from "./duckdb-types.ts";

const ROWS_BETWEEN_PAUSES = 100_000;

export class DuckDbDriver implements Driver {
  readonly dialect: Dialect = duckdbDialect();
  readonly location: string;
  readonly #api: DuckDbModule;
  readonly #instance: DuckDBInstance;
  readonly #connection: DuckDBConnection;

  private constructor(api: DuckDbModule, instance: DuckDBInstance, connection: DuckDBConnection, location: string) {
    this.#api = api;
    this.#instance = instance;
    this.#connection = connection;
    this.location = location;
  }

  static async open(api: DuckDbModule, path: string, settings: Record<string, string>): Promise<DuckDbDriver> {
    // Two instances on one file would not see each other's writes, so those of one process are shared.
    const instance = await api.DuckDBInstance[path === ":memory:" ? "create" : "fromCache"](path, settings);
    const driver = new DuckDbDriver(api, instance, await instance.connect(), path);
    await driver.run("SET TimeZone = 'UTC'; SET enable_progress_bar = false");
    return driver;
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
    const limited = `SELECT * FROM query(${this.dialect.text(sql)}) LIMIT ${maxRows + 1}`;
    const isQuery = await this.run(
      `SELECT json_array_length(json_serialize_sql(${this.dialect.text(sql)}), 'statements') = 1`,
    );
    return isQuery[0]!.cells[0] ? limited : sql;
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
    const source = empty.columnNames().map((name, i) => ({
      name,
      value: sourceValue(dialect, dialect.identifier(name), empty.columnType(i)),
      comment: (comments.get(name) ?? null) as string | null,
    }));
    const relation = sourceRelation(dialect, from, source);
    if (relation.order.length > 0) return relation;
    const usable = positions.length > 0 && !source.some(({ name }) => positions.includes(name.toLowerCase()));
    const scope = new Scope(relation);
    const terms = (usable ? positions : ["row_number() OVER ()"]).map((sql) => [sql, scope.newName()] as const);
    return {
      ...scope.close(relation),
      from: subquery(selectFrom(relation, ["*", ...terms.map(([sql, name]) => `${sql} AS ${name}`)])),
      order: terms.map(([, sql]) => ({ sql })),
      inOrder: true,
    };
  }

  async table(path: readonly string[], limits: RunLimits): Promise<Relation> {
    const { text } = this.dialect;
    const [name, schema, catalog] = path.toReversed().map((part) => `lower(${text(part)})`);
    const [names, comments, isTable] = await this.run(
      `SELECT column_name, comment, table_oid IN (SELECT table_oid FROM duckdb_tables()) FROM duckdb_columns()
       WHERE lower(table_name) = ${name} AND lower(schema_name) = ${schema ?? "lower(current_schema())"}
       AND lower(database_name) IN (${catalog ?? "lower(current_database()), 'temp'"})`,
      limits,
    );
    const notes = new Map(names!.cells.map((column, i) => [column, comments!.cells[i]]));
    const hasRowIds = notes.size > 0 && isTable!.cells.every(Boolean);
    return this.relation(qualifiedName(this.dialect, path), hasRowIds ? ["rowid"] : [], limits, notes);
  }

  async upload(path: readonly string[], table: Table, replace: boolean, limits: RunLimits): Promise<void> {
    const { identifier, text } = this.dialect;
    const target = qualifiedName(this.dialect, path);
    const columns = [...table.columns];
    const definitions = columns.map(([name, { type }]) => `${identifier(name)} ${storedType(type)}`);
    const notes = columns.map(
      ([name, vector]) => `COMMENT ON COLUMN ${target}.${identifier(name)} IS ${text(noteOf(vector))}`,
    );
    await this.run("BEGIN");
    try {
      await this.run(
        [`CREATE ${replace ? "OR REPLACE " : ""}TABLE ${target} (${definitions.join(", ")})`, ...notes].join(";"),
      );
      await this.#append(path, table, limits);
    } catch (error) {
      await this.run("ROLLBACK");
      throw error;
    }
    await this.run("COMMIT");
  }

  async #append(path: readonly string[], { columns, nrow }: Table, { signal }: RunLimits): Promise<void> {
    const appender = await this.#connection.createAppender(path.at(-1)!, path.at(-2), path.at(-3));
    try {
      const writers = Array.from(columns.values(), (vector) => ({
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
      }
    } finally {
      appender.closeSync();
    }
  }

  async close(): Promise<void> {
    this.#connection.closeSync();
    this.#instance.closeSync();
  }
}
