import { MS_PER_DAY, parseIsoTime, type ColumnType } from "@ogive/data-frame/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import { timeText } from "../transfer/to-sql.ts";
import type { BoundStatement } from "./parameters.ts";
import { nameOf, wordsOf } from "./tokens.ts";

/** A comparison of a column with a text, as it reads with the column on the left. */
interface Comparison {
  column: number;
  operator: string;
}

const MIRRORED: Readonly<Record<string, string>> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };

/** The comparison operator that starts at a word and runs on in the direction of `step`. */
function operatorFrom(words: readonly string[], at: number, step: 1 | -1): string {
  const signs = [words[at], words[at + step]].map((word) => (/^[<>=!]$/.test(word ?? "") ? word! : ""));
  return (signs[0] && (step === 1 ? signs : signs.reverse()).join("")) || "";
}

/** What the value at a word is directly compared with, if anything. */
function comparisonAt(words: readonly string[], at: number): Comparison | undefined {
  const subjectOf = (keyword: number) => keyword - (words[keyword - 1] === "not" ? 2 : 1);
  const [before, after] = [operatorFrom(words, at - 1, -1), operatorFrom(words, at + 1, 1)];
  if (before) return { column: at - 1 - before.length, operator: before };
  if (words[at - 1] === "between") return { column: subjectOf(at - 1), operator: ">=" };
  if (words[at - 1] === "and" && words[at - 3] === "between") return { column: subjectOf(at - 3), operator: "<=" };
  if (words[at - 1] === "(" && words[at - 2] === "in") return { column: subjectOf(at - 2), operator: "=" };
  const next = at + 1 + after.length;
  return after ? { column: words[next + 1] === "." ? next + 2 : next, operator: MIRRORED[after] ?? after } : undefined;
}

/** Warns of text that is compared with a column of times but spelt otherwise, since SQLite compares the letters. */
export function warnOfTimeLiterals(
  { tokens, values }: BoundStatement,
  types: ReadonlyMap<string, ColumnType>,
  options: WarningOptions,
): void {
  const kept = tokens.filter(({ kind }) => kind !== "blank");
  const words = wordsOf(kept);
  let bound = 0;
  for (const [at, token] of kept.entries()) {
    const text = token.kind === "string" ? token.text.slice(1, -1) : token.kind === "parameter" && values[bound];
    if (token.kind === "parameter") bound += token.text.split("?").length - 1;
    const comparison = typeof text === "string" ? comparisonAt(words, at) : undefined;
    const column = comparison && words[comparison.column + 1] !== "(" ? kept[comparison.column] : undefined;
    const type = column && column.kind !== "string" ? types.get(nameOf(column) ?? "\0") : undefined;
    if (typeof text !== "string" || (type !== "date" && type !== "datetime")) continue;
    const time = parseIsoTime(text);
    const spelt = Number.isNaN(time) ? undefined : timeText(time, time % MS_PER_DAY === 0 ? type : "datetime");
    // The start of a time, such as 2024-05, sorts just before all that it stands for.
    const isStart = spelt ? spelt.startsWith(text) : /^\d{4}(-\d\d)?$/.test(text);
    if (spelt === text || text === "" || (isStart && [">=", "<"].includes(comparison!.operator))) continue;
    const advice = spelt ? `Write '${spelt}'` : `Spell it like '${timeText(Date.UTC(2024, 0, 31, 9, 30), type)}'`;
    const problem = `${quoted(text)} is compared with the ${type} column ${quoted(column!.text)} as text`;
    warn(options, "time-spelling", `${problem}, so rows may be wrongly kept or left out. ${advice}, or bind a Date.`);
  }
}
