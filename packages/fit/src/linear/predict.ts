import { counted } from "@ogive/display/internal";
import type { MatrixRows, ModelData } from "@ogive/formula/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation, Predicted } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { rowVariances } from "../inference/uncertainty.ts";
import { departures } from "../solvers/least-squares/estimable.ts";
import { combineColumns } from "../solvers/least-squares/linear-predictor.ts";
import { multiplyInto } from "../solvers/least-squares/vectors.ts";
import { keptColumns, type Regression } from "./regression.ts";

/** The linear predictor of each row: NaN where an input is missing, or where it depends on an aliased coefficient. */
export function predictLinear(regression: Regression, rows: MatrixRows, options: WarningOptions): Float64Array {
  const { factor, coefficients } = regression;
  const inestimable = inestimableRows(regression, rows);
  const aliased = factor.aliases.map(({ column }) => rows.columns[column]!);
  const isUnknown = (i: number) => inestimable?.[i] || aliased.some((column) => Number.isNaN(column[i]));
  if (inestimable) {
    const count = inestimable.reduce((total, flag) => total + flag, 0);
    warn(
      options,
      "inestimable",
      `The prediction is missing for ${counted(count, "row")} that the fit cannot estimate.`,
    );
  }
  const columns = keptColumns(factor, rows.columns);
  const values = combineColumns(columns, coefficients, rows.offset, new Float64Array(rows.length));
  return aliased.length > 0 ? values.map((value, i) => (isUnknown(i) ? NaN : value)) : values;
}

/** A weighted sum of the coefficients: NaN if it depends on an aliased one. */
export function combineCoefficients(regression: Regression, contrast: Float64Array): number {
  const columns = Array.from(contrast, (weight) => Float64Array.of(weight));
  return predictLinear(regression, { columns, offset: undefined, length: 1 }, { onWarning() {} })[0]!;
}

/** The standard error of each of those linear predictors. */
export function linearStdErrors(estimation: Estimation, rows: MatrixRows, predictors: Float64Array): Float64Array {
  const uncertainty = needPart(estimation, "uncertainty", "predict with an interval or a standard error");
  const variances = rowVariances(uncertainty, estimation.parameters, rows.columns, rows.length);
  return variances.map((variance, i) => (Number.isNaN(predictors[i]) ? NaN : Math.sqrt(variance)));
}

/** Values that depend on the coefficients through the linear predictor, with these derivatives; 1 if none are given. */
export function linearPredicted({ columns }: MatrixRows, values: Float64Array, slopes?: Float64Array): Predicted {
  return {
    values,
    gradient(weights, start = 0) {
      const run = (all: Float64Array) => all.subarray(start, start + weights.length);
      const shares = slopes ? multiplyInto(new Float64Array(weights.length), weights, run(slopes)) : weights;
      return Float64Array.from(columns, (column) => sumWhereWeighted(run(column), shares, weights));
    },
  };
}

/** A row of weight 0 adds nothing, even if it is missing. */
function sumWhereWeighted(column: Float64Array, shares: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let i = 0; i < column.length; i++) if (weights[i] !== 0) total += column[i]! * shares[i]!;
  return total;
}

/** A copy of a fit's values for its own rows, with NaN in any row of weight 0 that the others leave undetermined. */
export function whereEstimable(regression: Regression, data: ModelData, values: Float64Array): Float64Array {
  const { weights } = data;
  const flags = weights && inestimableRows(regression, data);
  return flags ? values.map((value, i) => (flags[i] && weights[i] === 0 ? NaN : value)) : values.slice();
}

/** Flags the rows whose prediction depends on an aliased coefficient; `undefined` if there are none. */
function inestimableRows({ factor, n }: Regression, { columns, length }: MatrixRows): Uint8Array | undefined {
  let flags: Uint8Array | undefined;
  for (const alias of factor.aliases) {
    departures(factor, alias, columns, n).forEach((departure, i) => {
      if (departure !== 0) (flags ??= new Uint8Array(length))[i] = 1;
    });
  }
  return flags;
}
