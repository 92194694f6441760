import { combineColumns, solveLeastSquares } from "@ogive/fit/internal";
import { findRoot } from "@ogive/numeric";
import type { Line, RobustProblem } from "./problem.ts";
import type { Psi } from "./psi.ts";

/** An outlier adds nothing to the curvature, but keeps this share of its weight so that every step is defined. */
const OUTLIER_SHARE = 1e-3;

/**
 * Newton's step for Huber's loss, taken as far as that loss falls. Reweighting crawls where a coefficient rests mostly on
 * outliers, as that of a small level can. The loss is convex, so both lead to the same line. `weights` are the reweighting's.
 */
export function huberStep(problem: RobustProblem, psi: Psi, line: Line, scale: number, weights: Float64Array): Line {
  const { residuals } = line;
  const roots = residuals.map((_, i) => Math.sqrt(problem.weights?.[i] ?? 1));
  const shares = residuals.map((residual, i) => psi.slope(Math.abs(roots[i]! * residual) / scale) || OUTLIER_SHARE);
  const { factor, coefficients: step } = solveLeastSquares({
    ...problem,
    y: residuals.map((residual, i) => residual / shares[i]!),
    weights: weights.map((weight, i) => weight * shares[i]!),
  });
  if (factor.aliases.length > 0) return line;
  const moves = combineColumns(problem.columns, step, undefined, new Float64Array(residuals.length));
  function fall(length: number): number {
    let total = 0;
    for (let i = 0; i < moves.length; i++) {
      const size = (roots[i]! * (residuals[i]! - length * moves[i]!)) / scale;
      total += size * psi.weight(Math.abs(size)) * ((roots[i]! * moves[i]!) / scale);
    }
    return total;
  }
  if (!(fall(0) > 0)) return line;
  const length = fall(1) >= 0 ? 1 : findRoot(fall, 0, 1, { tolerance: 1e-6 });
  return {
    coefficients: line.coefficients.map((value, j) => value + length * step[j]!),
    residuals: residuals.map((residual, i) => residual - length * moves[i]!),
  };
}
