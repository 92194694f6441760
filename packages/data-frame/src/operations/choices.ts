import { take } from "../column/take.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { expectKind, sameAs, unify } from "../expression/value-info.ts";
import { caseWhen, coalesce, missingIf, when } from "../kernels/choose.ts";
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

/** The args of `caseWhen` as its conditions and its values, of which the last is `otherwise`. */
export function casesOf<T>(args: readonly T[]): [conditions: T[], values: T[]] {
  const isCondition = (i: number) => i % 2 === 0 && i < args.length - 1;
  return [args.filter((_, i) => isCondition(i)), args.filter((_, i) => !isCondition(i))];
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
