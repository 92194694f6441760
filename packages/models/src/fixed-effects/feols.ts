import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { addMultiple, type FitCall, withCovariance } from "@ogive/fit/internal";
import { type Formula, numericResponse } from "@ogive/formula/internal";
import { checkInteger, checkOptions, quoted } from "@ogive/numeric/internal";
import { Absorber } from "./absorb/absorber.ts";
import { weightedSquares } from "./absorb/groups.ts";
import { solveWithin, valuesOf, within } from "./absorb/within.ts";
import { partsOfSample } from "./call.ts";
import { FeolsFit } from "./feols-fit.ts";
import { type FeolsEstimation, leastSquaresEstimation, totalSquares } from "./least-squares.ts";
import { type FeolsOptions, OPTIONS } from "./options.ts";
import { type Reader, readSample } from "./sample.ts";
import { twoStageEstimation } from "./two-stages.ts";

/**
 * Least squares with fixed effects, instruments or both, as in R's fixest: `"y ~ x | firm + year | price ~ cost"`. The
 * effects are absorbed, so they may have millions of groups, and `a^b` has a group for each combination. Rows that are
 * alone in a group are removed. The errors are classical unless `vcov` says otherwise.
 *
 * @example
 * const panel = dataFrame({ firm: ["a", "a", "a", "b", "b", "b"], x: [1, 2, 3, 2, 4, 6], y: [3, 4, 8, 21, 24, 29] });
 * const fit = feols("y ~ x | firm", panel);
 * fit.coef("x").estimate; // => 2.1
 * fit.fixedEffects("firm").col("estimate"); // => [0.8, 16.267]
 */
export function feols<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: FeolsOptions<ColumnName<K, S>> = {},
): FeolsFit<S> {
  return new FeolsFit(estimateFeols({ formula, frame, options }));
}

function estimateFeols(call: FitCall<FeolsOptions>): FeolsEstimation {
  const { options } = call;
  checkOptions(options, OPTIONS, "feols");
  if (options.maxIterations !== undefined) checkInteger(options.maxIterations, "maxIterations", { min: 1 });
  const sample = readSample(call, {
    takesInstruments: true,
    edges: [],
    response: (data) => ({
      y: data.finiteValues(numericResponse(data.design)),
      weights: data.weights,
      trials: undefined,
    }),
  });
  const { design, offset, weights, tolerance } = sample;
  const y = sample.response();
  if (offset) addMultiple(y, -1, offset);
  const total = totalSquares(y, sample);

  const absorber = new Absorber(sample.effects, weights, options);
  if (within(absorber, y, tolerance).isAbsorbed) {
    throw new RangeError(
      `The fixed effects explain all of ${quoted(design.response.label)}, so nothing is left to fit.`,
    );
  }
  const reduced = (read: Reader) => within(absorber, read(), tolerance);
  const [columns, instruments] = [sample.columns.map(reduced), sample.instruments?.readers.map(reduced)];
  const squares = { total, within: weightedSquares(y, weights) };
  const parts = partsOfSample(estimateFeols, call, sample);
  const estimation = instruments
    ? twoStageEstimation(sample, { y, columns, instruments }, squares, parts)
    : leastSquaresEstimation(sample, valuesOf(columns), solveWithin(columns, y, weights, sample), squares, parts);
  return withCovariance(estimation, options);
}
