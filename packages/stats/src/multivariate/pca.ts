import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import {
  type Block,
  columnMajor,
  multiply,
  rowMajor,
  rowMajorCopy,
  singularFactors,
  symmetricEigen,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { countRows } from "../input/complete-rows.ts";
import { knownSize } from "../input/sample.ts";
import type { Axis, ColumnOf, Observations, StatisticOptions } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { handingOutCopies } from "../print/copies.ts";
import { numbered } from "../print/numbered.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import { spreadAbout } from "../transform/scale.ts";
import { sampleMean } from "../univariate/sample-moments.ts";
import { sampleSd } from "../univariate/spread.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import { diagonal, toCorrelations } from "./association-matrix.ts";
import { completeCases } from "./complete-cases.ts";
import { correlationSpectrum, covarianceOf, MULTIVARIATE_OPTIONS } from "./covariance-input.ts";

/** The options of {@link pca}. */
export interface PcaOptions<N extends string = string> extends StatisticOptions<Axis, N> {
  /** Whether to divide each variable by its standard deviation first; false by default. */
  scale?: boolean;
  /** Whether to subtract the means first; true by default. */
  center?: boolean;
  /** Whether the input is a covariance matrix, and not the data. There are then no scores. */
  covariance?: boolean;
}

/** Principal components, from the largest variance to the smallest. */
export class Pca<Scores extends NdArray | null = NdArray> extends Result {
  /** The variance of each component. */
  declare readonly variances: number[];
  /** Each variance as a share of their total. */
  declare readonly proportions: number[];
  /** The loadings: a row for each variable and a column for each component, whose largest entry is positive. */
  declare readonly rotation: NdArray;
  /** The components of each row of the data; NaN for a row with a missing value. */
  declare readonly scores: Scores;
  /** The names of the variables: a frame's own, or `X1`, `X2` and so on. */
  declare readonly names: string[];
  /** What was subtracted from each variable. */
  declare readonly center: number[];
  /** What each variable was then divided by. */
  declare readonly scale: number[];
  /** The number of rows that were used; null for a covariance matrix. */
  declare readonly n: Scores extends null ? null : number;
  /** The number of rows that were left out for missing values. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { variances, proportions, names, rotation } = this;
    const components = numbered("PC", variances.length);
    const byComponent = (rows: string[], entry: (row: number, component: number) => number) =>
      matrixTable(view, { shape: [rows.length, components.length], names: [rows, components], entry }, 4);
    let running = 0;
    const sizes = [variances, proportions, proportions.map((share) => (running += share))];
    return [
      heading("Principal components"),
      byComponent(["variance", "proportion", "cumulative"], (i, j) => sizes[i]![j]!),
      heading("Loadings"),
      { ...byComponent(names, (i, j) => rotation.get(i, j)), tight: true },
      paragraph(omittedNote(this)),
    ];
  }
}

interface Components {
  variances: number[];
  rotation: Block;
  scores: NdArray | null;
  names: string[] | undefined;
  center: number[];
  scale: number[];
  n: number | null;
  omitted: number;
}

function checkScales(scales: number[], label: (index: number) => string): number[] {
  if (scales.includes(0)) throw new RangeError(`${label(scales.indexOf(0))} is constant, so it cannot be scaled.`);
  return scales;
}

function ofCovariance(x: unknown, { scale: scaled, ...options }: PcaOptions): Components {
  const { matrix, size, names } = covarianceOf("pca", x, options);
  correlationSpectrum(matrix);
  const scale = checkScales(
    diagonal(matrix).map((variance) => (scaled ? Math.sqrt(variance) : 1)),
    (j) => `Variable ${j}`,
  );
  const { values, vectors } = symmetricEigen(rowMajor(size, size, scaled ? toCorrelations(matrix) : matrix));
  return {
    variances: Array.from(values, (value) => Math.max(0, value)),
    rotation: vectors,
    scores: null,
    names,
    center: scale.map(() => 0),
    scale,
    n: null,
    omitted: 0,
  };
}

/** From the singular values of the data, which keep the small components that the covariance matrix would lose. */
function ofData(x: unknown, options: PcaOptions): Components {
  const variables = readVariables(x, options);
  const givenWeights = readWeights(x, options, variables.length);
  const cases = completeCases(variables, givenWeights, options);
  const { columns, weights, total } = cases;
  const size = knownSize(cases);
  const bad = columns.findIndex((values) => !values.every(Number.isFinite));
  if (bad >= 0) throw new RangeError(`${variables.label(bad)} has a missing or infinite value.`);
  if (size <= 1) throw new RangeError(`pca needs at least 2 complete rows, but has ${size}.`);
  const centered = checkBoolean(options.center ?? true, "center");
  const samples = columns.map((values) => ({ ...cases, values }));
  const center = samples.map((sample) => (centered ? sampleMean(sample) : 0));
  const spreads = samples.map((sample) =>
    !options.scale ? 1 : centered ? sampleSd(sample) : spreadAbout(sample, 0, 1),
  );
  const scale = checkScales(spreads, variables.label);
  const standardize = (values: Float64Array, j: number): Float64Array =>
    values.map((value) => (value - center[j]!) / scale[j]!);

  const [n, count] = [columns[0]!.length, columns.length];
  const factors = weights?.map((weight) => Math.sqrt((weight / total) * size));
  const standardized = columns.map(standardize);
  const { s, vt } = singularFactors(
    n > count
      ? rowMajor(count, count, triangleOfColumns(standardized, factors))
      : columnMajor(
          n,
          count,
          concatenated(standardized).map((value, at) => value * (factors?.[at % n] ?? 1)),
        ),
  );
  const everyRow = columnMajor(
    variables.length,
    count,
    concatenated(cases.kept ? variables.columns.map(standardize) : standardized),
  );
  const scores = wrapReal(multiply(everyRow, transposed(vt)).data, [variables.length, s.length]);
  return {
    variances: Array.from(s, (value) => (value * value) / (size - 1)),
    rotation: transposed(vt),
    scores,
    names: variables.names,
    center,
    scale,
    ...countRows(variables.columns, givenWeights, options),
  };
}

/**
 * Principal components analysis of the complete rows, as R's `prcomp`.
 *
 * @example
 * pca([[1, 1], [2, 3], [3, 2], [4, 4]]).proportions; // => [0.900, 0.100]
 */
export function pca<X extends Observations, K extends string = string>(
  covariance: X,
  options: PcaOptions<ColumnOf<K, X>> & { covariance: true },
): Pca<null>;
export function pca<X extends Observations, K extends string = string>(x: X, options?: PcaOptions<ColumnOf<K, X>>): Pca;
export function pca(x: Observations, options: PcaOptions = {}): Pca<NdArray | null> {
  checkOptions(options, ["scale", "center", "covariance", ...MULTIVARIATE_OPTIONS], "pca");
  checkBoolean(options.scale ?? false, "scale");
  const found = (checkBoolean(options.covariance ?? false, "covariance") ? ofCovariance : ofData)(x, options);
  const { variances, rotation, scores, center, scale, n, omitted, names = numbered("X", scale.length) } = found;
  const total = sumBy(variances, Number);
  const components = numbered("PC", variances.length);
  const result = Object.assign(new Pca<NdArray | null>(), {
    variances,
    proportions: variances.map((variance) => variance / total),
    rotation: withNames(wrapReal(rowMajorCopy(rotation).data, [rotation.rows, rotation.cols]), [names, components]),
    scores: scores && withNames(scores, [undefined, components]),
    names,
    center,
    scale,
    n,
    omitted,
  });
  return handingOutCopies(result);
}
