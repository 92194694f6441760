import type { Design } from "@ogive/formula/internal";
import { invertUpper, selfProduct, transposed } from "@ogive/linalg/internal";
import type { Factor } from "../least-squares/factor.ts";
import type { Estimates } from "./model-fit.ts";

/** What a linear and a generalised linear fit have in common, apart from their rows. */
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

/**
 * The coefficients and their covariance over all the design's columns, with NaN for those that are aliased.
 * `unbounded` lists the positions among the kept columns that have an estimate but no covariance.
 */
export function spreadEstimates(
  regression: Regression,
  unbounded?: ReadonlySet<number>,
): Pick<Estimates, "names" | "estimates" | "covariance" | "n"> {
  const { design, factor, coefficients, dispersion, n } = regression;
  const { kept } = factor;
  const size = design.columns.length;
  const unscaled = unscaledCovariance(factor);
  const estimates = new Array<number>(size).fill(NaN);
  const covariance = new Float64Array(size * size).fill(NaN);
  kept.forEach((row, i) => {
    estimates[row] = coefficients[i]!;
    kept.forEach((column, j) => {
      if (unbounded?.has(i) || unbounded?.has(j)) return;
      covariance[row * size + column] = dispersion * unscaled[i * kept.length + j]!;
    });
  });
  return { names: design.columns.map(({ name }) => name), estimates, covariance, n };
}

/** (R'R)⁻¹, row-major. */
export function unscaledCovariance({ r }: Pick<Factor, "r">): Float64Array {
  return selfProduct(transposed(invertUpper(r))).data;
}

export function keptColumns({ kept }: Factor, columns: readonly Float64Array[]): Float64Array[] {
  return kept.map((j) => columns[j]!);
}

/** The terms that add to the fit, in order, each with the range of kept columns that is its own. */
export function termRanges({ design, factor }: Regression): { term: string; start: number; end: number }[] {
  const ranges: ReturnType<typeof termRanges> = [];
  factor.kept.forEach((column, position) => {
    const { term } = design.columns[column]!;
    if (term === ranges.at(-1)?.term) ranges.at(-1)!.end++;
    else if (term !== null) ranges.push({ term, start: position, end: position + 1 });
  });
  return ranges;
}
