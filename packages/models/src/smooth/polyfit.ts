import { solveLeastSquares } from "@ogive/fit/internal";
import { checkInteger, checkNoOptions, type Numbers } from "@ogive/numeric/internal";
import { completePairs } from "./pairs.ts";

const HIGHEST_DEGREE = 100;

/**
 * The coefficients of the least squares polynomial, constant first, as `numeric.polyval` takes them.
 * Pairs with a missing value are dropped.
 *
 * @example
 * polyfit([0, 1, 2, 3], [1, 6, 17, 34], 2); // => [1, 2, 3]
 */
export function polyfit(x: Numbers, y: Numbers, degree: number, ...none: []): number[] {
  checkNoOptions(none.at(0), "polyfit");
  checkInteger(degree, "degree", { min: 0, max: HIGHEST_DEGREE });
  const pairs = completePairs(x, y);
  const distinct = new Set<number>();
  if (!pairs.x.some((value) => distinct.add(value).size > degree)) {
    throw new RangeError(
      `A polynomial of degree ${degree} needs ${degree + 1} distinct x, but there are ${distinct.size}.`,
    );
  }
  const columns = Array.from({ length: degree + 1 }, (_, power) => pairs.x.map((value) => value ** power));
  const { coefficients } = solveLeastSquares({ columns, y: pairs.y, intercept: true });
  if (coefficients.length <= degree || !coefficients.every(Number.isFinite)) {
    throw new RangeError(
      `The powers of x up to ${degree} cannot be told apart. Centre and scale x, or lower the degree.`,
    );
  }
  return Array.from(coefficients);
}
