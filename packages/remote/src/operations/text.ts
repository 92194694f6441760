import type { NodeOf, TextOperations } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { allPresent, onlyIf } from "../query/value.ts";
import { toText } from "../translate/cast.ts";
import { portablePattern, trimmed } from "../translate/pattern.ts";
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

export function textSql(): SqlOf<TextOperations> {
  return {
    lower: (step) => asText(step.dialect.changeCase(textOf(step), "lower")),
    upper: (step) => asText(step.dialect.changeCase(textOf(step), "upper")),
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
    split: { reason: "split gives lists, so it" },
    concat: (step) => asText(step.dialect.concat(step.args.map((arg) => toText(step, arg)))),
  };
}
