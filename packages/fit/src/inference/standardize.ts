import type { Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { weightedMean } from "../solvers/least-squares/weights.ts";

/** A coefficient as it would be with standardised variables: `scale` · (its value + `others` · β - `shift`). */
export interface Standardized {
  readonly scale: number;
  /** Only for an intercept, which moves to the means. */
  readonly centring?: { readonly others: Float64Array; readonly shift: number };
}

/**
 * For each parameter. Every column of the model matrix gets a standard deviation of 1, as does a response that the
 * coefficients are in the units of. They also get a mean of 0, if there is an intercept to take it up.
 */
export function standardization(estimation: Estimation): Standardized[] {
  const { parameters, n } = estimation;
  const design = needPart(estimation, "design", "standardize");
  const { columns, response, weights, isLinear } = needPart(estimation, "observations", "standardize");
  const byName = new Map(design.columns.map(({ name }, j) => [name, momentsOf(columns[j]!, weights, n)]));
  const y = isLinear ? momentsOf(response[0]!, weights, n) : { mean: 0, sd: 1 };
  const intercept = design.intercept ? design.columns[0]!.name : undefined;
  return parameters.map(({ name, outcome }) => {
    if (name !== intercept) return { scale: (byName.get(name)?.sd ?? NaN) / y.sd };
    const others = Float64Array.from(parameters, (other) =>
      other.outcome !== outcome || other.name === intercept || other.aliased ? 0 : (byName.get(other.name)?.mean ?? 0),
    );
    return { scale: 1 / y.sd, centring: { others, shift: y.mean } };
  });
}

function momentsOf(values: Float64Array, weights: Float64Array | undefined, n: number): { mean: number; sd: number } {
  const mean = weightedMean(values, weights);
  const squares = values.map((value) => (value - mean) ** 2);
  return { mean, sd: Math.sqrt((weightedMean(squares, weights) * n) / (n - 1)) };
}
