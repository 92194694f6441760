import { labellingOf } from "@ogive/aops/internal";
import { type Block, columnMajor } from "@ogive/linalg/internal";
import { checkInteger, quoted } from "@ogive/numeric/internal";
import { takeRowNames } from "../distance/labels.ts";
import { countRows } from "../input/complete-rows.ts";
import { isStrided } from "../input/kinds.ts";
import { knownSize } from "../input/sample.ts";
import type { StatisticOptions } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { associationMatrix, diagonal, toCorrelations } from "../multivariate/association-matrix.ts";
import { completeCases } from "../multivariate/complete-cases.ts";
import { readCovariance } from "../multivariate/covariance-input.ts";
import type { SourceRows } from "../multivariate/pair-matrix.ts";
import { numbered } from "../print/numbered.ts";
import { sampleMean } from "../univariate/sample-moments.ts";
import { sampleSd } from "../univariate/spread.ts";
import { concatenated } from "../univariate/tie-runs.ts";

export interface FactorInput extends SourceRows {
  readonly correlations: Float64Array;
  readonly names: string[];
  /** How many observations the rows stand for. */
  readonly sampleSize: number | null;
  /** Every row of the data, with NaN for missing. */
  readonly standardized?: Block;
}

function checkEnough(sampleSize: number, variables: number, advice = ""): void {
  if (sampleSize > variables) return;
  throw new RangeError(
    `factorAnalysis needs more complete rows than its ${variables} variables, but has ${sampleSize}.${advice}`,
  );
}

export function ofCovariance(x: unknown, given: number | undefined): FactorInput {
  const { numbers, labels } = takeRowNames(x);
  const matrix = readCovariance(numbers);
  const variances = diagonal(matrix);
  const names =
    labels ?? (isStrided(x) ? labellingOf(x).names[0]?.slice() : undefined) ?? numbered("X", variances.length);
  if (variances.includes(0)) throw new RangeError(`${quoted(names[variances.indexOf(0)]!)} is constant.`);
  const own: Partial<SourceRows> = isStrided(x) && given === undefined ? (x as Partial<SourceRows>) : {};
  const n = given === undefined ? (own.n ?? null) : checkInteger(given, "n", { min: 1 });
  if (n !== null) checkEnough(n, names.length);
  return { correlations: toCorrelations(matrix), names, sampleSize: n, n, omitted: own.omitted ?? 0 };
}

export function ofData(x: unknown, options: StatisticOptions): FactorInput {
  const variables = readVariables(x, options);
  const weights = readWeights(x, options, variables.length);
  const cases = completeCases(variables, weights, options);
  const { columns } = cases;
  const bad = columns.findIndex((values) => !values.every(Number.isFinite));
  if (bad >= 0) throw new RangeError(`${variables.label(bad)} has a missing or infinite value.`);
  const sampleSize = knownSize(cases);
  const isSquare = variables.length === columns.length;
  checkEnough(sampleSize, columns.length, isSquare ? " For a correlation matrix, pass covariance: true." : "");
  const standardized = columns.map((values, j) => {
    const [mean, sd] = [sampleMean({ ...cases, values }), sampleSd({ ...cases, values })];
    if (sd === 0) throw new RangeError(`${variables.label(j)} is constant.`);
    return variables.columns[j]!.map((value) => (value - mean) / sd);
  });
  return {
    correlations: associationMatrix(cases, { method: "pearson" }),
    names: variables.names ?? numbered("X", columns.length),
    sampleSize,
    standardized: columnMajor(variables.length, columns.length, concatenated(standardized)),
    ...countRows(variables.columns, weights, options),
  };
}
