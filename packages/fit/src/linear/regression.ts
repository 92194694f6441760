import type { Design } from "@ogive/formula/internal";
import { invertUpper, rowMajor, rowMajorCopy, selfProduct, solveLower, transposed } from "@ogive/linalg/internal";
import type { Estimates, Sandwich, Uncertainty } from "../contract/estimation.ts";
import type { Factor } from "../solvers/least-squares/factor.ts";
import { unscaledVariances } from "../solvers/least-squares/linear-predictor.ts";
import { independentColumns } from "../solvers/least-squares/steps.ts";
import { multiplyInto } from "../solvers/least-squares/vectors.ts";

/** A fit whose last step was least squares on its model matrix, apart from its rows. */
export interface Regression {
  readonly design: Design;
  readonly factor: Factor;
  /** Those of the columns that `factor` keeps. */
  readonly coefficients: Float64Array;
  /** The variance of an observation of weight 1, over that which its family implies. */
  readonly dispersion: number;
  readonly n: number;
  readonly omitted: number;
}

/** A parameter for each of the design's columns. */
export function estimatesOf(regression: Regression): Omit<Estimates, "model" | "converged"> {
  const { design, factor, coefficients, n, omitted } = regression;
  const estimates = new Float64Array(design.columns.length).fill(NaN);
  factor.kept.forEach((column, i) => (estimates[column] = coefficients[i]!));
  const aliased = new Set(factor.aliases.map(({ column }) => column));
  const parameters = design.columns.map(({ name, term }, j) => ({ name, term, aliased: aliased.has(j) }));
  return { parameters, estimates, n, omitted, independent: (columns) => independentColumns(factor, columns) };
}

/** `unbounded` lists the positions among the kept columns that have an estimate but no covariance. */
export function classicalUncertainty(regression: Regression, df: number, unbounded?: ReadonlySet<number>): Uncertainty {
  const { design, factor, dispersion } = regression;
  const { kept } = factor;
  const size = design.columns.length;
  const unscaled = unscaledCovariance(factor);
  const covariance = new Float64Array(size * size).fill(NaN);
  kept.forEach((row, i) => {
    kept.forEach((column, j) => {
      if (unbounded?.has(i) || unbounded?.has(j)) return;
      covariance[row * size + column] = dispersion * unscaled[i * kept.length + j]!;
    });
  });
  const variances = (columns: readonly Float64Array[], length: number) =>
    unscaledVariances(keptColumns(factor, columns), factor.r, length).map((variance) => dispersion * variance);
  const root = (contrast: Float64Array) => {
    const scaled = Float64Array.from(kept, (j) => Math.sqrt(dispersion) * contrast[j]!);
    return solveLower(transposed(factor.r), rowMajor(kept.length, 1, scaled)).data;
  };
  return { covariance, df, variances, root };
}

/** A row's scores are its row of the model matrix times its multiplier: the weighted working residual. */
export function sandwichOf(
  { factor }: Regression,
  columns: readonly Float64Array[],
  multipliers: Float64Array,
  corrections?: Sandwich["corrections"],
): Sandwich {
  const kept = keptColumns(factor, columns);
  let scores: Float64Array[] | undefined;
  return {
    get scores() {
      return (scores ??= kept.map((column) => multiplyInto(new Float64Array(column.length), column, multipliers)));
    },
    factored: { columns: kept, multipliers },
    bread: unscaledCovariance(factor),
    breadRoot: rowMajorCopy(invertUpper(factor.r)).data,
    corrections,
  };
}

/** (R'R)⁻¹, row-major. */
export function unscaledCovariance({ r }: Pick<Factor, "r">): Float64Array {
  return selfProduct(transposed(invertUpper(r))).data;
}

export function keptColumns({ kept }: Factor, columns: readonly Float64Array[]): Float64Array[] {
  return kept.map((j) => columns[j]!);
}
