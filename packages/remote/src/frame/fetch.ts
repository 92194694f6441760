import type { ColumnType } from "@ogive/data-frame";
import {
  cast,
  describedAs,
  fromValues,
  inColumn,
  makeTable,
  type Table,
  type Vector,
  wholeVector,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { checkInteger } from "@ogive/numeric/internal";
import type { Cell, ResultColumn } from "../drivers/driver.ts";
import { withLongIntegersAsText } from "../drivers/long-integers.ts";
import type { Session } from "../drivers/session.ts";
import type { Relation, Shortcut } from "../query/relation.ts";
import { fetchStatement } from "../query/statement.ts";
import type { Value } from "../query/value.ts";

const DEFAULT_MAX_ROWS = 1_000_000;
const FAILURES = { finite: /not finite|out of range|too large or too small/i, narrow: /too close together/ };

/** The option of everything that waits for an engine. */
export interface CancelOptions {
  /** Stops the query on the engine, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The options of `collect` and `query`. */
export interface CollectOptions extends CancelOptions {
  /** A result with more rows is an error, never cut short. Default 1,000,000; `Infinity` lifts the limit. */
  maxRows?: number | undefined;
}

export function rowLimit({ maxRows = DEFAULT_MAX_ROWS }: CollectOptions): number {
  return checkInteger(maxRows, "maxRows", { min: 0, infinite: true });
}

function countRows(columns: readonly ResultColumn[], maxRows: number): number {
  const nrow = columns[0]?.cells.length ?? 0;
  if (nrow <= maxRows) return nrow;
  throw new RangeError(
    `The result has more than ${counted(maxRows, "row")}. Summarize it, take its head, or raise maxRows.`,
  );
}

function wholeOrBig(cells: Cell[], type: ColumnType): Vector {
  return fromValues(cells, type === "integer" && cells.some((cell) => typeof cell === "bigint") ? "bigint" : type);
}

function vectorFor({ type, kind, levels, numbered, ordered }: Value, fetched: Cell[]): Vector {
  const cells = kind === "text" ? fetched.map((cell) => (cell as string | null)?.slice(1) ?? null) : fetched;
  if (type === "integer" && kind === "double")
    return wholeVector(Float64Array.from(cells, (cell) => Number(cell ?? NaN)));
  if (type !== "categorical") return wholeOrBig(cells, type);
  const values = numbered ? fromValues(cells, "bigint") : fromValues(cells, "string");
  return cast(values, type, { levels, ordered });
}

/** The result of SQL that a user wrote. */
export function resultTable(columns: readonly ResultColumn[], maxRows: number): Table {
  const nrow = countRows(columns, maxRows);
  const taken = new Set<string>();
  const named = columns.map(withLongIntegersAsText).map(({ name, type, cells }) => {
    let free = name;
    for (let copy = 1; taken.has(free); copy++) free = `${name}_${copy}`;
    taken.add(free);
    return [free, inColumn(name, () => wholeOrBig(cells, type))] as const;
  });
  return makeTable(named, { nrow });
}

/** Brings back the rows of a relation. */
export type Fetch = (relation: Relation, maxRows?: number) => Promise<Table>;

/** For one call of a user's, which may take several queries. */
export function fetcher(session: Session, options: CancelOptions): Fetch {
  const run = async (sql: string, shortcuts: readonly Shortcut[]): Promise<ResultColumn[]> => {
    const tried = shortcuts.reduceRight((text, { careful, hopeful }) => text.replaceAll(careful, () => hopeful), sql);
    try {
      return await session.use(options.signal, async (driver, signal) => {
        const tentative = tried !== sql && ((await driver.mayTry?.()) ?? true);
        return driver.run(tentative ? tried : sql, { signal, tentative });
      });
    } catch (error) {
      const rest = shortcuts.filter(({ failsAs }) => !FAILURES[failsAs].test((error as Error)?.message));
      if (rest.length === shortcuts.length) throw error;
      return run(sql, rest);
    }
  };
  return async (relation, maxRows = DEFAULT_MAX_ROWS) => {
    const columns = await run(fetchStatement(relation, maxRows + 1), relation.shortcuts);
    const nrow = countRows(columns, maxRows);
    const vectors = Array.from(relation.columns, ([name, value], i) => {
      const vector = inColumn(name, () => vectorFor(value, columns[i]!.cells));
      return [name, describedAs(vector, value)] as const;
    });
    return makeTable(vectors, { nrow });
  };
}
