import { padding, type NodeOf, type TextOperations } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { allPresent, choose, onlyIf } from "../query/value.ts";
import { toText } from "../translate/cast.ts";
import { capturingPattern, countedPattern, portablePattern, trimmed } from "../translate/pattern.ts";
import { asBoolean, asText, type Step, type Written } from "../translate/step.ts";
import type { SqlOf } from "./entry.ts";

const TO_THE_END = 2 ** 30;

function slice({ dialect, x }: Step, { start, end = TO_THE_END }: NodeOf<"slice">): string {
  const text = x.sql;
  const position = (index: number) =>
    index < 0
      ? `greatest(${dialect.length(text)} - ${Math.min(-index, TO_THE_END)}, 0)`
      : String(Math.min(index, TO_THE_END));
  const [from, to] = [position(start), position(end)];
  const fixed = start >= 0 && end >= 0;
  if (fixed && end <= start) return onlyIf(`${text} IS NOT NULL`, dialect.text(""));
  const sql = fixed
    ? dialect.substring(text, String(+from + 1), String(+to - +from))
    : dialect.substring(text, `${from} + 1`, `greatest(${to} - ${from}, 0)`);
  if (sql === undefined) throw unsupported(dialect, "slice with a negative position, or one past 1,000,");
  return sql;
}

function textOf({ as, x }: Step): string {
  return as(x, x.literal === null ? "text" : x.kind);
}

function textTest(step: Step, { op }: NodeOf<"contains" | "startsWith" | "endsWith">): Written {
  const [text, part] = [textOf(step), step.as(step.y, "text")];
  return asBoolean(onlyIf(allPresent([text, part]), step.dialect.textTest(op, text, part)));
}

function extract(step: Step, { pattern, group }: NodeOf<"extract">): Written {
  const { dialect } = step;
  if (typeof group === "string") throw unsupported(dialect, "extract of a named group", "Use a group with no name.");
  const [text, capturing] = [textOf(step), capturingPattern(dialect, pattern, group)];
  return asText(onlyIf(dialect.matches(text, portablePattern(dialect, pattern)), dialect.capture(text, capturing)));
}

function countMatches(step: Step, { pattern }: NodeOf<"countMatches">): Written {
  const { dialect } = step;
  const text = textOf(step);
  if (pattern === "") return { sql: dialect.length(text), kind: "int" };
  if (typeof pattern !== "string")
    return {
      sql: onlyIf(`${text} IS NOT NULL`, dialect.countMatches(text, countedPattern(dialect, pattern))),
      kind: "int",
    };
  // Each occurrence makes the text one longer.
  const longer = dialect.replace(text, dialect.text(pattern), dialect.text(`${pattern}.`));
  return { sql: `(${dialect.length(longer)} - ${dialect.length(text)})`, kind: "int" };
}

/** The most lengths to list one by one, for a server whose `substring` takes only constants. */
const MOST_LISTED = 100;

function pad(step: Step, { op, width, fill }: NodeOf<"padStart" | "padEnd">): Written {
  const { dialect } = step;
  const text = textOf(step);
  const lack = step.scope.short(`greatest(${width} - ${dialect.length(text)}, 0)`);
  let added = dialect.substring(dialect.text(padding(fill, width)), "1", lack);
  if (added === undefined && width > MOST_LISTED) throw unsupported(dialect, `${op} to a width past ${MOST_LISTED}`);
  added ??= choose(Array.from({ length: width + 1 }, (_, n) => [`${lack} = ${n}`, dialect.text(padding(fill, n))]));
  return asText(dialect.concat(op === "padStart" ? [added, text] : [text, added]));
}

export function textSql(): SqlOf<TextOperations> {
  return {
    lower: (step) => asText(step.dialect.changeCase(textOf(step), "lower")),
    upper: (step) => asText(step.dialect.changeCase(textOf(step), "upper")),
    titleCase: { reason: "titleCase needs Unicode's rules for words, so it" },
    trim: (step) => asText(trimmed(step.dialect, textOf(step))),
    length: (step) => ({ sql: step.dialect.length(textOf(step)), kind: "int" }),
    contains: textTest,
    startsWith: textTest,
    endsWith: textTest,
    matches: (step, { pattern }) =>
      asBoolean(step.dialect.matches(textOf(step), portablePattern(step.dialect, pattern))),
    replace(step, { pattern, replacement }) {
      const { dialect } = step;
      if (typeof pattern !== "string") throw unsupported(dialect, "replace with a regular expression");
      const text = textOf(step);
      return asText(pattern ? dialect.replace(text, dialect.text(pattern), dialect.text(replacement)) : text);
    },
    slice: (step, node) => asText(slice(step, node)),
    extract,
    countMatches,
    padStart: pad,
    padEnd: pad,
    split: { reason: "split gives lists, so it" },
    concat: (step) => asText(step.dialect.concat(step.args.map((arg) => toText(step, arg)))),
  };
}
