import { combineColumns, multiplyInto, type Parts } from "@ogive/fit/internal";
import { entry, invertUpper, multiply, part, rowMajorCopy } from "@ogive/linalg/internal";
import { Absorption } from "../random/absorption.ts";
import type { MixedSolution } from "../solution.ts";

interface RowMisfit {
  readonly deviance: Float64Array;
  readonly pearson: Float64Array;
  /** The working residuals times the working weights. */
  readonly scores: Float64Array;
}

/** Deletion diagnostics with the variance components held at their estimates (Christensen, Pearson and Johnson 1992). */
export function mixedInfluence(
  { system, optimum: { roots }, workingWeights, working, regression, sigma = 1 }: MixedSolution,
  { deviance, pearson, scores }: RowMisfit,
): ReturnType<Parts["influence"]> {
  const absorbed = new Absorption(system, working.columns, workingWeights).at(roots)!;
  const variances = system.rowVariances(roots, system.cholesky.selectedInverse());
  const inverse = invertUpper(absorbed.r);
  const residuals = absorbed.residuals();
  const combined = (columns: readonly Float64Array[], shares: Float64Array) =>
    combineColumns(columns, shares, undefined, new Float64Array(variances.length));
  const whitened = residuals.map((_, j) =>
    combined(
      residuals,
      Float64Array.from(residuals, (_, k) => entry(inverse, k, j)),
    ),
  );
  for (const column of whitened) column.forEach((value, i) => (variances[i]! += value * value));
  const leverage = variances.map((variance, i) => Math.min(1, variance * workingWeights[i]!));
  const freedom = leverage.map((hat, i) => (hat > 1 - 1e-13 || workingWeights[i] === 0 ? NaN : 1 - hat));
  const standardize = (residual: number, i: number) => residual / sigma / Math.sqrt(freedom[i]!);
  const rank = regression.coefficients.length;
  return {
    leverage,
    standardized: deviance.map(standardize),
    standardizedPearson: pearson.map(standardize),
    studentized: deviance.map(
      (residual, i) =>
        (Math.sign(residual) * Math.sqrt(residual ** 2 + (leverage[i]! * pearson[i]! ** 2) / freedom[i]!)) / sigma,
    ),
    cooksDistance: pearson.map((residual, i) => ((residual / sigma / freedom[i]!) ** 2 * leverage[i]!) / (rank || NaN)),
    dfbetas() {
      const pulls = scores.map((score, i) => score / freedom[i]!);
      const [root, errors] = [multiply(working.basis, inverse), invertUpper(regression.factor.r)];
      return Array.from({ length: rank }, (_, j) => {
        const stdError = Math.sqrt(regression.dispersion) * Math.hypot(...rowMajorCopy(part(errors, j, 0, 1)).data);
        const changes = combined(
          whitened,
          rowMajorCopy(part(root, j, 0, 1)).data.map((share) => share / stdError),
        );
        return multiplyInto(changes, changes, pulls);
      });
    },
  };
}
