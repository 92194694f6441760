import { take } from "../column/take.ts";
import { lengthOf } from "../column/vector.ts";
import { expectKind, sameAs, unify } from "../expression/value-info.ts";
import { coalesce, missingIf, when } from "../kernels/choose.ts";
import type { Rowwise } from "./entry.ts";

export interface ChoiceOperations {
  /** [condition, yes, no], and missing for a missing condition. */
  when: Rowwise;
  /** Any number of args. */
  coalesce: Rowwise;
  /** [value, condition]. */
  missingIf: Rowwise;
}

export function choiceOperations(): ChoiceOperations {
  return {
    when: {
      kind: "rowwise",
      takesConstants: true,
      type([condition, yes, no]) {
        expectKind("The condition of when", condition, "booleans");
        return unify("choose between", [yes, no]);
      },
      kernel: ([condition, yes, no], _, { length, type }) =>
        when(
          lengthOf(condition) === length ? condition : take(condition, new Int32Array(length), false),
          yes,
          no,
          type,
        ),
    },
    coalesce: {
      kind: "rowwise",
      takesConstants: true,
      type: (args) => ({ ...unify("combine", args), label: args[0].label }),
      kernel: (args, _, { length, type }) => coalesce(args, length, type),
    },
    missingIf: {
      kind: "rowwise",
      type([x, condition]) {
        expectKind("The condition of missingIf", condition, "booleans");
        return sameAs(x);
      },
      kernel: ([x, condition]) => missingIf(x, condition),
    },
  };
}
