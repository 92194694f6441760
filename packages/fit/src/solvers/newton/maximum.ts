import { counted } from "@ogive/display/internal";
import {
  type Block,
  identity,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  solveLower,
  symmetricEigen,
  transposed,
} from "@ogive/linalg/internal";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { addMultiple } from "../least-squares/vectors.ts";
import { type Ascent, ascend } from "./ascend.ts";
import type { LikelihoodProblem } from "./problem.ts";

export interface LikelihoodMaximum {
  readonly working: Float64Array;
  /** The model's own parameters. */
  readonly estimates: Float64Array;
  readonly value: number;
  readonly iterations: number;
  /** F, square and row-major, where the covariance of the working parameters is FF'. */
  readonly workingRoot: Block;
  /** The same for `estimates`. */
  readonly root: Block;
  /** How many of F's columns, the last ones, are directions in which the likelihood rises for ever. */
  readonly openCount: number;
  /** The positions of the estimates that are not finite in the limit. It is empty unless the data are separated. */
  readonly runaway: ReadonlySet<number>;
}

/** In a direction with no maximum, each step takes about two thirds of the information that is left. */
const FADED_INFORMATION = 0.5;

/** A search that stops short, other than by separation, is an error. `subject` names the fit, and `review` may amend where it ended. */
export function maximizeLikelihood(
  problem: LikelihoodProblem,
  subject: string = "The fit",
  review: (ascent: Ascent) => Ascent = (ascent) => ascent,
): LikelihoodMaximum {
  const ended = ascend(problem);
  if (!ended) throw new RangeError(`${subject} has no finite likelihood at the start of its search.`);
  const ascent = review(ended);
  const { working, value, iterations } = ascent;
  if (ascent.outcome === "unfinished") {
    const advice = iterations >= problem.maxIterations ? "Raise maxIterations, or simplify" : "Simplify";
    throw new RangeError(`${subject} did not converge in ${counted(iterations, "iteration")}. ${advice} the model.`);
  }
  const { workingRoot, openCount } = rootOfCovariance(ascent);
  const root = multiply(problem.basis, workingRoot);
  const estimates = multiply(problem.basis, rowMajor(working.length, 1, working)).data;
  const units = Array.from(working, (_, j) => working.map((_, k) => Number(j === k)));
  const variances = openCount > 0 ? combinationVariances({ root, openCount }, units, working.length) : [];
  const runaway = new Set([...variances.keys()].filter((j) => Number.isNaN(variances[j])));
  return { working, estimates, value, iterations, workingRoot, root, openCount, runaway };
}

/** The open directions are those in which the information went on fading after the likelihood had ceased to rise. */
function rootOfCovariance({
  outcome,
  lower,
  information,
}: Ascent): Pick<LikelihoodMaximum, "workingRoot" | "openCount"> {
  const inverse = solveLower(lower, identity(lower.rows));
  if (outcome === "converged") return { workingRoot: rowMajorCopy(transposed(inverse)), openCount: 0 };
  const relative = multiply(multiply(inverse, rowMajor(lower.rows, lower.rows, information)), transposed(inverse));
  const { values, vectors } = symmetricEigen(relative);
  const workingRoot = multiply(transposed(inverse), vectors);
  workingRoot.data.forEach((value, k) => {
    workingRoot.data[k] = value / Math.sqrt(Math.max(values[k % values.length]!, 1e-3));
  });
  return { workingRoot, openCount: values.filter((value) => value < FADED_INFORMATION).length };
}

/** The variance of x'β for each row x of a matrix with a column for each estimate; NaN where it has no finite limit. */
export function combinationVariances(
  { root, openCount }: Pick<LikelihoodMaximum, "root" | "openCount">,
  columns: readonly Float64Array[],
  length: number,
): Float64Array {
  const [finite, open, product] = [new Float64Array(length), new Float64Array(length), new Float64Array(length)];
  for (let k = 0; k < root.cols; k++) {
    combineColumns(columns, rowMajorCopy(part(root, 0, k, root.rows, 1)).data, undefined, product);
    addMultiple(
      k < root.cols - openCount ? finite : open,
      1,
      product.map((value) => value * value),
    );
  }
  return finite.map((variance, i) => (open[i]! > 1e-2 * variance ? NaN : variance));
}
