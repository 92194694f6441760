import { DataFrame, type Schema } from "@ogive/data-frame";
import { frameOf, makeTable, tableOf, type Table, type Unchecked } from "@ogive/data-frame/internal";
import { checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";
import { addAggregates } from "./engine/aggregates.ts";
import type { Database } from "./engine/database.ts";
import { addRewriteFunctions, rewriteStatements } from "./rewrite/rewrite-statements.ts";
import { explained, type KnownNames } from "./sql-error.ts";
import { bindParameters, type SqlParameters } from "./sql/parameters.ts";
import { splitStatements } from "./sql/statements.ts";
import { sqlOf, tokenize, valuesOf, type Token } from "./sql/tokens.ts";
import { FrameTables } from "./transfer/frame-tables.ts";
import { gatherColumns, type Gathered } from "./transfer/from-sql.ts";
import { resultFrame, type ResultOptions } from "./transfer/result-frame.ts";
import { checkedText } from "./transfer/to-sql.ts";

/** Frames by the names that a query calls them. */
export type SqlTables = Readonly<Record<string, DataFrame<Unchecked>>> | ReadonlyMap<string, DataFrame<Unchecked>>;

/** The options of `sqldf`. */
export interface SqlOptions<T extends Schema = Schema> extends ResultOptions<T> {
  /** Values for the placeholders: a list for `?`, or an object for `:name`. They are bound, never pasted in. */
  params?: SqlParameters;
}

/** A script that has been checked and rewritten, as plain data. */
export interface Query {
  script: Token[];
  statements: Token[][];
  rewritten: (readonly Token[])[];
  known: KnownNames;
}

type Delegate = (query: Query, frames: Map<string, DataFrame>, options: SqlOptions) => Promise<DataFrame>;

let delegate: Delegate | undefined;

/** Has every later query run by `run`, which gets only the columns that the query needs. */
export function delegateQueries(run: Delegate): void {
  delegate = run;
}

/** `sqldf`, on whichever engine `open` gives. */
export async function runScript(
  open: () => Promise<Database>,
  sql: string,
  frames: SqlTables,
  options: SqlOptions,
): Promise<DataFrame> {
  checkOptions(options, ["params", "types", "onWarning"], "sqldf");
  const script = tokenize(checkedText(checkString(sql, "sql"), "The query"));
  const given = tablesOf(frames);
  const tables = new FrameTables(given, script);
  const statements = bindParameters(splitStatements(script), options.params ?? [], tables.types);
  if (statements.length === 0) throw new RangeError("The query is empty.");
  const rewritten = rewriteStatements(statements, given);
  const known = {
    tables: [...given.keys()],
    columns: [...given.values()].flatMap(({ columns }) => [...columns.keys()]),
  };
  const query = { script, statements, rewritten, known };
  const used = new Map(tables.used.map(({ name, columns, nrow }) => [name, frameOf(makeTable(columns, { nrow }))]));
  return delegate ? delegate(query, used, options) : runQuery(open, query, used, options);
}

/** Copies the frames into a new database, and runs the query there. */
export async function runQuery(
  open: () => Promise<Database>,
  { script, statements, rewritten, known }: Query,
  frames: SqlTables,
  options: SqlOptions,
): Promise<DataFrame> {
  const tables = new FrameTables(tablesOf(frames), script);
  const database = await open();
  const run = async () => {
    try {
      addAggregates(database);
      addRewriteFunctions(database);
      tables.createIn(database);
      const last = statements.length - 1;
      for (let i = 0; i < last; i++) runStatement(database, statements[i]!, rewritten[i]!);
      const expected = tables.expectationsOf(database, statements[last]!);
      return { expected, columns: runStatement(database, statements[last]!, rewritten[last]!) };
    } catch (error) {
      throw explained(error, known);
    } finally {
      await database.close();
    }
  };
  const { expected, columns } = await run();
  return resultFrame(columns, expected, options);
}

/** Runs the rewritten statement. The one that was typed names the columns, and shows any fault in the user's words. */
function runStatement(database: Database, typed: readonly Token[], rewritten: readonly Token[]): Gathered[] {
  const names = database.namesOf(sqlOf(typed).trim());
  return gatherColumns(names, database.query(sqlOf(rewritten), valuesOf(rewritten)));
}

function tablesOf(frames: SqlTables): Map<string, Table> {
  if (typeof frames !== "object" || frames === null || frames instanceof DataFrame || Array.isArray(frames)) {
    throw new TypeError("The tables must be an object that names each frame, such as { cars: frame }.");
  }
  const entries: [string, unknown][] = frames instanceof Map ? [...frames] : Object.entries(frames);
  return new Map(
    entries.map(([name, frame]) => {
      if (frame instanceof DataFrame) return [name, tableOf(frame)];
      throw new TypeError(`The table ${quoted(name)} must be a data frame, not ${showValue(frame)}.`);
    }),
  );
}
