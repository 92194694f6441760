import { type Block, entry, rowMajor, selfProduct, symmetricEigen, transposed } from "@ogive/linalg/internal";
import { type Point, pointAt, type Surface } from "./surface.ts";

/** What the Hessian says of a point. */
export interface Curvature {
  /** For Newton's steps: the inverse, with every eigenvalue made positive. */
  readonly inverse: Block;
  /** Twice the inverse, without the directions in which the surface is level: the covariance of the estimates. */
  readonly covariance: Block;
  /** Those directions. */
  readonly level: readonly Float64Array[];
  /** Those in which it curves down. */
  readonly falling: readonly Float64Array[];
}

/** In units of a standard error, in which a typical eigenvalue is 2. */
const [CENTRAL_STEP, FORWARD_STEP, LEVEL] = [2e-4, 1e-5, 1e-6];

/** By differences of the exact gradient, which are one-sided if `isCostly` and rounding error allows. */
export function curvatureAt(surface: Surface, point: Point, isCostly: boolean): Curvature | undefined {
  const { units } = surface;
  const size = units.length;
  const hessian = rowMajor(size, size);
  // The step that balances rounding error against that of a central difference.
  const balanced = 5 * Math.cbrt(surface.rounding(point.x));
  const isForward = isCostly && balanced < 10 * CENTRAL_STEP;
  const step = isForward ? FORWARD_STEP : Math.max(CENTRAL_STEP, balanced);
  for (let j = 0; j < size; j++) {
    const moved = (side: number) => pointAt(surface, point.x.with(j, point.x[j]! + side * step * units[j]!));
    const [ahead, behind] = [moved(1), isForward ? point : moved(-1)];
    if (!ahead || !behind) return undefined;
    units.forEach((unit, i) => {
      const half = (unit * (ahead.gradient[i]! - behind.gradient[i]!)) / (isForward ? 2 * step : 4 * step);
      hessian.data[i * size + j]! += half;
      hessian.data[j * size + i]! += half;
    });
  }
  const { values, vectors } = symmetricEigen(hessian);
  const least = isCostly ? 10 * LEVEL : LEVEL;
  const directions = Array.from(values, (_, j) => units.map((unit, i) => unit * entry(vectors, i, j)));
  const weighted = (weightOf: (value: number) => number) => {
    const roots = values.map((value) => Math.sqrt(weightOf(value)));
    const data = hessian.data.map((_, k) => directions[k % size]![Math.floor(k / size)]! * roots[k % size]!);
    return selfProduct(transposed(rowMajor(size, size, data)));
  };
  return {
    inverse: weighted((value) => 1 / Math.max(Math.abs(value), 100 * LEVEL)),
    covariance: weighted((value) => (value > least ? 2 / value : 0)),
    level: directions.filter((_, j) => values[j]! <= least),
    falling: directions.filter((_, j) => values[j]! < -least).reverse(),
  };
}
