import {
  breadOf,
  countWeighted,
  type Estimation,
  lacking,
  type LikelihoodProblem,
  linearPredicted,
  maximizeLikelihood,
  type Parts,
  partsOfMaximum,
  type Scale,
  SEPARATION,
} from "@ogive/fit/internal";
import { type MatrixRows, type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { sumOf, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { LevelsResponse } from "./response.ts";

/** One thing that is predicted for each row. */
export interface Outcome {
  readonly outcome?: string;
  readonly values: Float64Array;
  /** Of `values`: a column for each parameter. */
  derivatives(): Float64Array[];
}

/** What the ordinal and the multinomial model each supply. `estimates` are those of the parameters that are not aliased. */
export interface LevelsModel extends Pick<Estimation, "model" | "ratio" | "parameters"> {
  readonly data: ModelData;
  readonly response: LevelsResponse;
  readonly problem: LikelihoodProblem;
  /** On the response's scale, the probability of each level. */
  predict(estimates: Float64Array, rows: MatrixRows, scale: Scale, options: WarningOptions): Outcome[];
  scores(working: Float64Array): Float64Array[];
}

export type LevelsEstimation = Estimation &
  Pick<Parts, "source" | "design" | "deviance"> & {
    readonly data: ModelData;
    readonly levels: readonly string[];
    readonly iterations: number;
    readonly nullDeviance: number;
    outcomes(rows: MatrixRows, scale: Scale, options: WarningOptions): Outcome[];
  };

/** Under separation, a probability this close to 0 or 1 is on its way there. */
const AT_EDGE = 1e-6;

export function levelsEstimation(
  family: LevelsModel,
  call: Pick<Parts, "source" | "refit">,
  options: WarningOptions,
): LevelsEstimation {
  const { model, ratio, parameters, data, response, problem } = family;
  const { design, columns, offset, weights, omitted } = data;
  const n = countWeighted(weights, data.length);
  const cases = weights?.every(Number.isInteger) ? sumOf(weights) : n;
  const parameterCount = problem.start.length;
  const maximum = maximizeLikelihood(problem);
  const parts = partsOfMaximum({ problem, maximum, parameters, residualDf: cases - parameterCount });
  if (!parts.converged) warn(options, "separation", SEPARATION);

  const outcomes: LevelsEstimation["outcomes"] = (rows, scale, settings) => {
    const predicted = family.predict(maximum.estimates, rows, scale, settings);
    return parts.converged ? predicted : predicted.map((outcome) => inTheLimit(outcome, parts.uncertainty, scale));
  };
  const intercepts = [...parameters.keys()].filter((j) => parameters[j]!.term === null);
  return {
    model,
    ratio,
    parameters,
    n,
    omitted,
    ...parts,
    ...call,
    design,
    data,
    levels: response.levels,
    iterations: maximum.iterations,
    nullDeviance: parts.deviance.steps(intercepts, []).remaining[0]!,
    outcomes,
    observations: { response: [Float64Array.from(response.codes)], columns, offset, weights },
    likelihood: { kind: "ml", value: maximum.value, parameterCount, n: sumOf(response.totals) },
    sandwich: () => ({ scores: family.scores(maximum.working), ...breadOf(maximum) }),
    predictor: {
      at: (table, settings) =>
        outcomes(newMatrixRows(design, table), settings.scale, settings).map(({ derivatives, ...predicted }) => {
          let rows: MatrixRows | undefined;
          const gradient = (shares: Float64Array, start?: number) => {
            rows ??= { columns: derivatives(), offset: undefined, length: table.nrow };
            return linearPredicted(rows, predicted.values).gradient(shares, start);
          };
          return { ...predicted, gradient };
        }),
    },
    ...lacking(["residuals", "influence"], "it has a probability for each level, which predict gives, and no residual"),
  };
}

/** What depends on a runaway estimate is 0, 1 or undetermined, and has no error. */
function inTheLimit(predicted: Outcome, uncertainty: Parts["uncertainty"], scale: Scale): Outcome {
  const columns = predicted.derivatives();
  const variances = uncertainty.variances!(columns, predicted.values.length);
  const isOpen = (i: number) => Number.isNaN(variances[i]) || (scale === "response" && variances[i] === 0);
  const limit = (value: number) =>
    scale === "response" && Math.min(value, 1 - value) < AT_EDGE ? Math.round(value) : NaN;
  return {
    ...predicted,
    values: predicted.values.map((value, i) => (isOpen(i) ? limit(value) : value)),
    derivatives: () => columns.map((column) => column.map((value, i) => (isOpen(i) ? NaN : value))),
  };
}
