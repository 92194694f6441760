import { arithmetic, type Calculation } from "./calculation.ts";
import { type Asking, askStatistic } from "./questions.ts";

/** On standardised values, a squared norm that shrinks by more than this in one degree has vanished. */
const VANISHED = 1e-18;

/**
 * The columns of `poly(x, degree)`: polynomials that are orthonormal over the data, by Stieltjes' three-term
 * recurrence (Forsythe 1957). The result is `undefined` unless there are more distinct values than `degree`.
 */
export function* orthogonalPolynomials(x: Calculation, degree: number): Asking<Calculation[] | undefined> {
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

/**
 * R's `contr.poly`: the orthonormal polynomials of degree 1 and up on equally spaced levels. Each is made
 * orthogonal to all before it, since the three-term recurrence loses accuracy at the highest degrees.
 */
export function polynomialContrasts(levelCount: number): number[][] {
  const basis = [Array.from({ length: levelCount }, () => 1 / Math.sqrt(levelCount))];
  while (basis.length < levelCount) {
    let next = basis.at(-1)!.map((value, i) => value * (i - (levelCount - 1) / 2));
    for (const earlier of basis.toReversed()) {
      const overlap = next.reduce((total, value, i) => total + value * earlier[i]!, 0);
      next = next.map((value, i) => value - overlap * earlier[i]!);
    }
    const norm = Math.hypot(...next);
    basis.push(next.map((value) => value / norm));
  }
  return basis.slice(1);
}
