import { checkInteger, checkNumber } from "../arguments/checks.ts";
import { finiteValued } from "../arguments/user-function.ts";
import { sumOf } from "../kernels/sum.ts";
import { pointwise, type Curve } from "./pointwise.ts";

const MOST_NODES = 10_000;

/**
 * The polynomial that meets `f` at the `n` Chebyshev nodes of [a, b]: a cheap stand-in for a smooth, costly function.
 * Outside [a, b], where it would mean nothing, it gives NaN.
 *
 * @example
 * chebyshev(Math.exp, 0, 2, 16)(1); // => 2.718281828459
 */
export function chebyshev(f: (x: number) => number, a: number, b: number, n: number): Curve {
  checkNumber(b, "b", { above: checkNumber(a, "a") });
  checkInteger(n, "n", { min: 1, max: MOST_NODES });
  const [centre, radius] = [a / 2 + b / 2, b / 2 - a / 2];
  const cosines = new Float64Array(4 * n).map((_, i) => Math.cos((Math.PI * i) / (2 * n)));
  const at = finiteValued(f);
  const heights = new Float64Array(n).map((_, node) => at(centre + radius * cosines[2 * node + 1]!));
  const coefficients = heights.map(
    (_, degree) =>
      (2 / n) * sumOf(heights.map((height, node) => height * cosines[(degree * (2 * node + 1)) % (4 * n)]!)),
  );
  return pointwise((x) => {
    if (x < a || x > b) return NaN;
    // Clenshaw's recurrence.
    const t = (x - centre) / radius;
    let [near, far] = [0, 0];
    for (let degree = n - 1; degree > 0; degree--) [near, far] = [2 * t * near - far + coefficients[degree]!, near];
    return t * near - far + coefficients[0]! / 2;
  });
}
