import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { countWeighted, difference, type FitCall, partsOfCall } from "@ogive/fit/internal";
import { type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { type LoessEstimation, loessEstimation } from "./estimation.ts";
import { LoessFit } from "./loess-fit.ts";
import { type LoessOptions, loessSettings } from "./options.ts";
import { designOfPredictors, sampleOf } from "./sample.ts";
import { fitSurface } from "./surface.ts";

const PROGRESS_EVERY = 256;

/**
 * Local regression on one to four numeric predictors, as R's `loess` with `surface = "direct"`. At each point it fits
 * a polynomial of `degree` 2 to the nearest `span` (0.75) of the rows, with more weight on the nearer ones.
 *
 * @example
 * const fit = loess("dist ~ speed", await datasets.load("cars"));
 * fit.predict({ speed: [10, 20] }).col("fit"); // => [21.87, 56.45]
 */
export function loess<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: LoessOptions<ColumnName<K, S>> = {},
): LoessFit<S> {
  return new LoessFit(estimateLoess({ formula, frame, options }));
}

function estimateLoess(call: FitCall<LoessOptions>): LoessEstimation {
  const { formula, frame, options } = call;
  const settings = loessSettings(options);
  const data = modelData(formula, frame, options);
  const design = designOfPredictors(data.design);
  const response = data.finiteValues(numericResponse(design));
  const n = countWeighted(data.weights, data.length);
  const sample = sampleOf(data, design, data.offset ? difference(response, data.offset) : response, settings);
  const total = data.length * (settings.iterations > 1 ? settings.iterations + 1 : 1);
  let done = 0;
  const surface = fitSurface(sample, settings.iterations, () => {
    if (++done % PROGRESS_EVERY === 0 || done === total) options.onProgress?.({ done, total });
  });
  return loessEstimation({ design, data, response, settings, surface, n }, partsOfCall(estimateLoess, call, data));
}
