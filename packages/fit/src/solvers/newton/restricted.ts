import {
  type Block,
  identity,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  selfProduct,
  symmetricEigen,
  timesVector,
  transposed,
} from "@ogive/linalg/internal";
import { addMultiple, innerProduct, sumOfSquares } from "../least-squares/vectors.ts";
import { ascend } from "./ascend.ts";
import type { LikelihoodMaximum } from "./maximum.ts";
import type { LikelihoodProblem } from "./problem.ts";

/**
 * The greatest log-likelihood while the estimates at the keys of `held` stay at its values. It is `-Infinity` if no start
 * is in range, and NaN if the search fails.
 */
export function restrictedMaximum(
  problem: LikelihoodProblem,
  best: LikelihoodMaximum,
  held: ReadonlyMap<number, number>,
): number {
  if (held.size === 0) return best.value;
  const size = best.working.length;
  const rowsOf = (matrix: Block) => [...held.keys()].map((j) => rowMajorCopy(part(matrix, j, 0, 1)).data);
  const moved = (from: Float64Array, metric: Block, constraints: Block) => {
    const estimates = timesVector(problem.basis, from);
    const shortfalls = Array.from(held, ([j, value]) => value - estimates[j]!);
    const { shortest, spanned } = shortestSolution(rowsOf(constraints), shortfalls);
    const working = timesVector(metric, shortest).map((change, j) => from[j]! + change);
    return { working, spanned, value: problem.at(working)?.value || -Infinity };
  };
  // The quadratic approximation at the maximum gives the better start, unless the constraint is far from it.
  const plain = moved(problem.start, identity(size), problem.basis);
  const near = moved(best.working, best.workingRoot, best.root);
  const origin = (near.value > plain.value ? near : plain).working;

  const spanned = rowMajor(held.size, size, Float64Array.from(plain.spanned.flatMap((row) => [...row])));
  const free = part(symmetricEigen(selfProduct(spanned)).vectors, 0, held.size);
  const ascent = ascend({
    start: new Float64Array(free.cols),
    lightest: problem.lightest,
    maxIterations: problem.maxIterations,
    reach: (step) => problem.reach(timesVector(free, step)),
    at(position) {
      const point = problem.at(timesVector(free, position).map((change, j) => origin[j]! + change));
      const derivatives = () => {
        const { gradient, information } = point!.derivatives();
        const reduced = multiply(transposed(free), multiply(rowMajor(size, size, information), free));
        return { gradient: timesVector(transposed(free), gradient), information: reduced.data };
      };
      return point && { value: point.value, derivatives };
    },
  });
  return !ascent ? -Infinity : ascent.outcome === "unfinished" ? NaN : ascent.value;
}

/** The shortest x with these inner products, and orthonormal vectors that span the rows, by Gram-Schmidt done twice. */
function shortestSolution(
  rows: Float64Array[],
  targets: number[],
): { shortest: Float64Array; spanned: Float64Array[] } {
  const shortest = new Float64Array(rows[0]!.length);
  const spanned: Float64Array[] = [];
  rows.forEach((row, k) => {
    const shortfall = targets[k]! - innerProduct(row, shortest);
    for (const unit of [...spanned, ...spanned]) addMultiple(row, -innerProduct(row, unit), unit);
    const norm = Math.sqrt(sumOfSquares(row));
    spanned.push(row.map((value) => value / norm));
    addMultiple(shortest, shortfall / norm, spanned[k]!);
  });
  return { shortest, spanned };
}
