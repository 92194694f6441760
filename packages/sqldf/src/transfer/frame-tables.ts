import {
  isTemporalType,
  describedAs,
  noteOf,
  toVector,
  type ColumnNote,
  type ColumnType,
  type NamedVector,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Database } from "../engine/database.ts";
import { mayMixColumns, mayUseEveryColumn } from "../sql/statements.ts";
import { foldCase, nameOf, quoteName, sqlOf, type Token } from "../sql/tokens.ts";
import { checkDistinct, DECLARED_TYPES, insertRows } from "./write-table.ts";

/** SQLite takes DATE for a numeric type, and would then hold every date to be greater than the text `'2020'`. */
function declaredType({ type }: Vector): string {
  return isTemporalType(type) ? "TEXT" : DECLARED_TYPES[type];
}

/**
 * The frames that a script mentions, as tables. Each column's declared type ends in a number of its own, which SQLite
 * reports for any result column that comes from it, through aliases, joins, subqueries and common table expressions.
 */
export class FrameTables {
  /** The type of each column, by its folded name. */
  readonly types: Map<string, ColumnType> = new Map();
  /** The columns that the script may read. */
  readonly used: { name: string; columns: NamedVector[]; nrow: number }[] = [];
  readonly #origins: Vector[] = [];
  readonly #keepsMeaning: boolean;

  constructor(tables: ReadonlyMap<string, Table>, script: readonly Token[]) {
    checkDistinct([...tables.keys()], "tables");
    const mentioned = new Set(script.map(nameOf));
    const needsAll = mayUseEveryColumn(script);
    for (const [name, table] of tables) {
      if (!mentioned.has(foldCase(name))) continue;
      const all = [...table.columns];
      if (all.length === 0) throw new RangeError(`The frame ${quoted(name)} has no columns, and a table needs one.`);
      const used = all.filter(([column]) => needsAll || mentioned.has(foldCase(column)));
      const columns = (used.length > 0 ? used : all.slice(0, 1)).map(
        ([column, held]) => [column, toVector(held)] as const,
      );
      checkDistinct(
        columns.map(([column]) => column),
        "columns",
      );
      for (const [column, { type }] of columns) this.types.set(foldCase(column), type);
      this.used.push({ name, columns, nrow: table.nrow });
    }
    this.#keepsMeaning = !mayMixColumns(script);
  }

  createIn(database: Database): void {
    database.run("begin");
    for (const { name, columns, nrow } of this.used) {
      const definitions = columns.map(
        ([column, vector]) => `${quoteName(column)} ${declaredType(vector)} c${this.#origins.push(vector) - 1}`,
      );
      database.run(`create table ${quoteName(name)} (${definitions.join(", ")})`);
      insertRows(database, name, columns, nrow);
    }
    database.run("commit");
  }

  /** What each result column of a statement was in its frame. A view is how both engines can be asked. */
  expectationsOf(database: Database, statement: readonly Token[]): (ColumnNote | undefined)[] {
    const unbound = statement.map((token) => (token.kind === "parameter" ? { ...token, text: "(null)" } : token));
    let declared: unknown[];
    try {
      database.run(`create temp view ogive_result as ${sqlOf(unbound)}`);
      declared = Array.from(database.query("select type from pragma_table_info('ogive_result')"), ([type]) => type);
    } catch {
      // The statement is no query, or has a fault that running it will report.
      return [];
    }
    return declared.map((type) => {
      const origin = this.#origins[Number(/ c(\d+)$/.exec(String(type))?.[1])];
      return origin && noteOf(this.#keepsMeaning ? origin : describedAs(origin, {}));
    });
  }
}
