import { type Block, rowMajor } from "../dense/block.ts";
import { oneNorm } from "../dense/magnitude.ts";
import { type LuFactors, solveLu, solveLuTransposed } from "./lu.ts";

const MAX_STEPS = 5;

export function estimateInverseNorm(factors: LuFactors): number {
  return estimateNorm(
    factors.packed.rows,
    (x) => solveLu(factors, x),
    (x) => solveLuTransposed(factors, x),
  );
}

/**
 * A lower bound on the 1-norm of a matrix known by its products, seldom short by more than a factor of 3: Hager's (1984)
 * ascent with Higham's (1988) extra test vector. Infinity or NaN for the inverse of a singular matrix.
 */
export function estimateNorm(n: number, times: (x: Block) => Block, transposeTimes: (x: Block) => Block): number {
  const vector = (at: (i: number) => number): Block =>
    rowMajor(
      n,
      1,
      new Float64Array(n).map((_, i) => at(i)),
    );

  let image = times(vector(() => 1 / n));
  let estimate = oneNorm(image);
  for (let step = 0, corner = -1; step < MAX_STEPS && Number.isFinite(estimate); step++) {
    const slopes = transposeTimes(vector((i) => (image.data[i]! < 0 ? -1 : 1))).data.map(Math.abs);
    const steepest = slopes.reduce((best, slope, i) => (slope > slopes[best]! ? i : best), 0);
    if (corner >= 0 && slopes[corner] === slopes[steepest]) break;
    corner = steepest;
    image = times(vector((i) => (i === steepest ? 1 : 0)));
    const next = oneNorm(image);
    if (next <= estimate) break;
    estimate = next;
  }
  const alternating = vector((i) => (i % 2 === 0 ? 1 : -1) * (1 + i / n));
  return Math.max(estimate, oneNorm(times(alternating)) / oneNorm(alternating));
}
