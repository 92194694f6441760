import { take } from "../column/take.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { expectKind, sameAs, unify } from "../expression/value-info.ts";
import { casesOf, caseStep, caseWhen } from "../kernels/case-when.ts";
import { coalesce, missingIf, when } from "../kernels/choose.ts";
import type { Rowwise } from "./entry.ts";

export interface ChoiceOperations {
  /** [condition, yes, no], and missing for a missing condition. */
  when: Rowwise;
  /** [condition, value, condition, value, ..., otherwise]. */
  caseWhen: Rowwise;
  /** Any number of args. */
  coalesce: Rowwise;
  /** [value, condition]. */
  missingIf: Rowwise;
  onlyIf: Rowwise;
}

function inEachRow(condition: Vector, length: number): Vector {
  return lengthOf(condition) === length ? condition : take(condition, new Int32Array(length), false);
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
      kernel: ([condition, yes, no], _, { length, type }) => when(inEachRow(condition, length), yes, no, type),
    },
    caseWhen: {
      kind: "rowwise",
      takesConstants: true,
      type(args) {
        const [conditions, values] = casesOf(args);
        for (const condition of conditions) expectKind("A condition of caseWhen", condition, "booleans");
        return unify("choose between", values);
      },
      step: (args, _, type) =>
        (type === "float64" || type === "integer") && args.every((arg) => arg.type !== "bigint")
          ? caseStep()
          : undefined,
      kernel(args, _, { length, type }) {
        const [conditions, values] = casesOf(args);
        return caseWhen(
          conditions.map((condition) => inEachRow(condition, length)),
          values,
          type,
        );
      },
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
    onlyIf: {
      kind: "rowwise",
      type([x, condition]) {
        expectKind("The condition of onlyIf", condition, "booleans");
        return sameAs(x);
      },
      kernel: ([x, condition]) => missingIf(x, condition, 0),
    },
  };
}
