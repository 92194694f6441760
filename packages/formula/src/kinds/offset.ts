import { bindArguments } from "../design/call-arguments.ts";
import { numeric } from "../design/quantity.ts";
import type { VariableKind } from "../design/term-kind.ts";

/** `offset(x)`: a term whose coefficient is fixed at 1. */
export const offset: VariableKind = {
  role: "offset",
  *resolve(call, scope) {
    const [x] = bindArguments(call, ["x"], 1, scope.formula);
    return numeric(yield* scope.number(x!));
  },
};
