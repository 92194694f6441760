import { type ExprNode, isTemporalType, MS_PER_DAY } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { choose, onlyIf } from "../query/value.ts";
import { writeArithmetic } from "./arithmetic.ts";
import { floorDiv } from "./calendar.ts";
import { cast, readText, toText } from "./cast.ts";
import { compare, isIn } from "./compare.ts";
import { pickedFrom } from "./extremes.ts";
import { isFiniteSql } from "./numbers.ts";
import { parseTime } from "./parse-time.ts";
import { blend, cut, recode } from "./recode.ts";
import type { Step, Written } from "./step.ts";
import { writeText } from "./text.ts";
import { daysBetween, writeTime } from "./time.ts";

const condition = (sql: string): Written => ({ sql, kind: "boolean" });

/** A node whose value in each row depends on that row alone. */
export function writeRowwise(node: ExprNode, step: Step): Written {
  const { dialect, scope, args, x, y, info } = step;
  switch (node.op) {
    case "map":
      throw unsupported(
        dialect,
        "map calls a JavaScript function, so it",
        "Use expression methods, or collect the rows first.",
      );
    case "eq":
    case "ne":
    case "gt":
    case "ge":
    case "lt":
    case "le":
      return condition(compare(node.op, step));
    case "and":
    case "or":
      return condition(dialect.logic(node.op === "and" ? "AND" : "OR", step.as(x, "boolean"), step.as(y, "boolean")));
    case "not":
      return condition(dialect.not(step.as(x, "boolean")));
    case "isIn":
      return condition(isIn(node, step));
    case "isMissing":
      return condition(`(${x.sql} IS NULL)`);
    case "isFinite":
      return condition(`coalesce(${isFiniteSql(scope, step.as(x, "double"))}, ${dialect.boolean(false)})`);
    case "when": {
      const holds = step.as(x, "boolean");
      return blend(step, args.slice(1), ([yes, no]) =>
        choose([
          [holds, yes!],
          [`NOT ${holds}`, no!],
        ]),
      );
    }
    case "coalesce":
      return blend(step, args, (sqls) => `coalesce(${sqls.join(", ")})`);
    case "missingIf":
      return pickedFrom(x, onlyIf(`NOT coalesce(${step.as(y, "boolean")}, ${dialect.boolean(false)})`, x.sql));
    case "withUnit":
      return { sql: x.sql, kind: x.kind, loose: x.loose, wide: x.wide };
    case "recode":
      return recode(node, step);
    case "cut":
      return cut(node, step);
    case "cast":
      return cast(node, step);
    case "concat":
      return { sql: dialect.concat(args.map((arg) => toText(step, arg))), kind: "text" };
    case "toDate": {
      const read = (text: string) =>
        info.type === "date"
          ? `(${floorDiv(parseTime(scope, text, { ...node, timeZone: undefined }), MS_PER_DAY)} * ${MS_PER_DAY})`
          : parseTime(scope, text, node);
      return { sql: readText(step, node.invalid, read), kind: "double" };
    }
  }
  if (node.op === "sub" && isTemporalType(x.type)) return daysBetween(step);
  const written = writeText(node, step) ?? writeTime(node, step) ?? writeArithmetic(node, step);
  if (!written) throw unsupported(dialect, node.op);
  return written;
}
