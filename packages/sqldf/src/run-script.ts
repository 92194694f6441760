import { DataFrame } from "@ogive/data-frame";
import { tableOf, type Table, type Unchecked } from "@ogive/data-frame/internal";
import { checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";
import { addAggregates } from "./engine/aggregates.ts";
import type { Database } from "./engine/database.ts";
import { explained } from "./sql-error.ts";
import { bindParameters, type SqlParameters } from "./sql/parameters.ts";
import { splitStatements } from "./sql/statements.ts";
import { warnOfTimeLiterals } from "./sql/time-literals.ts";
import { sqlOf, tokenize } from "./sql/tokens.ts";
import { FrameTables } from "./transfer/frame-tables.ts";
import { gatherColumns } from "./transfer/from-sql.ts";
import { resultFrame, type ResultOptions } from "./transfer/result-frame.ts";
import { checkedText } from "./transfer/to-sql.ts";

/** Frames by the names that a query calls them. */
export type SqlTables = Readonly<Record<string, DataFrame<Unchecked>>> | ReadonlyMap<string, DataFrame<Unchecked>>;

/** The options of `sqldf`. */
export interface SqlOptions extends ResultOptions {
  /** Values for the placeholders: a list for `?`, or an object for `:name`. They are bound, never pasted in. */
  params?: SqlParameters;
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
  for (const statement of statements) warnOfTimeLiterals(statement, tables.types, options);
  const last = statements.pop();
  if (!last) throw new RangeError("The query is empty.");

  const database = await open();
  const run = () => {
    try {
      addAggregates(database);
      tables.createIn(database);
      for (const { tokens, values } of statements) gatherColumns(database.query(sqlOf(tokens), values));
      const expected = tables.expectationsOf(database, last.tokens);
      return { expected, columns: gatherColumns(database.query(sqlOf(last.tokens).trim(), last.values)) };
    } catch (error) {
      const columns = [...given.values()].flatMap((table) => [...table.columns.keys()]);
      throw explained(error, { tables: [...given.keys()], columns });
    } finally {
      database.close();
    }
  };
  const { expected, columns } = run();
  return resultFrame(columns, expected, options);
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
