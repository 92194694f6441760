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

export function isRunningAway(problem: PenalizedProblem, point: RemlPoint): boolean {
  const { family, penalties, linkName } = problem;
  const canSeparate =
    (family.range === "proportion" || family.range === "count") && !["identity", "sqrt"].includes(linkName);
  if (!canSeparate || !point.maximum.eta.some((eta) => Math.abs(eta) > AT_EDGE)) return false;
  const spreads = spreadsOf(problem, point);
  return penalties.some(({ start, sizes }) =>
    spreads.subarray(start, start + sizes.length).some((spread) => spread > UNBOUNDED),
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
      const isEdge = (i: number) => (problem.family.range === "count" ? -eta[i]! : Math.abs(eta[i]!)) > AT_EDGE;
      return Array.from(unscaledVariances(columns, r, length), (variance, i) =>
        isOpen(variance) && isEdge(i) ? "edge" : "finite",
      );
    },
  };
}
