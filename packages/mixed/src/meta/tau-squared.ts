// The variance between studies (Viechtbauer 2005).
import { chiSquare } from "@ogive/distributions";
import { findRoot } from "@ogive/numeric";
import { sumOf } from "@ogive/numeric/internal";
import type { MetaMethod } from "./options.ts";
import { fitWith, logLikelihood, residualTrace, type Studies, type WeightedFit } from "./weighted-fit.ts";

/** Between neighbours on the grid no weight changes by more than this factor, so no peak that matters lies hidden. */
const GRID_RATIO = 1.2;

/** `fixed` is the fit with no variance between studies. */
export function estimateTauSquared(studies: Studies, fixed: WeightedFit, method: MetaMethod): number {
  if (method === "fixed") return 0;
  if (method !== "dl") return highestPeak(studies, fixed, method === "reml");
  return Math.max(0, (fixed.q - residualDf(fixed)) / residualTrace(studies, fixed));
}

export function residualDf({ regression }: WeightedFit): number {
  return regression.n - regression.coefficients.length;
}

/** The likelihood may have a peak for the precise studies and another for the rest, so every one is found. */
function highestPeak(studies: Studies, fixed: WeightedFit, isRestricted: boolean): number {
  const slope = (tauSquared: number) => {
    const fit = fitWith(studies, tauSquared);
    const squares = sumOf(fit.weights.map((weight, i) => (weight * fit.residuals[i]!) ** 2));
    return squares / (isRestricted ? residualTrace(studies, fit) : sumOf(fit.weights)) - 1;
  };
  const least = studies.variances.reduce((a, b) => Math.min(a, b));
  const most = studies.variances.reduce((a, b) => Math.max(a, b));
  // Beyond both, the squares are under RSS / tau⁴ and the trace is over df / (2 tau²), so the likelihood falls.
  const end = GRID_RATIO * Math.max(most, (2 * plainSquares(fixed)) / residualDf(fixed));

  let [below, slopeBelow] = [0, slope(0)];
  const peaks = slopeBelow <= 0 ? [0] : [];
  while (below <= end) {
    const next = (below + least) * GRID_RATIO - least;
    const here = slope(next);
    if (slopeBelow > 0 && here <= 0) peaks.push(findRoot(slope, below, next));
    [below, slopeBelow] = [next, here];
  }
  const heights = peaks.map((peak) => logLikelihood(studies, fitWith(studies, peak), isRestricted));
  return peaks[heights.indexOf(Math.max(...heights))]!;
}

/** No less than the unweighted residual sum of squares. */
function plainSquares({ residuals }: WeightedFit): number {
  return sumOf(residuals.map((residual) => residual * residual));
}

/** The values of tau² at which Q, which falls as it grows, is within the middle of its distribution (Viechtbauer 2007). */
export function qProfileInterval(studies: Studies, fixed: WeightedFit, level: number): [number, number] {
  const reference = chiSquare({ df: residualDf(fixed) });
  const where = (q: number) =>
    fixed.q <= q
      ? 0
      : findRoot((tauSquared) => 1 / q - 1 / fitWith(studies, tauSquared).q, 0, (2 * plainSquares(fixed)) / q);
  const tail = (1 - level) / 2;
  return [where(reference.isf(tail)), where(reference.quantile(tail))];
}
