import { MS_PER_DAY, parseIsoTime } from "@ogive/data-frame/internal";
import { quoted, showValue } from "@ogive/numeric/internal";
import type { Database, SqlValue } from "../engine/database.ts";
import { literalOf } from "../sql/literals.ts";
import { sqlOf } from "../sql/tokens.ts";
import { timeText } from "../transfer/to-sql.ts";
import type { OperandKind, OperandKinds } from "./operand-kinds.ts";
import { sql, tokenOf, tokensOf, type Phrase } from "./phrases.ts";

// Times are text in SQLite, which compares them rightly only if they are spelt alike.

const MIRRORED: ReadonlyMap<string, string> = new Map([
  ...["=", "==", "!=", "<>", "is"].map((operator) => [operator, "="] as const),
  ["<", ">"],
  [">", "<"],
  ["<=", ">="],
  [">=", "<="],
]);

/** An operand and those that it is compared with, each with the operator as it reads from the subject. */
interface Comparison {
  subject: Phrase;
  others: { operand: Phrase; operator: string }[];
}

/** The spelling of a time that suits a column of the given type. */
function spelling(time: number, type: "date" | "datetime"): string {
  return timeText(time, time % MS_PER_DAY === 0 ? type : "datetime");
}

export function addTimeFunctions(database: Database): void {
  database.function("ogive_time", (text: string) => {
    const time = parseIsoTime(text);
    return Number.isNaN(time) ? text : spelling(time, "date");
  });
}

function comparisonsIn({ word, parts }: Phrase): Comparison[] {
  const comparisons: Comparison[] = [];
  const add = (subject: Phrase, operands: (Phrase | undefined)[], operators: string[] = []) => {
    const others = operands.map((operand, i) => ({ operand: operand!, operator: operators[i] ?? "=" }));
    comparisons.push({ subject, others: others.filter(({ operand }) => operand?.kind === "operand") });
  };
  for (const [at, subject] of parts.entries()) {
    if (subject.kind !== "operand") continue;
    let next = parts[at + 1]?.word === "not" ? at + 2 : at + 1;
    const operator = parts[next++]?.word ?? "";
    while (operator === "is" && /^(not|distinct|from)$/.test(parts[next]?.word ?? "")) next++;
    if (word === "case" && at === 0 && operator === "when")
      add(
        subject,
        parts.filter((_, i) => parts[i - 1]?.word === "when"),
      );
    else if (operator === "between") add(subject, [parts[next], parts[next + 2]], [">=", "<="]);
    else if (operator === "in" && parts[next]?.word === "(" && parts[next]!.parts[0]?.word !== "select")
      add(subject, parts[next]!.parts);
    else if (MIRRORED.has(operator) && parts[next]?.kind === "operand") {
      if (constantOf(subject) === undefined) add(subject, [parts[next]], [operator]);
      else add(parts[next]!, [subject], [MIRRORED.get(operator)!]);
    }
  }
  return comparisons;
}

/** The value of an operand that is a literal or a placeholder. */
function constantOf({ parts }: Phrase): SqlValue | undefined {
  if (parts.length !== 1) return undefined;
  const { kind, text, value } = tokenOf(parts[0]!);
  if (kind === "string") return text.slice(1, -1).replaceAll("''", "'");
  return kind === "literal" ? Number(text) : value;
}

/** The time that a constant spells, or NaN. */
function timeOf(operand: Phrase): number {
  const constant = constantOf(operand);
  return typeof constant === "string" ? parseIsoTime(constant) : NaN;
}

/** Rewrites an operand where it stands. */
function replace(operand: Phrase, rewrite: (old: Phrase) => Phrase): void {
  operand.parts = rewrite({ ...operand }).parts;
}

/** Spells the sides of each comparison with a time alike, or throws if one is no time. */
export function rewriteTimeComparisons(group: Phrase, kinds: OperandKinds): void {
  for (const { subject, others } of comparisonsIn(group)) {
    const sides = [subject, ...others.map(({ operand }) => operand)];
    const hasSide = (kind: OperandKind) => sides.some((side) => kinds.of(side) === kind);
    if (kinds.of(subject).startsWith("date")) for (const other of others) refuseOtherConstant(subject, other);
    // What an unknown side holds can be told only from its values.
    const goesByValues = hasSide("unknown") && sides.some((side) => !Number.isNaN(timeOf(side)));
    if (!goesByValues && !hasSide("date") && !hasSide("datetime")) continue;
    const type = hasSide("datetime") && !goesByValues ? "datetime" : "date";
    for (const side of sides) {
      const time = timeOf(side);
      if (!Number.isNaN(time)) replace(side, () => sql`${literalOf(spelling(time, type))}`);
      else if (goesByValues) replace(side, (old) => sql`iif(typeof(${old}) = 'text', ogive_time(${old}), ${old})`);
      else if (kinds.of(side) === "date" && type === "datetime") replace(side, (old) => sql`(${old} || ' 00:00:00')`);
    }
  }
}

function refuseOtherConstant(subject: Phrase, { operand, operator }: Comparison["others"][number]): void {
  const constant = constantOf(operand) ?? "";
  if (constant === "" || !Number.isNaN(timeOf(operand))) return;
  // A year or a month sorts just before all the times in it.
  if (typeof constant === "string" && /^\d{4}(-\d\d)?$/.test(constant) && [">=", "<"].includes(operator)) return;
  const name = sqlOf(tokensOf(subject)).replace(/\s+/g, " ").trim();
  throw new RangeError(
    `${quoted(name)} is a time, but is compared with ${showValue(constant)}. Write a whole date or time in quotes, such as '2024-01-31' or '2024-01-31 09:30', or bind a Date.`,
  );
}
