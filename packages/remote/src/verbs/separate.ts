import type { SeparateOptions } from "@ogive/data-frame";
import { groupCount, isTextType, planSeparate } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { type Dialect, unsupported } from "../dialects/dialect.ts";
import { Partition } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { columnNamed, type Relation, uniqueColumns } from "../query/relation.ts";
import { choose, onlyIf, sqlAs, type Value } from "../query/value.ts";
import { capturingPattern, plainCharacter, portablePattern } from "../translate/pattern.ts";

/** The SQL of each piece, and the conditions under which the text is an error. */
interface Cut {
  piece(position: number): string;
  readonly faults: string[];
}

function byGroups(dialect: Dialect, text: string, pattern: RegExp, { tooFew }: SeparateOptions): Cut {
  const matches = dialect.matches(text, portablePattern(dialect, pattern));
  return {
    piece: (i) => onlyIf(matches, dialect.capture(text, capturingPattern(dialect, pattern, i + 1))),
    faults: tooFew === "error" ? [dialect.not(matches)] : [],
  };
}

/** ASCII's unit separator stands in for a longer one, since a pattern can exclude only single characters. */
const STAND_IN = "\x1f";

function bySeparator(dialect: Dialect, whole: string, on: string, { into, tooFew, tooMany }: SeparateOptions): Cut {
  const mark = on.length === 1 ? on : STAND_IN;
  const swap = (sql: string, from: string, to: string) =>
    from === to ? sql : dialect.replace(sql, dialect.text(from), dialect.text(to));
  const text = swap(whole, on, mark);
  const [gap, piece] = [plainCharacter(mark), `[^${plainCharacter(mark)}]*`];
  const skip = (count: number) => `^${(piece + gap).repeat(count)}`;
  const hasMoreThan = (count: number) => dialect.matches(text, `(${skip(count)})`);
  const captured = (least: number, pattern: string) => onlyIf(hasMoreThan(least), dialect.capture(text, pattern));
  const last = into.length - 1;
  const fromStart = (i: number) =>
    i === last && tooMany === "merge"
      ? swap(captured(i, `${skip(i)}(${piece}(?:${gap}${piece})*)$`), mark, on)
      : captured(i, `${skip(i)}(${piece})`);
  const fromEnd = (i: number) => captured(last - i, `(${piece})${(gap + piece).repeat(last - i)}$`);
  return {
    piece: (i) => (tooFew === "alignEnd" ? choose([[hasMoreThan(last), fromStart(i)]], fromEnd(i)) : fromStart(i)),
    faults: [
      ...(tooFew === "error" ? [dialect.not(hasMoreThan(last))] : []),
      ...(tooMany === "error" ? [hasMoreThan(last + 1)] : []),
      ...(mark === on ? [] : [dialect.matches(whole, `(${mark})`)]),
    ],
  };
}

export function separate(relation: Relation, name: string, given: SeparateOptions): Relation {
  const options = planSeparate(given);
  const { into, on, keep } = options;
  const { dialect } = relation;
  const column = columnNamed(relation, name);
  if (!isTextType(column.type))
    throw new TypeError(`separate needs text, but ${quoted(name)} is ${column.type}. Cast it to string first.`);
  if (on instanceof RegExp && groupCount(on) === 0)
    throw unsupported(
      dialect,
      "separate at a regular expression",
      "Give it a group for each piece, or collect the rows first.",
    );
  const rows = new Partition(relation, []);
  const text = rows.scope.define(sqlAs(dialect, column, "text"));
  const { piece, faults } =
    on instanceof RegExp ? byGroups(dialect, text, on, options) : bySeparator(dialect, text, on, options);
  const checked = (sql: string) =>
    faults.length > 0 ? guarded(dialect, sql, `(${faults.join(" OR ")})`, "pieces", text) : sql;
  const added = into.flatMap((newName, i): [string, Value][] =>
    newName === null ? [] : [[newName, { sql: rows.scope.define(checked(piece(i))), kind: "text", type: "string" }]],
  );
  const columns = [...relation.columns].flatMap((own) => (own[0] !== name ? [own] : keep ? [own, ...added] : added));
  return { ...rows.close(), columns: uniqueColumns(columns) };
}
