import { quoted } from "@ogive/numeric/internal";
import type { Database } from "../engine/database.ts";
import type { Token } from "../sql/tokens.ts";
import type { OperandKinds } from "./operand-kinds.ts";
import { phraseOf, sql, tokensOf, type Phrase } from "./phrases.ts";
import { argumentsOf } from "./result-columns.ts";

const ADDING = new Set(["+", "-"]);
const MULTIPLYING = new Set(["*", "/", "%"]);
const TAKES_NUMBERS = new Set(["sum", "total", "avg", "abs", "round"]);
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const TIME = /^(\d{4}-\d\d|\d\d:\d\d)/;

export function addArithmeticFunctions(database: Database): void {
  database.function("ogive_remainder", (a: number | null, b: number | null) =>
    a === null || b === null || Number.isNaN(a % b) ? null : a % b,
  );
  database.function("ogive_numeral", (text: string | null) => {
    if (text === null || NUMBER.test(text)) return text;
    const advice = TIME.test(text)
      ? "Times are text in SQLite: write julianday(b) - julianday(a) for the days between two, or date(a, '+1 day')"
      : "Clean the column first, or write cast(a as real) to take the number that it starts with";
    throw new TypeError(`arithmetic needs numbers, but was given ${quoted(text)}. ${advice}`);
  });
}

/** SQLite would take text for the number that it starts with, so that a date would be its year. */
function checked(operand: Phrase, kinds: OperandKinds): Phrase {
  if (kinds.of(operand) === "other") return operand;
  return sql`case typeof(${operand}) when 'text' then ogive_numeral(${operand}) else ${operand} end`;
}

/** Makes a group's arithmetic refuse text, and its `%` keep fractions. */
export function rewriteArithmetic(group: Phrase, kinds: OperandKinds): void {
  const { parts } = group;
  // A star that follows no operand stands for all columns, and a lone plus does nothing.
  const isOperator = (at: number) => {
    const word = parts[at]?.kind === "symbol" ? parts[at].word : "";
    return word === "-" || ((word === "+" || MULTIPLYING.has(word)) && parts[at - 1]?.kind === "operand");
  };
  const result: Phrase[] = [];
  let productStart = 0;
  for (const [at, part] of parts.entries()) {
    if (part.kind !== "operand") {
      result.push(part);
      const continues = MULTIPLYING.has(part.word) || (ADDING.has(part.word) && parts[at - 1]?.kind !== "operand");
      if (!continues) productStart = result.length;
      continue;
    }
    checkArgument(part, kinds);
    result.push(isOperator(at - 1) || isOperator(at + 1) ? checked(part, kinds) : part);
    const product = result.slice(productStart);
    const percent = product.findIndex(({ word }) => word === "%");
    if (percent < 1) continue;
    const [a, b] = [phraseOf("operand", product.slice(0, percent)), phraseOf("operand", product.slice(percent + 1))];
    result.splice(productStart, Infinity, remainder(a, b));
  }
  group.parts = result;
}

/** Makes `/` true division. `*` binds as tightly as `/` and from the left, so no brackets are needed. */
export function withTrueDivision(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => (token.text === "/" ? { ...token, text: "* 1.0 /" } : token));
}

/** A count of rows must be whole, so a quotient in `limit` or `offset` drops its remainder. */
export function rewriteLimit(group: Phrase): void {
  const { parts } = group;
  const start = parts.findIndex(({ word }) => word === "limit") + 1;
  // The `limit` of an insert's query may be followed by `on conflict` or `returning`.
  if (start === 0 || parts.slice(start).some(({ word }) => word === "on" || word === "returning")) return;
  if (
    !parts
      .slice(start)
      .flatMap(tokensOf)
      .some(({ text }) => text === "/")
  )
    return;
  const whole = (count: Phrase[]) => sql`cast(${phraseOf("operand", count)} as integer)`;
  const split = parts.findIndex(({ word }, at) => at > start && (word === "offset" || word === ","));
  const counts =
    split < 0
      ? [whole(parts.slice(start))]
      : [whole(parts.slice(start, split)), parts[split]!, whole(parts.slice(split + 1))];
  group.parts = [...parts.slice(0, start), ...counts];
}

/** SQLite's own `%` first cuts both sides to integers. */
function remainder(a: Phrase, b: Phrase): Phrase {
  return sql`iif(typeof(${a} * 0 * ${b}) = 'integer', ${a} % ${b}, ogive_remainder(${a} * 1.0, ${b} * 1.0))`;
}

function checkArgument({ parts: [name, list] }: Phrase, kinds: OperandKinds): void {
  if (!TAKES_NUMBERS.has(name!.word) || list?.word !== "(") return;
  const [argument, ...rest] = argumentsOf(list)[0]!;
  if (argument && rest.length === 0) list.parts[list.parts.indexOf(argument)] = checked(argument, kinds);
}
