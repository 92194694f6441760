import type { Table } from "@ogive/data-frame/internal";
import { clickhouseDialect, isModern } from "../dialects/clickhouse.ts";
import type { Dialect } from "../dialects/dialect.ts";
import type { Relation } from "../query/relation.ts";
import { encodeRows, encodingOf } from "./clickhouse-rows.ts";
import { cellOf, columnTypeOf, sourceValue, unescaped } from "./clickhouse-types.ts";
import { noteOf, ROW_COLUMN, sourceRelation } from "./column-note.ts";
import { type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { spareName } from "./table-name.ts";

/** The server holds back this much of any answer. If a query fails later, the message follows the rows so far. */
const HELD_BYTES = 1_000_000;
const LATE_FAILURE = /Code: \d+(, e\.displayText\(\) =|\.) \w+::\w*Exception.*/;
const TAIL_LINES = 8;

export type Settings = Readonly<Record<string, string | number | boolean>>;

/** How bytes get to and from a ClickHouse. */
export interface Transport {
  send(
    sql: string,
    settings: Settings,
    extras: { signal?: AbortSignal | undefined; body?: Iterable<Uint8Array> },
  ): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

/** Whatever the account's profile says, a query gives its whole answer or fails. */
function strictSettings(modern: boolean): Settings {
  const limits = ["read", "group_by", "sort", "result", "timeout", "set", "join", "transfer", "distinct"];
  return {
    default_format: "TabSeparatedWithNamesAndTypes",
    skip_unavailable_shards: 0,
    distributed_group_by_no_merge: 0,
    empty_result_for_aggregation_by_empty_set: 0,
    max_query_size: 1 << 24,
    max_ast_elements: 1 << 21,
    ...Object.fromEntries(limits.map((limit) => [`${limit}_overflow_mode`, "throw"])),
    ...(modern && {
      date_time_output_format: "iso",
      precise_float_parsing: 1,
      optimize_arithmetic_operations_in_aggregate_functions: 0,
    }),
  };
}

export class ClickHouseDriver implements Driver {
  readonly dialect: Dialect;
  readonly location: string;
  readonly #transport: Transport;
  readonly #modern: boolean;

  private constructor(transport: Transport, location: string, version: string) {
    this.dialect = clickhouseDialect(version);
    this.location = location;
    this.#transport = transport;
    this.#modern = isModern(version);
  }

  static async open(transport: Transport, location: string, limits: RunLimits = {}): Promise<ClickHouseDriver> {
    const [version] = await new ClickHouseDriver(transport, location, "0").run("SELECT version()", limits);
    const name = version?.cells[0];
    if (typeof name !== "string" || !/^\d+\./.test(name)) throw new Error("This is not a ClickHouse server.");
    return new ClickHouseDriver(transport, location, name);
  }

  async run(
    sql: string,
    { signal, maxRows = Infinity }: RunLimits = {},
    body?: Iterable<Uint8Array>,
  ): Promise<ResultColumn[]> {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    let names: string[] | undefined;
    let columns: ResultColumn[] | undefined;
    let rest = "";
    let bytes = 0;
    let tail: string[] = [];
    // An answer that is held back until its query ends cannot have a failure mixed into it. But one that may be too
    // long has to be read as it comes, or the server would store all of it.
    const settings = { ...strictSettings(this.#modern), wait_end_of_query: Number(maxRows === Infinity) };
    for await (const chunk of this.#transport.send(sql, settings, { signal, body })) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
      rest = lines.pop()!;
      bytes += chunk.length;
      tail = [...tail, ...lines].slice(-TAIL_LINES);
      for (const line of lines) {
        const fields = line.split("\t");
        if (!names) names = fields.map(unescaped);
        else if (fields.length !== names.length) throw new Error(`The answer is not a table: ${line.slice(0, 500)}`);
        else if (!columns)
          columns = fields.map((native, i) => ({ name: names![i]!, type: this.#typeOf(unescaped(native)), cells: [] }));
        else columns.forEach(({ type, cells }, i) => cells.push(cellOf(fields[i]!, type)));
      }
      if (columns && columns[0]!.cells.length > maxRows) return columns;
    }
    const failure = maxRows < Infinity && bytes >= HELD_BYTES && LATE_FAILURE.exec([...tail, rest].join("\n"));
    if (failure) throw new Error(failure[0]);
    if (rest || (names && !columns)) throw new Error("The answer was cut short.");
    return columns ?? [];
  }

  /** An old server writes a time as its own clock reads, which may name two instants. That is left as text. */
  #typeOf(native: string): ResultColumn["type"] {
    const type = columnTypeOf(native);
    return type === "datetime" && !this.#modern && !native.includes("'UTC'") ? "string" : type;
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
    const encodings = Array.from(table.columns.values(), (vector) => encodingOf(vector, this.#modern));
    const definitions = Array.from(
      table.columns,
      ([name, vector], i) =>
        `${dialect.identifier(name)} Nullable(${encodings[i]!.name}) COMMENT ${dialect.text(noteOf(vector))}`,
    );
    try {
      await this.run(
        `CREATE TABLE ${fresh} (${definitions.join(", ")}, ${ROW_COLUMN} Int64) ENGINE = MergeTree ORDER BY ${ROW_COLUMN}`,
        limits,
      );
      if (table.nrow > 0) await this.run(`INSERT INTO ${fresh} FORMAT RowBinary`, limits, encodeRows(table, encodings));
      await this.run(`RENAME TABLE ${exists ? `${target} TO ${old}, ` : ""}${fresh} TO ${target}`);
    } catch (error) {
      await this.run(`DROP TABLE IF EXISTS ${fresh}`).catch(() => {});
      throw error;
    }
    if (exists) await this.run(`DROP TABLE ${old}`);
    return path;
  }

  close(): Promise<void> {
    return this.#transport.close();
  }
}
