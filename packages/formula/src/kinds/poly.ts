import { arithmetic, type Calculation } from "../design/calculation.ts";
import { bindArguments, flagOf, literalOf } from "../design/call-arguments.ts";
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
    const value = arithmetic("+", 0, yield* scope.number(x!));
    if (raw && flagOf(raw, scope.formula)) {
      return { value, parts: Array.from({ length: degree }, (_, i) => arithmetic("^", value, i + 1)) };
    }
    const parts = yield* orthogonalPolynomials(value, degree);
    return { value, parts: parts ?? scope.fail(`poly() needs more than ${degree} distinct values, all finite`, call) };
  },
};

/**
 * The columns of `poly(x, degree)`: polynomials that are orthonormal over the data, by Stieltjes' three-term
 * recurrence (Forsythe 1957). The result is `undefined` unless there are more distinct values than `degree`.
 */
function* orthogonalPolynomials(x: Calculation, degree: number): Asking<Calculation[] | undefined> {
  const count = yield* askStatistic("count", x);
  const mean = yield* askStatistic("mean", x);
  const sd = yield* askStatistic("sd", x);
  if (!(sd > 0)) return undefined;
  const operand = arithmetic("/", arithmetic("-", x, mean), sd);

  const columns: Calculation[] = [];
  let centers = [yield* askStatistic("mean", operand)];
  let ratios = [0];
  for (let previousNorm = 1; ;) {
    const monic: Calculation = { kind: "orthogonal", type: "number", operand, centers, ratios };
    const squared = arithmetic("^", monic, 2);
    const norm = yield* askStatistic("mean", squared);
    if (!(norm > VANISHED * previousNorm)) return undefined;
    columns.push(arithmetic("/", monic, Math.sqrt(norm * count)));
    if (columns.length === degree) return columns;
    centers = [...centers, (yield* askStatistic("mean", arithmetic("*", operand, squared))) / norm];
    ratios = [...ratios, norm / previousNorm];
    previousNorm = norm;
  }
}
