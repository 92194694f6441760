import { MS_PER_DAY, parseIsoTime } from "@ogive/data-frame/internal";
import { quoted, showValue } from "@ogive/numeric/internal";
import type { Database } from "../engine/database.ts";
import { literalOf } from "../sql/literals.ts";
import { nameOf, sqlOf, tokenize } from "../sql/tokens.ts";
import { timeText } from "../transfer/to-sql.ts";
import { comparisonsIn, constantOf, type Comparison } from "./comparisons.ts";
import { isTime, namesIn, type OperandKinds } from "./operand-kinds.ts";
import { sql, tokenOf, tokensOf, type Phrase } from "./phrases.ts";

// Times are text in SQLite, which compares them rightly only if they are spelt alike.

type Spelling = "date" | "datetime";
type Side = Comparison["others"][number];

/** The spelling of a time that suits a column of the given type. */
function spelling(time: number, type: Spelling): string {
  return timeText(time, time % MS_PER_DAY === 0 ? type : "datetime");
}

export function addTimeFunctions(database: Database): void {
  for (const type of ["date", "datetime"] as const) {
    database.function(`ogive_${type}`, (text: string | null) => {
      const time = text === null ? NaN : parseIsoTime(text);
      return Number.isNaN(time) ? text : spelling(time, type);
    });
  }
}

/** The time that a constant spells, or NaN. */
function timeOf(operand: Phrase): number {
  const constant = constantOf(operand);
  return typeof constant === "string" ? parseIsoTime(constant) : NaN;
}

/** Rewrites a side where it stands; for a subquery's rows, each of them. */
function replace({ operand, operator }: Side, rewrite: (old: Phrase) => Phrase): void {
  if (operator !== "in") {
    operand.parts = rewrite({ ...operand }).parts;
    return;
  }
  const query = operand.parts[0]!;
  query.opening = tokenize("(with ogive_rows(item) as (");
  query.closing = tokensOf(sql`) select ${rewrite(sql`item`)} from ogive_rows)`);
}

/** Spells the sides of each comparison with a time alike, or throws if one is no time. */
export function rewriteTimeComparisons(group: Phrase, kinds: OperandKinds): void {
  for (const { subject, others } of comparisonsIn(group)) {
    const sides = [{ operand: subject, operator: "" }, ...others];
    if (others[0]?.operator === "set") {
      const kind = kinds.of(subject);
      if (kind === "date" || kind === "datetime") respell(others, kind, kinds);
      continue;
    }
    for (const other of others) refuseNonTime(subject, other, kinds);
    const found = new Set(sides.map(({ operand }) => kinds.of(operand)));
    if (found.has("unknown") && sides.some(({ operand }) => !Number.isNaN(timeOf(operand)))) respellAnyValues(sides);
    else if ([...found].some(isTime)) respell(sides, found.has("datetime") ? "datetime" : "date", kinds);
    else if (others.every(({ operand }) => /^(number|bigint)$/.test(typeof constantOf(operand)))) asNumber(sides[0]!);
  }
}

/** A side that is spelt rightly is left alone, so that a join can index it. */
function respell(sides: readonly Side[], type: Spelling, kinds: OperandKinds): void {
  for (const side of sides) {
    const [time, kind] = [timeOf(side.operand), kinds.of(side.operand)];
    if (!Number.isNaN(time)) replace(side, () => sql`${literalOf(spelling(time, type))}`);
    else if (kind === type || kind === "other" || constantOf(side.operand) !== undefined) continue;
    else if (kind === "date") replace(side, (old) => sql`(${old} || ' 00:00:00')`);
    else if (type === "datetime" || isTime(kind) || !namesIn(side.operand))
      replace(side, (old) => sql`ogive_${type}(cast(${old} as text))`);
  }
}

/** What an unknown side holds can be told only from its values, which may be no text. */
function respellAnyValues(sides: readonly Side[]): void {
  for (const side of sides) {
    const time = timeOf(side.operand);
    if (Number.isNaN(time)) replace(side, (old) => sql`iif(typeof(${old}) = 'text', ogive_date(${old}), ${old})`);
    else replace(side, () => sql`${literalOf(spelling(time, "date"))}`);
  }
}

/** The text that `strftime('%Y', day)` gives would equal no number, and be greater than all. */
function asNumber(side: Side): void {
  const [name, list] = side.operand.parts;
  if (name?.word === "strftime" && list?.word === "(") replace(side, (old) => sql`(ogive_numeral(${old}) + 0)`);
}

function written(phrase: Phrase): string {
  return namesIn(phrase)
    ? phrase.parts.map((part) => nameOf(tokenOf(part)) ?? ".").join("")
    : sqlOf(tokensOf(phrase)).replace(/\s+/g, " ").trim();
}

function refuseNonTime(subject: Phrase, { operand, operator }: Side, kinds: OperandKinds): void {
  const [time, other] = isTime(kinds.of(subject)) ? [subject, operand] : [operand, subject];
  if (!isTime(kinds.of(time))) return;
  const fault = `${quoted(written(time))} is a time, but is compared with`;
  // In `ok = day > '2024-01-31'`, the time is not what `ok` is compared with.
  if (/^[<>]=?$/.test(operator) && kinds.isNumber(other)) {
    throw new RangeError(
      `${fault} the number ${quoted(written(other))}. Make the time a number too, with julianday(a), unixepoch(a) or strftime('%Y', a) + 0.`,
    );
  }
  const constant = constantOf(operand) ?? "";
  if (constant === "" || !Number.isNaN(timeOf(operand))) return;
  // A year or a month sorts just before all the times in it.
  if (typeof constant === "string" && /^\d{4}(-\d\d)?$/.test(constant) && [">=", "<"].includes(operator)) return;
  throw new RangeError(
    `${fault} ${showValue(constant)}. Write a whole date or time in quotes, such as '2024-01-31' or '2024-01-31 09:30', or bind a Date.`,
  );
}

/** SQLite takes a type that it doesn't know for a number, so that `cast(at as date)` would be the year. */
export function refuseTimeCasts({ parts }: Phrase): void {
  for (const [name, list] of parts.map((part) => part.parts)) {
    if (name?.word !== "cast" || list?.word !== "(") continue;
    const type = list.parts[list.parts.findLastIndex(({ word }) => word === "as") + 1]?.parts[0]?.word ?? "";
    if (!/^(date|datetime|time|timestamp|timestamptz)$/.test(type)) continue;
    const instead = type.startsWith("timestamp") ? "datetime" : type;
    throw new RangeError(`SQLite has no type ${type}, and would cast to a number. Write ${instead}(a) instead.`);
  }
}
