import { severalColumns, type VariableKind } from "@ogive/formula/internal";

/** The response `cbind(successes, failures)`. */
export const cbind: VariableKind = {
  role: "response",
  *resolve(call, scope) {
    if (call.args.length !== 2) scope.fail("cbind() takes the successes and the failures", call);
    const [successes, failures] = call.args;
    return severalColumns([yield* scope.number(successes!.value), yield* scope.number(failures!.value)]);
  },
};
