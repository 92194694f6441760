import { BOOLEAN, expectKind, type Kind } from "../expression/value-info.ts";
import { isMissing } from "../kernels/compare.ts";
import { and, finite, not, or, type Step } from "../kernels/steps.ts";
import type { Rowwise } from "./entry.ts";

export interface LogicOperations {
  /** False and missing is false. */
  and: Rowwise;
  /** True or missing is true. */
  or: Rowwise;
  not: Rowwise;
  isFinite: Rowwise;
  isMissing: Rowwise;
}

function condition(step: Step, ...kinds: Kind[]): Rowwise {
  return {
    kind: "rowwise",
    isCondition: true,
    type(args, { op }) {
      for (const arg of args) expectKind(op, arg, ...kinds);
      return BOOLEAN;
    },
    step: () => step,
  };
}

export function logicOperations(): LogicOperations {
  return {
    and: condition(and, "booleans"),
    or: condition(or, "booleans"),
    not: condition(not, "booleans"),
    isFinite: condition(finite, "numbers", "dates"),
    isMissing: { kind: "rowwise", isCondition: true, type: () => BOOLEAN, kernel: ([x]) => isMissing(x) },
  };
}
