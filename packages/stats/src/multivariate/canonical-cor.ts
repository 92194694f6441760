import { withNames, wrapReal } from "@ogive/aops/internal";
import {
  type Block,
  columnMajor,
  entry,
  multiply,
  part,
  rowMajor,
  singularFactors,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import type { MissingOptions, WarningOptions } from "@ogive/numeric";
import { checkOptions, checkSameLength, warn } from "@ogive/numeric/internal";
import type { NumericData } from "../input/types.ts";
import { readVariables, type Variables } from "../input/variables.ts";
import { handingOutCopies } from "../print/copies.ts";
import { numbered } from "../print/numbered.ts";
import { centered, sampleMean } from "../univariate/sample-moments.ts";
import { sampleSd } from "../univariate/spread.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import { CanonicalCor, sequentialTests } from "./canonical-pairs.ts";
import { completeCases } from "./complete-cases.ts";
import { mapEntries } from "./map-entries.ts";

/** The options of {@link canonicalCor}. */
export interface CanonicalCorOptions extends MissingOptions, WarningOptions {}

interface Standardized {
  readonly values: Float64Array;
  readonly mean: number;
  readonly sd: number;
}

/** An orthonormal basis for the standardised variables, and their coefficients in it. Rounding error spans nothing. */
function basisOf(side: string, coordinates: Block, variables: Standardized[], options: WarningOptions) {
  const { u, s, vt } = singularFactors(coordinates);
  const rounding = Math.max(...variables.map(({ mean, sd }) => (sd > 0 ? (Number.EPSILON * Math.abs(mean)) / sd : 0)));
  const rank = s.filter((value) => value > Math.min(0.01, Math.max(1e-10, 4 * rounding)) * s[0]!).length;
  if (rank === 0) throw new RangeError(`Every variable of ${side} is constant.`);
  if (rank < variables.length) {
    const cause = `Some variable of ${side} is constant or a combination of the others`;
    warn(options, "collinear", `${cause}, so its ${variables.length} variables count as ${rank}.`);
  }
  const weights = mapEntries(part(transposed(vt), 0, 0, variables.length, rank), (value, _, j) => value / s[j]!);
  return { basis: part(u, 0, 0, u.rows, rank), weights, rank };
}

function scoresOf({ columns, length }: Variables, variables: Standardized[], coefficients: Block): Block {
  const deviations = columns.map((values, j) => values.map((value) => value - variables[j]!.mean));
  return multiply(columnMajor(length, columns.length, concatenated(deviations)), coefficients);
}

/**
 * Canonical correlation analysis of two sets of variables on their complete rows, as R's `cancor`: the combinations of
 * each set that are most correlated with one another (Björck and Golub 1973).
 *
 * @example
 * const savings = await datasets.load("LifeCycleSavings");
 * canonicalCor(savings.select("pop15", "pop75"), savings.select("sr", "dpi", "ddpi")).correlations; // => [0.8248, 0.3653]
 */
export function canonicalCor(x: NumericData, y: NumericData, options: CanonicalCorOptions = {}): CanonicalCor {
  checkOptions(options, ["missing", "onWarning"], "canonicalCor");
  const [xs, ys] = [readVariables(x, {}, "x"), readVariables(y, {}, "y")];
  checkSameLength(xs.length, ys.length, "x", "y");
  const [p, q] = [xs.columns.length, ys.columns.length];
  if (p === 0 || q === 0) throw new RangeError("canonicalCor needs at least one variable in each set.");
  const label = (j: number): string => (j < p ? xs.label(j) : ys.label(j - p));
  const cases = completeCases({ columns: [...xs.columns, ...ys.columns], label }, undefined, options);
  const n = cases.size;
  if (n < 3 || n <= Math.max(p, q) + 1) {
    const least = `at least ${Math.max(p, q) + 2} complete rows for these variables`;
    throw new RangeError(`canonicalCor needs ${least}, but has ${n}. With fewer, every correlation is 1.`);
  }
  const all = cases.columns.map((values, j): Standardized => {
    if (!values.every(Number.isFinite)) throw new RangeError(`${label(j)} has a missing or infinite value.`);
    const sample = { ...cases, values };
    const sd = sampleSd(sample);
    return { values: centered(sample).values.map((value) => (sd > 0 ? value / sd : 0)), mean: sampleMean(sample), sd };
  });
  const triangle = rowMajor(p + q, p + q, triangleOfColumns(all.map(({ values }) => values)));
  const [ofX, ofY] = [all.slice(0, p), all.slice(p)];
  const left = basisOf("x", part(triangle, 0, 0, p + q, p), ofX, options);
  const right = basisOf("y", part(triangle, 0, p), ofY, options);
  if (left.rank + right.rank >= n)
    warn(options, "too-few-rows", `With only ${n} rows, the first correlation is 1 whatever the data.`);
  const { u, s, vt } = singularFactors(multiply(transposed(left.basis), right.basis));

  const correlations = Array.from(s, (value) => Math.min(1, value));
  const pairs = numbered("CC", s.length);
  const standard = multiply(left.weights, u);
  const signs = pairs.map((_, j) => {
    const column = ofX.map((_, i) => entry(standard, i, j));
    return Math.max(...column) * (1 + 1e-8) >= -Math.min(...column) ? 1 : -1;
  });
  const inUnits = (weights: Block, variables: Standardized[]): Block =>
    mapEntries(weights, (value, i, j) =>
      variables[i]!.sd > 0 ? (signs[j]! * value * Math.sqrt(n - 1)) / variables[i]!.sd : 0,
    );
  const [a, b] = [inUnits(standard, ofX), inUnits(multiply(right.weights, transposed(vt)), ofY)];
  const named = ({ data, rows }: Block, names?: string[]) =>
    withNames(wrapReal(data, [rows, s.length]), [names, pairs]);
  const [xNames, yNames] = [xs.names ?? numbered("X", p), ys.names ?? numbered("Y", q)];
  const fields = {
    correlations,
    xCoefficients: named(a, xNames),
    yCoefficients: named(b, yNames),
    xScores: named(scoresOf(xs, ofX, a)),
    yScores: named(scoresOf(ys, ofY, b)),
    tests: sequentialTests(correlations, left.rank, right.rank, n),
    xNames,
    yNames,
    n,
    omitted: xs.length - n,
  };
  return handingOutCopies(Object.assign(new CanonicalCor(), fields));
}
