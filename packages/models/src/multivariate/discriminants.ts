// Fisher's (1936) discriminants: the directions in which class means lie furthest apart, once the variables have been
// made uncorrelated within classes (Venables and Ripley 2002, section 12.1).
import { type Factor, weightedMean } from "@ogive/fit/internal";
import {
  type Block,
  columnMajor,
  entry,
  frobeniusNorm,
  invertUpper,
  multiply,
  part,
  rowMajor,
  singularFactors,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { quoted, sumOf } from "@ogive/numeric/internal";
import { mapEntries } from "@ogive/stats/internal";
import type { LevelsResponse } from "../levels/response.ts";

export interface DiscriminantProblem extends LevelsResponse {
  /** Those that are not aliased, without an intercept. */
  readonly columns: readonly Float64Array[];
  readonly names: readonly string[];
  readonly weights: Float64Array | undefined;
  readonly prior: readonly number[];
  /** Of an intercept and the columns. */
  readonly factor: Factor;
}

export interface Discriminants {
  /** Subtracted from each column first. It is the overall mean, so that data far from 0 keep their digits. */
  readonly origin: readonly number[];
  /** A row for each class, measured from the origin. */
  readonly means: Block;
  /** Their mean under the prior, where every score is 0. */
  readonly centre: Float64Array;
  /** Makes the variables uncorrelated and of variance 1 within classes. */
  readonly whitening: Block;
  /** A column for each discriminant. */
  readonly scaling: Block;
  readonly singularValues: Float64Array;
  readonly withinDf: number;
}

export function classMeans(
  column: Float64Array,
  origin: number,
  { codes, totals, weights }: DiscriminantProblem,
): Float64Array {
  const sums = new Float64Array(totals.length);
  for (let i = 0; i < codes.length; i++) sums[codes[i]!]! += (column[i]! - origin) * (weights ? weights[i]! : 1);
  return sums.map((sum, k) => sum / totals[k]!);
}

export function findDiscriminants(problem: DiscriminantProblem): Discriminants {
  const { columns, names, codes, totals, weights, prior, factor } = problem;
  const [width, classes, size] = [columns.length, totals.length, sumOf(totals)];
  const withinDf = size - classes;
  if (withinDf < width) {
    const need = `at least as many cases as its ${classes} classes and ${width} predictors together`;
    throw new RangeError(`lda needs ${need}, but has ${size}.${weights ? " Weights count cases." : ""}`);
  }
  const origin = columns.map((column) => weightedMean(column, weights));
  const means = columnMajor(classes, width);
  const residuals = columns.map((column, j) => {
    const own = classMeans(column, origin[j]!, problem);
    means.data.set(own, j * classes);
    return column.map((value, i) => value - origin[j]! - own[codes[i]!]!);
  });
  const triangle = rowMajor(width, width, triangleOfColumns(residuals, weights?.map(Math.sqrt)));
  names.forEach((name, j) => {
    if (entry(triangle, j, j) > 1e-7 * Math.abs(entry(factor.r, j + 1, j + 1))) return;
    const problem = `Within classes, ${quoted(name)} is constant or a combination of earlier predictors`;
    throw new RangeError(`${problem}, so it tells some classes apart without error. Leave it out, or classify by it.`);
  });
  const whitening = mapEntries(invertUpper(triangle), (value) => value * Math.sqrt(withinDf));

  const centre = multiply(rowMajor(1, classes, Float64Array.from(prior)), means).data;
  const between = mapEntries(
    means,
    (mean, k, j) => (mean - centre[j]!) * Math.sqrt((size * prior[k]!) / (classes - 1)),
  );
  const { s, vt } = singularFactors(multiply(between, whitening));
  const rank = s.subarray(0, classes - 1).filter((value) => value > 1e-8 * Math.max(1, s[0]!)).length;
  if (rank === 0) throw new RangeError("The classes have the same means, so nothing tells them apart.");
  const directions = multiply(whitening, part(transposed(vt), 0, 0, width, rank));
  const spreads = names.map((_, j) => frobeniusNorm(part(triangle, 0, j, j + 1, 1)));
  const signs = Array.from({ length: rank }, (_, d) => {
    const standardized = spreads.map((spread, j) => spread * entry(directions, j, d));
    return Math.max(...standardized) * (1 + 1e-8) >= -Math.min(...standardized) ? 1 : -1;
  });
  const scaling = mapEntries(directions, (value, _, d) => value * signs[d]!);
  return { origin, means, centre, whitening, scaling, singularValues: s.slice(0, rank), withinDf };
}
