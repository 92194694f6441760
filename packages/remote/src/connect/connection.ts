import { type AnyRow, DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf } from "@ogive/data-frame/internal";
import { checkChoice, checkOptions, checkString, inspectCustom } from "@ogive/numeric/internal";
import { checkUploadable } from "../drivers/column-note.ts";
import type { Session } from "../drivers/session.ts";
import { type TableName, tablePath } from "../drivers/table-name.ts";
import { type CancelOptions, type CollectOptions, resultTable, rowLimit } from "../frame/fetch.ts";
import { RemoteFrame } from "../frame/remote-frame.ts";

/** The options of `upload`. */
export interface UploadOptions extends CancelOptions {
  /** What to do if there is a table of that name. Default `"error"`. */
  ifExists?: "error" | "replace" | undefined;
}

export function nonEmptyTexts(given: TableName, what: string): string[] {
  const texts = [given].flat().map((text) => checkString(text, what));
  if (texts.length === 0 || texts.includes("")) throw new RangeError(`${what} cannot be empty.`);
  return texts;
}

/** An open engine. Its calls run one at a time, in the order in which they were made. */
export class Connection {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  /**
   * A table or a view, of which only the columns' types are read. A name with a dot is tried as it stands, and then
   * as `schema.table`. The type argument is taken on trust.
   */
  async table<S = AnyRow>(name: TableName, options: CancelOptions = {}): Promise<RemoteFrame<S>> {
    checkOptions(options, ["signal"], "table");
    nonEmptyTexts(name, "The table's name");
    const relation = await this.#session.use(options.signal, async (driver, signal) =>
      driver.table(await tablePath(driver, name, { signal }), { signal }),
    );
    return new RemoteFrame(this.#session, relation);
  }

  /**
   * Stores a frame as a table, with its row order, levels, units and labels, and returns that table. The name may be
   * `schema.table`. Inside a transaction of yours, the table is committed or rolled back with it.
   */
  async upload<S>(name: TableName, frame: DataFrame<S>, options: UploadOptions = {}): Promise<RemoteFrame<S>> {
    checkOptions(options, ["ifExists", "signal"], "upload");
    nonEmptyTexts(name, "The table's name");
    const replace = checkChoice(options.ifExists ?? "error", ["error", "replace"], "ifExists") === "replace";
    if (!(frame instanceof DataFrame)) throw new TypeError("upload takes a name and then a data frame.");
    const relation = await this.#session.use(options.signal, async (driver, signal) => {
      checkUploadable(driver.dialect, tableOf(frame));
      const path = await tablePath(driver, name, { signal });
      return driver.table(await driver.upload(path, tableOf(frame), replace, { signal }), {});
    });
    return new RemoteFrame(this.#session, relation);
  }

  /** Runs SQL as it is written, and brings back its rows. The type argument is taken on trust. */
  async query<S = AnyRow>(sql: string, options: CollectOptions = {}): Promise<DataFrame<S>> {
    checkOptions(options, ["maxRows", "signal"], "query");
    checkString(sql, "The query");
    const maxRows = rowLimit(options);
    const columns = await this.#session.use(options.signal, (driver, signal) => driver.run(sql, { signal, maxRows }));
    return frameOf(resultTable(columns, maxRows));
  }

  /** Waits for the calls that were already made, and disconnects. Closing twice does no harm. */
  close(): Promise<void> {
    return this.#session.close();
  }

  /** The engine and where it is, with no password. */
  toString(): string {
    return `A connection to ${this.#session.name}`;
  }

  /** The name of the engine, and nothing of the address or the password. */
  toJSON(): { database: string } {
    return { database: this.#session.name };
  }

  /** @internal */
  [inspectCustom](): string {
    return this.toString();
  }
}
