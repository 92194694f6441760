import type { LogicOperations } from "@ogive/data-frame/internal";
import { isFiniteSql } from "../translate/numbers.ts";
import { asBoolean, type Step, type Written } from "../translate/step.ts";
import type { SqlOf } from "./entry.ts";

function joined({ dialect, as, x, y }: Step, operator: "AND" | "OR"): Written {
  return asBoolean(dialect.logic(operator, as(x, "boolean"), as(y, "boolean")));
}

export function logicSql(): SqlOf<LogicOperations> {
  return {
    and: (step) => joined(step, "AND"),
    or: (step) => joined(step, "OR"),
    not: ({ dialect, as, x }) => asBoolean(dialect.not(as(x, "boolean"))),
    isFinite: ({ scope, dialect, as, x }) =>
      asBoolean(`coalesce(${isFiniteSql(scope, as(x, "double"))}, ${dialect.boolean(false)})`),
    isMissing: ({ x }) => asBoolean(`(${x.sql} IS NULL)`),
  };
}
