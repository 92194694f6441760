import { MS_PER_DAY, timeOfDate, type ColumnType } from "@ogive/data-frame/internal";
import { didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import type { SqlValue } from "../engine/database.ts";
import { checkedText, timeText } from "../transfer/to-sql.ts";
import { nameOf, wordsOf, type Token } from "./tokens.ts";

/** A value for a placeholder. A list stands for its values, as in `x in (?)`. */
export type SqlParameter = SqlScalar | readonly SqlScalar[];
type SqlScalar = number | bigint | string | boolean | Date | Uint8Array | null | undefined;

/** Values for `?` in order, or for `:name` by name. */
export type SqlParameters = readonly SqlParameter[] | Readonly<Record<string, SqlParameter>>;

/** Makes each placeholder a `?` that carries its value. `types` gives the columns' types by folded name. */
export function bindParameters(
  statements: Token[][],
  params: SqlParameters,
  types: ReadonlyMap<string, ColumnType>,
): Token[][] {
  const found = findValues(statements.flat(), params);
  return statements.map((statement) =>
    statement.flatMap((token, position): Token[] => {
      if (token.kind !== "parameter") return [token];
      const value = found.get(token);
      const list: readonly unknown[] = Array.isArray(value) ? value : [value];
      const needsClock = list.some((item) => item instanceof Date) && meetsDatetime(statement, position, types);
      return list.flatMap((item, index): Token[] => {
        const placeholder: Token = { kind: "parameter", text: "?", value: toSqlValue(item, needsClock) };
        return index === 0 ? [placeholder] : [{ kind: "symbol", text: "," }, placeholder];
      });
    }),
  );
}

function findValues(tokens: Token[], params: SqlParameters): Map<Token, unknown> {
  const placeholders = tokens.filter(({ kind }) => kind === "parameter");
  if (Array.isArray(params)) return byPosition(placeholders, params);
  if (typeof params === "object" && params !== null && !(params instanceof Date)) return byName(placeholders, params);
  throw new TypeError(`params must be an array or an object, but it is ${showValue(params)}.`);
}

/** Numbers the placeholders as SQLite does: `?` and a new name take the number after the highest so far. */
function byPosition(placeholders: Token[], params: readonly unknown[]): Map<Token, unknown> {
  const numbersOfNames = new Map<string, number>();
  const found = new Map<Token, unknown>();
  let count = 0;
  for (const token of placeholders) {
    const { text } = token;
    const number = /^[?$][1-9]\d*$/.test(text) ? Number(text.slice(1)) : (numbersOfNames.get(text) ?? count + 1);
    if (text !== "?") numbersOfNames.set(text, number);
    count = Math.max(count, number);
    found.set(token, params[number - 1]);
  }
  if (count === params.length) return found;
  throw new RangeError(`The query takes ${count} parameter${count === 1 ? "" : "s"}, but params has ${params.length}.`);
}

function byName(placeholders: Token[], params: object): Map<Token, unknown> {
  const given = new Map(Object.entries(params).map(([key, value]) => [key.replace(/^[:@$]/, ""), value as unknown]));
  return new Map(
    placeholders.map((token) => {
      const name = token.text.slice(1);
      if (token.text.startsWith("?")) throw new TypeError("The query has a ?, so params must be an array.");
      if (!given.has(name)) throw new RangeError(`params has no ${quoted(name)}.${didYouMean(name, given.keys())}`);
      return [token, given.get(name)];
    }),
  );
}

const ENDS_CONDITION = /^(and|or|when|then|else|select|from|on|where|group|having|order|union)$/;

/**
 * Times are compared as text, so midnight must be spelt as the column that it meets spells it. That column is taken
 * to be the nearest date or datetime in the same condition, or else the last one before it (`t between ? and ?`).
 */
function meetsDatetime(tokens: Token[], position: number, types: ReadonlyMap<string, ColumnType>): boolean {
  const kept = tokens.filter(({ kind }) => kind !== "blank");
  const words = wordsOf(kept);
  const here = kept.indexOf(tokens[position]!);
  const spellings = kept.map((token, at) => {
    const type = token.kind === "string" || words[at + 1] === "(" ? undefined : types.get(nameOf(token) ?? "\0");
    if (type !== "date" && type !== "datetime") return undefined;
    const start = words[at - 1] === "." ? at - 2 : at;
    const call = words[start - 1] === "(" ? words[start - 2] : undefined;
    return call === "date" || call === "datetime" ? call : type;
  });
  const start = words.findLastIndex((word, at) => at < here && ENDS_CONDITION.test(word));
  const end = words.findIndex((word, at) => at > here && ENDS_CONDITION.test(word));
  const spelling =
    spellings.slice(start + 1, here).findLast(Boolean) ??
    spellings.slice(here, end < 0 ? undefined : end).find(Boolean) ??
    spellings.slice(0, here).findLast(Boolean);
  return spelling === "datetime";
}

function toSqlValue(value: unknown, needsClock: boolean): SqlValue {
  if (value == null || value !== value) return null;
  if (typeof value === "string") return checkedText(value, "A parameter");
  if (typeof value === "boolean") return BigInt(value);
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (value instanceof Uint8Array || (typeof value === "bigint" && BigInt.asIntN(64, value) === value)) return value;
  if (!(value instanceof Date)) throw new TypeError(`SQLite has no value for the parameter ${showValue(value)}.`);
  const time = timeOfDate(value);
  return Number.isNaN(time) ? null : timeText(time, needsClock || time % MS_PER_DAY !== 0 ? "datetime" : "date");
}
