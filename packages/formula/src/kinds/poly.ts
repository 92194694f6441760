import type { ExprNode } from "@ogive/data-frame/internal";
import { apply, constant } from "../design/expressions.ts";
import { bindArguments, flagOf, literalOf } from "../design/call-arguments.ts";
import { numeric } from "../design/quantity.ts";
import { type Asking, askStatistic } from "../design/questions.ts";
import type { VariableKind } from "../design/term-kind.ts";

const MAX_DEGREE = 30;
/** On standardised values, a squared norm that shrinks by more than this in one degree has vanished. */
const VANISHED = 1e-18;

/** `poly(x, degree, raw)`: a column for each degree. */
export const poly: VariableKind = {
  role: "predictor",
  *resolve(call, scope) {
    const [x, order, raw] = bindArguments(call, ["x", "degree", "raw"], 1, scope.formula);
    const degree = order ? literalOf(order, scope.formula) : 1;
    if (typeof degree !== "number" || !Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE) {
      return scope.fail(`The degree must be a whole number from 1 to ${MAX_DEGREE}`, order!);
    }
    const value = yield* scope.number(x!);
    if (raw && flagOf(raw, scope.formula)) {
      const powers = Array.from({ length: degree }, (_, i) => apply("realPower", value, i + 1));
      return { ...numeric(value), parts: powers, basis: "polynomial" };
    }
    const parts = yield* orthogonalPolynomials(value, degree);
    return {
      ...numeric(value),
      basis: "polynomial",
      parts: parts ?? scope.fail(`poly() needs more than ${degree} distinct values, all finite`, call),
    };
  },
};

/**
 * The columns of `poly(x, degree)`: polynomials that are orthonormal over the data, by Stieltjes' three-term
 * recurrence (Forsythe 1957). The result is `undefined` unless there are more distinct values than `degree`.
 */
function* orthogonalPolynomials(x: ExprNode, degree: number): Asking<ExprNode[] | undefined> {
  const count = yield* askStatistic("count", x);
  const mean = yield* askStatistic("mean", x);
  const sd = yield* askStatistic("sd", x);
  if (!(sd > 0)) return undefined;
  const operand = apply("div", apply("sub", x, mean), sd);

  const columns: ExprNode[] = [];
  let monic = apply("sub", operand, yield* askStatistic("mean", operand));
  for (let previous = constant(1), previousNorm = 1; ;) {
    const squared = apply("mul", monic, monic);
    const norm = yield* askStatistic("mean", squared);
    if (!(norm > VANISHED * previousNorm)) return undefined;
    columns.push(apply("div", monic, Math.sqrt(norm * count)));
    if (columns.length === degree) return columns;
    const center = (yield* askStatistic("mean", apply("mul", operand, squared))) / norm;
    const raised = apply("mul", apply("sub", operand, center), monic);
    [previous, monic] = [monic, apply("sub", raised, apply("mul", norm / previousNorm, previous))];
    previousNorm = norm;
  }
}
