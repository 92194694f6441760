import type { ChoiceOperations } from "@ogive/data-frame/internal";
import { choose, onlyIf } from "../query/value.ts";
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
    coalesce: (step) => blend(step, step.args, (sqls) => `coalesce(${sqls.join(", ")})`),
    missingIf: ({ dialect, as, x, y }) =>
      pickedFrom(x, onlyIf(`NOT coalesce(${as(y, "boolean")}, ${dialect.boolean(false)})`, x.sql)),
  };
}
