import { checkString } from "@ogive/numeric/internal";
import { checkColumnType, isNumericType, type ColumnType } from "../column/column-type.ts";
import { quoted } from "../column/value-text.ts";
import { compilePattern } from "../kernels/pattern.ts";
import type { NumericType } from "../types/chosen.ts";
import { chooseColumns, ColumnSelector, type ColumnChoice } from "./selector.ts";

/** The selectors of `cols`. Each gives its columns in the frame's order. */
export interface ColumnSelectors {
  /** Every column. */
  all(): ColumnSelector<{ all: true }>;
  /** The columns whose names start with the text. Case matters. */
  startsWith<T extends string>(text: T): ColumnSelector<{ text: T; like: `${T}${string}` }>;
  /** The columns whose names end with the text. Case matters. */
  endsWith<T extends string>(text: T): ColumnSelector<{ text: T; like: `${string}${T}` }>;
  /** The columns whose names contain the text. Case matters. */
  contains<T extends string>(text: T): ColumnSelector<{ text: T; like: `${string}${T}${string}` }>;
  /** The columns whose names match a regular expression. */
  matches(pattern: RegExp): ColumnSelector<{ matches: true }>;
  /** The columns of floats, integers and big integers. */
  numeric(): ColumnSelector<{ types: NumericType }>;
  /** The columns of any of the types. */
  ofType<const T extends readonly ColumnType[]>(
    ...types: T
  ): ColumnSelector<number extends T["length"] ? { matches: true } : { types: T[number] }>;
  /** The columns from `first` to `last`, both included, and backwards if `last` comes first. */
  between<A extends string, B extends string>(first: A, last: B): ColumnSelector<{ between: A | B }>;
  /** Every column but those that are named or selected. */
  except<const K extends readonly ColumnChoice[]>(...choices: K): ColumnSelector<{ except: K[number] }>;
}

function where(test: (name: string, column: { readonly type: ColumnType }) => boolean): ColumnSelector<never> {
  return new ColumnSelector((columns) => [...columns.keys()].filter((name) => test(name, columns.get(name)!)));
}

function byText(method: "startsWith" | "endsWith" | "includes", what: string, texts: unknown[]): ColumnSelector<never> {
  if (texts.length > 1) throw new TypeError(`cols.${what} takes one text. For several, give a selector for each.`);
  const text = checkString(texts[0], `The argument of cols.${what}`);
  return where((name) => name[method](text));
}

/**
 * Selectors, which choose columns by a rule wherever a list of names is taken, like dplyr's `starts_with` and `where`.
 *
 * @example
 * const frame = dataFrame({ id: ["a"], x1: [1], x2: [2] });
 * frame.select(cols.startsWith("x")).names; // => ["x1", "x2"]
 * frame.drop(cols.numeric()).names; // => ["id"]
 */
export const cols: ColumnSelectors = {
  all: () => where(() => true),
  startsWith: (...texts) => byText("startsWith", "startsWith", texts),
  endsWith: (...texts) => byText("endsWith", "endsWith", texts),
  contains: (...texts) => byText("includes", "contains", texts),
  matches(pattern) {
    if (!(pattern instanceof RegExp))
      throw new TypeError(`cols.matches takes a regular expression, such as /^x\\d/, not ${quoted(pattern)}.`);
    const compiled = compilePattern(pattern);
    return where((name) => name.search(compiled) >= 0);
  },
  numeric: () => where((_, { type }) => isNumericType(type)),
  ofType(...types) {
    if (types.length === 0) throw new TypeError("cols.ofType needs at least one type.");
    types.forEach(checkColumnType);
    return where((_, { type }) => types.includes(type));
  },
  between(first, last) {
    const ends = [
      checkString(first, "The first name of cols.between"),
      checkString(last, "The last name of cols.between"),
    ];
    return new ColumnSelector((columns) => {
      const names = [...columns.keys()];
      const [from, to] = chooseColumns(columns, ends, "cols.between").map((name) => names.indexOf(name));
      return from! <= to! ? names.slice(from, to! + 1) : names.slice(to, from! + 1).reverse();
    });
  },
  except: (...choices) =>
    new ColumnSelector((columns) => {
      const excepted = new Set(chooseColumns(columns, choices, "cols.except"));
      return [...columns.keys()].filter((name) => !excepted.has(name));
    }),
};
