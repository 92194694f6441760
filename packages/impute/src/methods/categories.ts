import {
  combineColumns,
  largestCombination,
  type LikelihoodProblem,
  maximizeLikelihood,
  sumOfSquares,
} from "@ogive/fit/internal";
import { identity, multiply, rowMajor } from "@ogive/linalg/internal";
import { MultinomialLikelihood, OrdinalLikelihood, ordinalLink, toProbabilities } from "@ogive/models/internal";
import { normals, ones, type Regressors } from "./regressors.ts";

export interface LevelDraw {
  /** The position of the level that each missing row gets. */
  readonly levels: Int32Array;
  /** The mode of the coefficients, from which the next search can start. */
  readonly mode: Float64Array;
}

/**
 * Each slope has a normal prior with this standard deviation, in log odds for a level or for one standard deviation. It
 * keeps the draws finite under perfect prediction and collinearity, and otherwise does next to nothing.
 */
const PRIOR_SD = 5;

/** Logistic regression is the case of two levels. */
export function drawMultinomial(data: Regressors, levelCount: number, start: Float64Array | undefined): LevelDraw {
  const { known, wanted, y, count, random } = data;
  const columns = [ones(y.length), ...known];
  const width = columns.length;
  const likelihood = new MultinomialLikelihood({ columns, weights: undefined, codes: Int32Array.from(y), levelCount });
  const setsOf = (all: Float64Array) =>
    Array.from({ length: levelCount - 1 }, (_, k) => all.subarray(k * width, (k + 1) * width));
  const { mode, drawn } = drawCoefficients(data, (j) => j % width > 0, {
    at: (working) => likelihood.at(working),
    reach: (step) => Math.max(...setsOf(step).map((set) => largestCombination(columns, set))),
    start: start ?? new Float64Array(width * (levelCount - 1)),
  });
  const logOdds = setsOf(drawn).map((set) =>
    combineColumns([ones(count), ...wanted], set, undefined, new Float64Array(count)),
  );
  const probabilities = [new Float64Array(count), ...logOdds];
  toProbabilities(probabilities);
  const levels = new Int32Array(count).map((_, row) => {
    let level = 0;
    for (let rest = random.uniform(); level < levelCount - 1 && (rest -= probabilities[level]![row]!) > 0;) level++;
    return level;
  });
  return { levels, mode };
}

export function drawOrdinal(data: Regressors, levelCount: number, start: Float64Array | undefined): LevelDraw {
  const { known: columns, wanted, y, count, random } = data;
  const slopes = columns.length;
  const link = ordinalLink("logit");
  const likelihood = new OrdinalLikelihood({
    columns,
    offset: undefined,
    weights: undefined,
    codes: Int32Array.from(y),
    link,
  });
  const evenly = (j: number) => (j < slopes ? 0 : link.of((j - slopes + 1) / levelCount));
  const { mode, drawn } = drawCoefficients(data, (j) => j < slopes, {
    at: (working) => likelihood.at(working),
    reach: (step) => largestCombination(columns, step) + Math.max(...step.subarray(slopes).map(Math.abs)),
    start: start ?? new Float64Array(slopes + levelCount - 1).map((_, j) => evenly(j)),
  });
  const thresholds = drawn.subarray(slopes);
  const latent = combineColumns(wanted, drawn, undefined, new Float64Array(count)).map(
    (eta) => eta + link.of(random.uniform()),
  );
  return {
    levels: Int32Array.from(latent, (value) => thresholds.filter((threshold) => threshold < value).length),
    mode,
  };
}

/** A draw is never refused if the posterior there is within this of its approximation, in logarithms. */
const SLACK = 1;
/** After so many refusals, the draws close in on the mode. */
const [PLAIN_TRIES, SHRINKING] = [20, 0.97];

/**
 * From the normal approximation to the posterior, but refusing draws that the data rule out. Under perfect prediction the
 * posterior is so skewed that the approximation alone would often reverse a rule that every observed row obeys.
 */
function drawCoefficients(
  { random }: Regressors,
  isSlope: (j: number) => boolean,
  likelihood: Pick<LikelihoodProblem, "at" | "reach" | "start">,
): { mode: Float64Array; drawn: Float64Array } {
  const size = likelihood.start.length;
  const precisions = likelihood.start.map((_, j) => (isSlope(j) ? PRIOR_SD ** -2 : 0));
  const at: LikelihoodProblem["at"] = (working) => {
    const point = likelihood.at(working);
    const derivatives = () => {
      const { gradient, information } = point!.derivatives();
      precisions.forEach((precision, j) => (information[j * (size + 1)]! += precision));
      return { gradient: gradient.map((slope, j) => slope - precisions[j]! * working[j]!), information };
    };
    return (
      point && {
        value: working.reduce((sum, value, j) => sum - (precisions[j]! * value * value) / 2, point.value),
        derivatives,
      }
    );
  };
  // The last step is then within a tenth of a standard error, and what it leaves is far less.
  const problem = { ...likelihood, at, basis: identity(size), lightest: 1, maxIterations: 200, lastDecrement: 0.01 };
  const { working: mode, workingRoot } = maximizeLikelihood(problem, "An imputation model");
  const peak = at(mode)?.value ?? -Infinity;
  for (let tries = 0; ; tries++) {
    const noise = normals(size, random).map((value) => value * SHRINKING ** Math.max(0, tries - PLAIN_TRIES));
    const drawn = multiply(workingRoot, rowMajor(size, 1, noise)).data.map((change, j) => mode[j]! + change);
    const excess = (at(drawn)?.value ?? -Infinity) - peak + sumOfSquares(noise) / 2;
    if (!(Math.log(random.uniform()) > excess + SLACK)) return { mode, drawn };
  }
}
