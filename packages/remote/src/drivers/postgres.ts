import { isTemporalType, toVector, vectorsOf, type Table, timeOfDate, valueReader } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { postgresDialect } from "../dialects/postgres.ts";
import type { Relation } from "../query/relation.ts";
import { commentOf, ROW_COLUMN, sourceRelation } from "./column-note.ts";
import { type Driver, qualifiedName, type ResultColumn, type RunLimits } from "./driver.ts";
import { withLongIntegers } from "./long-integers.ts";
import type { PostgresLink } from "./postgres-link.ts";
import { leadingWords } from "./postgres-statements.ts";
import { isFloat, longInteger, resultColumn, sourceValue, storedType } from "./postgres-types.ts";

const CELLS_PER_INSERT = 200_000;
const LONGEST_NAME = 63;
const ALL_DIGITS = "SET LOCAL extra_float_digits = 3;";
const READS = /^(select|with|values|table)$/;
const MAY_GIVE_ROWS = /^(select|with|values|table|insert|update|delete|merge|fetch|execute)$/;
const ENDS_TRANSACTION = /^(commit|end|rollback|abort)$/;

const isTooLong = (name: string) => new TextEncoder().encode(name).length > LONGEST_NAME;

function checkNames(names: readonly string[]): void {
  const long = names.find(isTooLong);
  if (long) throw new RangeError(`PostgreSQL would cut the name ${quoted(long)} to ${LONGEST_NAME} bytes. Shorten it.`);
}

export class PostgresDriver implements Driver {
  readonly dialect: Dialect = postgresDialect();
  readonly location: string;
  readonly #link: PostgresLink;

  constructor(link: PostgresLink) {
    this.#link = link;
    this.location = link.location;
  }

  /** The rows of the last statement. */
  async run(sql: string, limits: RunLimits = {}): Promise<ResultColumn[]> {
    const { transaction } = this.#link;
    if (limits.tentative && transaction === "open")
      return this.#atomically(() => this.run(sql, { ...limits, tentative: false }));
    const words = leadingWords(sql);
    // Statements such as VACUUM must be sent alone.
    const setsDigits = transaction !== "failed" && MAY_GIVE_ROWS.test(words.at(-1) ?? "");
    // Cancelling would also undo a write, and fail an open transaction.
    const cancelsSurplus = transaction === "none" && words.length === 1 && READS.test(words[0]!);
    const { fields, rows } = await this.#link.send(setsDigits ? ALL_DIGITS + sql : sql, { ...limits, cancelsSurplus });
    if ((!setsDigits || words.some((word) => ENDS_TRANSACTION.test(word))) && fields.some(isFloat))
      await this.#checkDigits();
    return fields.map((field, i) =>
      resultColumn(
        field,
        rows.map((row) => row[i]!),
      ),
    );
  }

  async #checkDigits(): Promise<void> {
    const { rows } = await this.#link.send("SHOW extra_float_digits", {});
    if (Number(rows[0]![0]) > 0) return;
    throw new RangeError(
      "The SQL was run, but the server rounded the floats in its result. " +
        "Put SET LOCAL extra_float_digits = 3; just before the last statement.",
    );
  }

  async #holds(condition: string, limits: RunLimits): Promise<boolean> {
    return (await this.run(`SELECT ${condition}`, limits))[0]!.cells[0] as boolean;
  }

  async hasTable(name: string, limits: RunLimits): Promise<boolean> {
    const { identifier, text } = this.dialect;
    return !isTooLong(name) && this.#holds(`to_regclass(${text(identifier(name))}) IS NOT NULL`, limits);
  }

  hasSchema(path: readonly string[], limits: RunLimits): Promise<boolean> {
    const [schema, database] = path.toReversed().map(this.dialect.text);
    return this.#holds(
      `(${schema} = 'pg_temp' OR ${schema} IN (SELECT CAST(nspname AS TEXT) FROM pg_namespace))
       ${database ? `AND ${database} = CAST(current_database() AS TEXT)` : ""}`,
      limits,
    );
  }

  async table(path: readonly string[], limits: RunLimits): Promise<Relation> {
    checkNames(path);
    const { dialect } = this;
    const from = qualifiedName(dialect, path);
    // Asked apart, since an error from the server would fail the caller's transaction.
    if (await this.#holds(`to_regclass(${dialect.text(from)}) IS NULL`, limits))
      throw new Error(`Table ${from} does not exist.`);
    // A domain may rest on another domain.
    const [names, ids, modifiers, comments, levels, inexact] = await this.run(
      `WITH RECURSIVE typed AS (
         SELECT attrelid, attnum, attname, attcollation, atttypid AS id, atttypmod FROM pg_attribute
         WHERE attrelid = CAST(${dialect.text(from)} AS regclass) AND attnum > 0 AND NOT attisdropped
         UNION ALL
         SELECT attrelid, attnum, attname, attcollation, typbasetype, typtypmod
         FROM typed JOIN pg_type ON oid = id AND typtype = 'd')
       SELECT attname, CAST(id AS BIGINT), atttypmod, col_description(attrelid, attnum),
         (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = id),
         EXISTS (SELECT FROM pg_collation WHERE oid = attcollation AND NOT collisdeterministic)
       FROM typed JOIN pg_type ON oid = id AND typtype <> 'd' ORDER BY attnum`,
      limits,
    );
    const source = (names!.cells as string[]).map((name, i) => {
      const native = { dataTypeID: ids!.cells[i] as number, dataTypeModifier: modifiers!.cells[i] as number };
      // Such a collation would make different texts equal.
      const column = inexact!.cells[i] ? `(${dialect.identifier(name)} COLLATE "default")` : dialect.identifier(name);
      return {
        name,
        value: sourceValue(dialect, column, native, JSON.parse(levels!.cells[i] as string) ?? undefined),
        comment: comments!.cells[i] as string | null,
        longInteger: longInteger(column, native),
      };
    });
    return sourceRelation(dialect, from, await withLongIntegers(this, from, source, limits));
  }

  /** A bare name is made in the first schema of the search path, but would be looked up in all of them. */
  async #inSchema(path: readonly string[], limits: RunLimits): Promise<readonly string[]> {
    if (path.length > 1) return path;
    const schema = (await this.run("SELECT current_schema()", limits))[0]!.cells[0] as string | null;
    if (schema === null) throw new Error('The search path has no schema. Name the table as "schema.table".');
    return [schema, ...path];
  }

  async upload(
    given: readonly string[],
    table: Table,
    replace: boolean,
    limits: RunLimits,
  ): Promise<readonly string[]> {
    const { identifier, text } = this.dialect;
    checkNames([...given, ...table.columns.keys()]);
    const path = await this.#inSchema(given, limits);
    const target = qualifiedName(this.dialect, path);
    const columns = [...vectorsOf(table)];
    const definitions = columns.map(([name, { type }]) => `${identifier(name)} ${storedType(type)[0]}`);
    const statements = [
      ...(replace ? [`DROP TABLE IF EXISTS ${target}`] : []),
      `CREATE TABLE ${target} (${definitions.join(", ")}, ${ROW_COLUMN} BIGSERIAL)`,
      ...columns.map(
        ([name, vector]) =>
          `COMMENT ON COLUMN ${target}.${identifier(name)} IS ${text(commentOf(vector)).replace(/::TEXT$/, "")}`,
      ),
    ];
    await this.#atomically(async () => {
      await this.run(statements.join(";"), limits);
      await this.#insert(target, table, limits);
    });
    return path;
  }

  /** A transaction that the caller has open stays open, whether the work fails or not. */
  async #atomically<T>(work: () => Promise<T>): Promise<T> {
    const [begin, commit, rollback] =
      this.#link.transaction === "none"
        ? ["BEGIN", "COMMIT", "ROLLBACK"]
        : ["SAVEPOINT ogive", "RELEASE ogive", "ROLLBACK TO ogive; RELEASE ogive"];
    await this.run(begin);
    const result = await work().catch(async (error) => {
      await this.run(rollback).catch(() => {});
      throw error;
    });
    await this.run(commit);
    return result;
  }

  async #insert(target: string, { columns, nrow }: Table, limits: RunLimits): Promise<void> {
    const vectors = Array.from(columns.values(), toVector);
    const list = vectors.map(({ type }, i) =>
      isTemporalType(type) ? this.dialect.nativeTime(`c${i}`, type) : `c${i}`,
    );
    const arrays = vectors.map(({ type }, i) => `$${i + 1}::${storedType(type)[1]}[]`);
    const insert = `INSERT INTO ${target} SELECT ${list.join(", ")}
      FROM unnest(${arrays.join(", ")}) WITH ORDINALITY AS sent (${vectors.map((_, i) => `c${i}`).join(", ")}, place) ORDER BY place`;
    const readers = vectors.map(valueReader);
    const sent = (value: unknown) =>
      value === null ? null : Object.is(value, -0) ? "-0" : String(value instanceof Date ? timeOfDate(value) : value);
    const size = Math.ceil(CELLS_PER_INSERT / vectors.length);
    for (let start = 0; start < nrow; start += size) {
      const length = Math.min(size, nrow - start);
      await this.#link.send(
        insert,
        limits,
        readers.map((read) => Array.from({ length }, (_, i) => sent(read(start + i)))),
      );
    }
  }

  close(): Promise<void> {
    return this.#link.close();
  }
}
