import type { ExprNode, NodeOf } from "@ogive/data-frame/internal";
import { type Dialect, unsupported } from "../dialects/dialect.ts";
import { allPresent, onlyIf } from "../query/value.ts";
import { portablePattern, WHITE_SPACE } from "./pattern.ts";
import type { Step, Written } from "./step.ts";

const TO_THE_END = 2 ** 30;

export function trimmed(dialect: Dialect, text: string): string {
  return dialect.trim(text, WHITE_SPACE);
}

function slice({ start, end = TO_THE_END }: NodeOf<"slice">, { dialect, x }: Step): string {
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

/** Undefined for a node that is not about text. */
export function writeText(node: ExprNode, step: Step): Written | undefined {
  const { dialect, x } = step;
  const text = x && step.as(x, x.literal === null ? "text" : x.kind);
  switch (node.op) {
    case "lower":
    case "upper":
      return { sql: dialect.changeCase(text, node.op), kind: "text" };
    case "trim":
      return { sql: trimmed(dialect, text), kind: "text" };
    case "length":
      return { sql: dialect.length(text), kind: "int" };
    case "contains":
    case "startsWith":
    case "endsWith": {
      const part = step.as(step.y, "text");
      return { sql: onlyIf(allPresent([text, part]), dialect.textTest(node.op, text, part)), kind: "boolean" };
    }
    case "matches":
      return { sql: dialect.matches(text, portablePattern(dialect, node.pattern)), kind: "boolean" };
    case "replace": {
      const { pattern, replacement } = node;
      if (typeof pattern !== "string") throw unsupported(dialect, "replace with a regular expression");
      return {
        sql: pattern ? dialect.replace(text, dialect.text(pattern), dialect.text(replacement)) : text,
        kind: "text",
      };
    }
    case "slice":
      return { sql: slice(node, step), kind: "text" };
    default:
      return undefined;
  }
}
