// Separation by a smooth: its smoothing parameter heads for 0, and the variances of its coefficients for infinity.
import { combineColumns, unscaledVariances } from "../least-squares/linear-predictor.ts";
import { sumOfSquares } from "../least-squares/vectors.ts";
import type { Separation } from "../scoring/separation.ts";
import type { PenalizedProblem } from "./problem.ts";
import type { RemlPoint } from "./reml.ts";

/** A variance on the scale of a logit or a logarithm that leaves the mean anywhere in its range. */
const UNBOUNDED = 1e6;
/** A linear predictor beyond this gives a mean at the end of its range. */
const AT_EDGE = 8;

/** Each coefficient's variance times the mean square of its column. */
function spreadsOf({ columns }: PenalizedProblem, { maximum: { r } }: RemlPoint): Float64Array {
  const sizes = columns.map((column, j) => {
    return new Float64Array(columns.length).fill(Math.sqrt(sumOfSquares(column) / column.length), j, j + 1);
  });
  return unscaledVariances(sizes, r, columns.length);
}

function isAtEdge({ family }: PenalizedProblem, eta: number): boolean {
  return (family.range === "count" ? -eta : Math.abs(eta)) > AT_EDGE;
}

export function isRunningAway(problem: PenalizedProblem, point: RemlPoint): boolean {
  const { family, penalties, linkName, columns, weights } = problem;
  const { eta, r } = point.maximum;
  const canSeparate = ["proportion", "count"].includes(family.range) && !["identity", "sqrt"].includes(linkName);
  if (!canSeparate || !eta.some((value) => isAtEdge(problem, value))) return false;
  return (
    spreadsOf(problem, point).some((spread, j) => j >= (penalties[0]?.start ?? Infinity) && spread > UNBOUNDED) &&
    unscaledVariances(columns, r, eta.length).some((variance, i) => variance > UNBOUNDED && weights?.[i] !== 0)
  );
}

/** What such a fit leaves open: whatever has a variance on its way to infinity. */
export function separationBySmooth(problem: PenalizedProblem, point: RemlPoint): Separation {
  const { r, coefficients } = point.maximum;
  const spreads = spreadsOf(problem, point);
  const isOpen = (variance: number) => variance > Math.sqrt(UNBOUNDED);
  return {
    runaway: new Set([...spreads.keys()].filter((j) => isOpen(spreads[j]!))),
    classify(columns, length) {
      const eta = combineColumns(columns, coefficients, undefined, new Float64Array(length));
      return Array.from(unscaledVariances(columns, r, length), (variance, i) =>
        isOpen(variance) && isAtEdge(problem, eta[i]!) ? "edge" : "finite",
      );
    },
  };
}
