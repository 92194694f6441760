import type { ColumnType } from "../column/column-type.ts";
import { quoted } from "../column/value-text.ts";
import { noSuchColumn } from "../frame/table.ts";

/** A frame's columns in order, in memory or in a database. */
export type TypedColumns = ReadonlyMap<string, { readonly type: ColumnType }>;

/** A rule that chooses columns, from `cols`. It stands wherever a list of names does. */
export class ColumnSelector<out Rule = unknown> {
  /** For the compiler alone. */
  declare readonly rule: Rule;
  /** @internal */
  readonly choose: (columns: TypedColumns) => string[];

  /** @internal */
  constructor(choose: (columns: TypedColumns) => string[]) {
    this.choose = choose;
  }
}

/** A column's name, or a selector. */
export type ColumnChoice = string | ColumnSelector;

/**
 * The names that a name, a selector or a list of both stands for, in the order given. A selector never repeats a column,
 * and passes over those in `passOver`. A name that is no column's is an error.
 */
export function chooseColumns(
  columns: TypedColumns,
  choices: unknown,
  what: string,
  passOver: readonly string[] = [],
): string[] {
  if (typeof choices !== "string" && !(choices instanceof ColumnSelector) && !Array.isArray(choices))
    throw new TypeError(`${what} takes a column's name, a list of names or a selector, not ${quoted(choices)}.`);
  const names: string[] = [];
  const [seen, selected] = [new Set(passOver), new Set<string>()];
  for (const choice of [choices].flat()) {
    if (choice instanceof ColumnSelector) {
      for (const name of choice.choose(columns).filter((name) => !seen.has(name))) {
        names.push(name);
        seen.add(name);
        selected.add(name);
      }
    } else if (!selected.has(choice)) {
      if (!columns.has(choice)) throw noSuchColumn(choice, columns.keys());
      names.push(choice);
      seen.add(choice);
    }
  }
  return names;
}

/** As `chooseColumns`, for a verb that makes no sense with none. */
export function chooseSome(
  columns: TypedColumns,
  choices: unknown,
  what: string,
  passOver?: readonly string[],
): string[] {
  const names = chooseColumns(columns, choices, what, passOver);
  if (names.length === 0) throw new RangeError(`${what} needs at least one column, but none was named or matched.`);
  return names;
}

/** The columns of a file that has not been read, which can be chosen by name alone. */
export function unreadColumns(names: Iterable<string>): TypedColumns {
  const unread = {
    get type(): never {
      throw new TypeError("A column's type is not known until it is read. Choose by name here, or select afterwards.");
    },
  };
  return new Map(Array.from(names, (name) => [name, unread]));
}
