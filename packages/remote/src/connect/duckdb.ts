import type { Schema } from "@ogive/data-frame";
import { entriesOf, type PartlyTyped } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import { DatabaseError, problemOf } from "../drivers/database-error.ts";
import type { DuckDbModule } from "../drivers/duckdb-types.ts";
import { DuckDbDriver } from "../drivers/duckdb.ts";
import { loadClient } from "../drivers/load-client.ts";
import { Session } from "../drivers/session.ts";
import type { CancelOptions } from "../frame/fetch.ts";
import { RemoteFrame } from "../frame/remote-frame.ts";
import { FILE_OPTIONS, type FileOptions, scanFiles } from "../scan/scan-files.ts";
import { Connection, nonEmptyTexts } from "./connection.ts";

/** The options of {@link duckdb}. */
export interface DuckDbOptions {
  /** DuckDB's own settings, such as `memory_limit`, `threads`, `temp_directory` and `access_mode`. */
  settings?: Readonly<Record<string, string | number | boolean>> | undefined;
}

/** The options of `scan`. */
export interface ScanOptions extends FileOptions, CancelOptions, WarningOptions {
  /** A name by which `query` can read the same files, for as long as the connection lasts. */
  view?: string | undefined;
}

/** A connection that can also read files where they lie. */
export class DuckDbConnection extends Connection {
  readonly #session: Session<DuckDbDriver>;

  /** @internal */
  constructor(session: Session<DuckDbDriver>) {
    super(session);
    this.#session = session;
  }

  /**
   * Parquet, CSV or JSON files as one table, with columns matched by name. A CSV file gives what `readCsv` does. Text
   * is read through here, to settle its types. Parquet keeps the levels, units and labels that `writeParquet` stored.
   * The type argument is taken on trust. Without one, `types` types the columns that it names.
   */
  async scan<S = never, const T extends Schema = Schema>(
    pathOrGlob: string | readonly string[],
    options: ScanOptions & { types?: T } = {},
  ): Promise<RemoteFrame<[S] extends [never] ? PartlyTyped<T> : S>> {
    checkOptions(options, [...FILE_OPTIONS, "view", "signal", "onWarning"], "scan");
    const paths = nonEmptyTexts(pathOrGlob, "The path");
    return new RemoteFrame(
      this.#session,
      await this.#session.use(options.signal, (driver, signal) => scanFiles(driver, paths, options, { signal })),
    );
  }
}

export async function openDuckDb(path: string, options: DuckDbOptions): Promise<DuckDbConnection> {
  checkString(path, "path");
  checkOptions(options, ["settings"], "duckdb");
  const settings = Object.fromEntries(
    entriesOf(options.settings ?? {}, "settings").map(([name, value]) => [name, String(value)]),
  );
  const api = await loadClient<DuckDbModule>("@duckdb/node-api", "DuckDB");
  const driver = await DuckDbDriver.open(api, path, settings).catch((error) => {
    throw new DatabaseError(`DuckDB (${path})`, problemOf(error, []));
  });
  return new DuckDbConnection(new Session(driver));
}
