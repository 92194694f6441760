// Fisher scoring with the effects taken out of each step's least squares problem (Correia, Guimarães and Zylkin 2020).
// A point of the search is the coefficients, followed by each row's linear predictor less its offset.
import {
  backSubstitute,
  combineColumns,
  difference,
  type Factor,
  type GlmProblem,
  keptColumns,
  largest,
  moveToStart,
  multiplyInto,
  overallLevel,
  scalesOf,
  type Scoring,
  sumOfSquares,
  weightedMean,
  WorkingModel,
} from "@ogive/fit/internal";
import { Absorber } from "./absorb/absorber.ts";
import { addByGroup, weightedSquares } from "./absorb/groups.ts";
import { solveWithin, valuesOf, within } from "./absorb/within.ts";
import type { FeglmOptions } from "./options.ts";
import type { Reader, Sample } from "./sample.ts";

/**
 * Far from the maximum a step needs few digits (Dembo, Eisenstat and Steihaug 1982). Once one promises less than this
 * share of the deviance, all are exact, as those that end the search or show separation must be.
 */
const NEAR = 1e-7;

export interface WithinSearch {
  readonly rows: Scoring;
  readonly start: Float64Array;
  /** That of the first step, which settled the aliased columns. */
  readonly factor: Factor;
  /** Less their effects, at the weights of the latest step. */
  readonly columns: readonly Float64Array[];
  /** The linear predictors at a point. */
  predictors(point: Float64Array): Float64Array;
}

/** `problem` has no columns of its own. */
export function withinSearch(
  sample: Sample,
  problem: GlmProblem,
  readers: readonly Reader[],
  onProgress?: FeglmOptions["onProgress"],
): WithinSearch {
  const { effects, offset, n, tolerance } = sample;
  const intercept = sample.design.intercept && readers[0] === sample.columns[0];
  const working = new WorkingModel(problem);
  const weights = new Float64Array(n);
  const absorberHere = (like?: Absorber) =>
    new Absorber(effects, multiplyInto(weights, working.roots, working.roots), {}, like);
  /** Takes the effects out of the values, and gives each row's sum of them. A difference would lose digits. */
  const partOfEffects = (absorber: Absorber, values: Float64Array, isRough: boolean) => {
    const sums = new Float64Array(n);
    absorber.removeFrom(values, isRough).effects.forEach((each, k) => addByGroup(sums, effects[k]!.ids, each, 1));
    return sums;
  };

  const eta = moveToStart(working, problem);
  const first = absorberHere();
  const reduced = readers.map((read) => within(first, read(), tolerance));
  const target = workingResiduals(working).map((residual, i) => residual + eta[i]! - (offset?.[i] ?? 0));
  const base = partOfEffects(first, target, true);
  const { factor, coefficients } = solveWithin(reduced, target, first.weights, { tolerance, design: { intercept } });
  const kept = keptColumns(factor, valuesOf(reduced));
  const rank = kept.length;
  const pointOf = (slopes: Float64Array, sums: Float64Array) => {
    const point = new Float64Array(rank + n);
    point.set(slopes);
    combineColumns(kept, slopes, sums, point.subarray(rank));
    return point;
  };
  const predictors = (point: Float64Array) =>
    combineColumns([point.subarray(rank)], Float64Array.of(1), offset, new Float64Array(n));

  let iteration = 0;
  let isRough = effects.length > 1;
  const scales = scalesOf(problem);
  const stepFrom = (deviance: number) => {
    onProgress?.({ iteration: ++iteration, objective: deviance });
    const absorber = absorberHere(first);
    const find = () => {
      // What the last weights left differs from the column by effects alone, so it is as good a start, and nearer.
      for (const column of kept) absorber.removeFrom(column, isRough);
      const sums = partOfEffects(absorber, workingResiduals(working), isRough);
      const own = working.factor(kept);
      const effects = Float64Array.of(...own.effects, Math.sqrt(weightedSquares(sums, absorber.weights)));
      return { r: own.r, effects, step: pointOf(backSubstitute(own), sums) };
    };
    const found = find();
    const share = sumOfSquares(found.effects) / (deviance + scales.magnitude + scales.lightest);
    if (!isRough || share > NEAR) return found;
    isRough = false;
    // This step is done again if it might be the last.
    return share > NEAR ** 1.5 ? found : find();
  };
  const rows: Scoring = {
    ...problem,
    scales,
    at(point, from) {
      const deviance = working.moveTo(predictors(point));
      if (Number.isNaN(deviance)) return undefined;
      return {
        deviance,
        factor: () => stepFrom(deviance),
        pearsonSquares: () => sumOfSquares(working.pearson),
        scoreAlong: (step) =>
          working.pearson.reduce((sum, value, i) => sum + value * working.roots[i]! * step[rank + i]!, 0),
        touchesBoundary: () => working.touchesBoundary(),
        largestChange: () => largest(difference(point.subarray(rank), from.subarray(rank))),
      };
    },
    flatStart() {
      const point = new Float64Array(rank + n);
      const level = overallLevel(problem) - (offset ? weightedMean(offset, problem.weights) : 0);
      if (intercept) point[0] = level;
      return intercept || effects.length > 0 ? point.fill(level, rank) : point;
    },
  };
  return { rows, start: pointOf(coefficients, base), factor, columns: valuesOf(reduced), predictors };
}

function workingResiduals({ pearson, roots }: WorkingModel): Float64Array {
  const residuals = new Float64Array(roots.length);
  for (let i = 0; i < roots.length; i++) if (roots[i] !== 0) residuals[i] = pearson[i]! / roots[i]!;
  return residuals;
}
