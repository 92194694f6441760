// The deviances of Bates, Mächler, Bolker and Walker (2015, section 3.4). The columns are [X y], so the last diagonal
// entry of R is the root of the penalised residual sum of squares.
import { sumOfSquares } from "@ogive/fit/internal";
import { type Block, entry, invertUpper, multiply, rowMajor, timesVector, transposed } from "@ogive/linalg/internal";
import type { Absorbed, Absorption } from "../random/absorption.ts";
import { addRootSlopes } from "../random/products.ts";
import type { Criterion } from "../search/chart.ts";

export interface LinearProblem {
  readonly absorption: Absorption;
  readonly n: number;
  readonly rank: number;
  /** What the weights and the scale of the response add to the deviance. */
  readonly constant: number;
}

/** With the coefficients and the residual variance at their best for the roots. */
export function profiledCriterion({ absorption, n, rank, constant }: LinearProblem, reml: boolean): Criterion {
  const df = reml ? n - rank : n;
  return {
    terms: absorption.system.terms,
    units: new Float64Array(0),
    work: workOf(absorption, rank),
    at(roots, others) {
      const absorbed = absorption.at(roots);
      if (!absorbed) return undefined;
      const { r, logDeterminant } = absorbed;
      let value = constant + logDeterminant + df * (1 + Math.log((2 * Math.PI * entry(r, rank, rank) ** 2) / df));
      if (reml) for (let j = 0; j < rank; j++) value += 2 * Math.log(entry(r, j, j));
      const slopes = () => {
        const inverse = invertUpper(r).data;
        const isLast = (k: number) => k % (rank + 1) === rank;
        const scaled = inverse.map((each, k) => (isLast(k) ? each * Math.sqrt(df) : each));
        const combinations = reml
          ? rowMajor(rank + 1, rank + 1, scaled)
          : rowMajor(
              rank + 1,
              1,
              scaled.filter((_, k) => isLast(k)),
            );
        return { roots: rootSlopes(absorption, roots, absorbed, combinations), others };
      };
      return { value, slopes };
    },
  };
}

/** By maximum likelihood. The other parameters are log sigma, and then `steps`' multiples to add to `coefficients`. */
export function fullCriterion(problem: LinearProblem, coefficients: Float64Array, steps: Block): Criterion {
  const { absorption, n, rank, constant } = problem;
  return {
    terms: absorption.system.terms,
    units: new Float64Array(rank + 1).fill(1).with(0, 1 / Math.sqrt(2 * n)),
    work: workOf(absorption, rank),
    at(roots, others) {
      const absorbed = absorption.at(roots);
      if (!absorbed) return undefined;
      const sigma = Math.exp(others[0]!);
      const moved = timesVector(steps, others.subarray(1)).map((move, j) => -(move + coefficients[j]!) / sigma);
      const combination = Float64Array.from([...moved, 1 / sigma]);
      const misfit = timesVector(absorbed.r, combination);
      const squares = sumOfSquares(misfit);
      const slopes = () => {
        const pull = timesVector(transposed(absorbed.r), misfit).map((each) => (-2 * each) / sigma);
        return {
          roots: rootSlopes(absorption, roots, absorbed, rowMajor(rank + 1, 1, combination)),
          others: Float64Array.from([2 * (n - squares), ...timesVector(transposed(steps), pull.subarray(0, rank))]),
        };
      };
      return { value: constant + absorbed.logDeterminant + n * Math.log(2 * Math.PI * sigma ** 2) + squares, slopes };
    },
  };
}

/** The derivatives of log |A| + |RK|² for constant combinations K. By the envelope theorem, U may be held still. */
function rootSlopes(absorption: Absorption, roots: readonly Block[], absorbed: Absorbed, combinations: Block): Block[] {
  const { system, gram } = absorption;
  const slopes = system.determinantSlopes(gram, roots, system.cholesky.selectedInverse());
  const { rows, cols } = combinations;
  const combined = (matrix: Float64Array) => multiply(rowMajor(matrix.length / rows, rows, matrix), combinations).data;
  addRootSlopes(system.terms, slopes, -2, [combined(absorbed.groupSums()), combined(absorbed.spherical)], cols);
  return slopes;
}

function workOf({ system, gram }: Absorption, rank: number): number {
  return system.work + gram.length * rank * (4 + rank / 4);
}
