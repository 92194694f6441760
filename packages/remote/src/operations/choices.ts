import { casesOf, type ChoiceOperations } from "@ogive/data-frame/internal";
import { allPresent, choose, onlyIf } from "../query/value.ts";
import { pickedFrom } from "../translate/extremes.ts";
import { blend } from "../translate/recode.ts";
import type { SqlOf } from "./entry.ts";

export function choiceSql(): SqlOf<ChoiceOperations> {
  return {
    when(step) {
      const holds = step.as(step.x, "boolean");
      return blend(step, step.args.slice(1), ([yes, no]) =>
        choose([
          [holds, yes!],
          [`NOT ${holds}`, no!],
        ]),
      );
    },
    caseWhen(step) {
      const [conditions, values] = casesOf(step.args);
      const tests = conditions.map((condition) => step.as(condition, "boolean"));
      return blend(step, values, (sqls) => choose([...tests, allPresent(tests)].map((test, i) => [test, sqls[i]!])));
    },
    coalesce: (step) => blend(step, step.args, (sqls) => `coalesce(${sqls.join(", ")})`),
    onlyIf: ({ as, x, y }) => pickedFrom(x, onlyIf(as(y, "boolean"), x.sql)),
    missingIf: ({ dialect, as, x, y }) =>
      pickedFrom(x, onlyIf(`NOT coalesce(${as(y, "boolean")}, ${dialect.boolean(false)})`, x.sql)),
  };
}
