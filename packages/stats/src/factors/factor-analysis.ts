import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { counted } from "@ogive/display/internal";
import { type Block, multiply, rowMajor, selfProduct, transposed } from "@ogive/linalg/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkInteger, checkNumber, checkOptions, warn } from "@ogive/numeric/internal";
import { chiSquareFields } from "../hypothesis/chi-square-tail.ts";
import { testResult } from "../hypothesis/test-result.ts";
import type { Axis, ColumnOf, Observations, StatisticOptions } from "../input/types.ts";
import { diagonal } from "../multivariate/association-matrix.ts";
import { MULTIVARIATE_OPTIONS } from "../multivariate/covariance-input.ts";
import { mapEntries } from "../multivariate/map-entries.ts";
import { whitening } from "../multivariate/precision.ts";
import { handingOutCopies } from "../print/copies.ts";
import { numbered } from "../print/numbered.ts";
import { loadingsAt } from "./discrepancy.ts";
import { FactorAnalysis, heywoodNote } from "./factor-model.ts";
import { ofCovariance, ofData } from "./input.ts";
import { type FactorRotation, type Factors, inverted, rotated, sumsOfSquares } from "./rotations.ts";
import { fitUniquenesses, isOnRidge } from "./uniquenesses.ts";

/** The options of {@link factorAnalysis}. */
export interface FactorOptions<N extends string = string> extends StatisticOptions<Axis, N>, WarningOptions {
  /** The number of factors. */
  factors: number;
  /** `"varimax"` by default. */
  rotate?: FactorRotation;
  /** Thomson's `"regression"` scores (the default), or Bartlett's unbiased ones. */
  scores?: "regression" | "bartlett";
  /** Whether the input is a covariance or correlation matrix, and not the data. There are then no scores. */
  covariance?: boolean;
  /** The number of rows behind such a matrix, which the test needs. By default that of a matrix from `cor` or `cov`. */
  n?: number;
  /** The least that a uniqueness may be; 0.005 by default. */
  lower?: number;
  /** How many searches to make, keeping the best; 10 by default. */
  starts?: number;
}

function degreesOfFreedom(size: number, factors: number): number {
  return ((size - factors) ** 2 - size - factors) / 2;
}

function checkFactors(factors: number, size: number): void {
  if (size < 3) throw new RangeError(`factorAnalysis needs at least 3 variables, but has ${size}.`);
  let most = 1;
  while (degreesOfFreedom(size, most + 1) >= 0) most++;
  if (factors > most)
    throw new RangeError(`${factors} factors are too many for ${size} variables, which allow ${most}.`);
}

/** What standardised variables are multiplied by to give the scores. */
function scoreWeights(
  kind: string,
  { loadings, correlations }: Factors,
  uniquenesses: number[],
  precision: Block,
): Block {
  if (kind === "regression") return multiply(precision, multiply(loadings, correlations));
  const weighted = mapEntries(loadings, (value, i) => value / uniquenesses[i]!);
  return multiply(weighted, inverted(multiply(transposed(loadings), weighted)));
}

/**
 * Exploratory factor analysis of the complete rows by maximum likelihood, as R's `factanal`, with a varimax rotation by
 * default. It warns of a Heywood case, in which the factors take nearly all of a variable's variance.
 *
 * @example
 * const fit = factorAnalysis(await datasets.load("attitude"), { factors: 2 });
 * fit.uniquenesses[0]; // => 0.210
 * fit.test?.pValue; // => 0.706
 */
export function factorAnalysis<X extends Observations, K extends string = string>(
  covariance: X,
  options: FactorOptions<ColumnOf<K, X>> & { covariance: true },
): FactorAnalysis<null>;
export function factorAnalysis<X extends Observations, K extends string = string>(
  x: X,
  options: FactorOptions<ColumnOf<K, X>>,
): FactorAnalysis;
export function factorAnalysis(x: Observations, options: FactorOptions): FactorAnalysis<NdArray | null> {
  const common = ["factors", "rotate", "covariance", "lower", "starts", "onWarning"];
  checkOptions(options ?? {}, [...common, "n", "scores", ...MULTIVARIATE_OPTIONS], "factorAnalysis");
  if (options?.factors === undefined)
    throw new TypeError("factorAnalysis needs the option factors, as in { factors: 2 }.");
  const factors = checkInteger(options.factors, "factors", { min: 1 });
  const rotate = checkChoice(options.rotate ?? "varimax", ["varimax", "quartimax", "promax", "none"], "rotate");
  const kind = checkChoice(options.scores ?? "regression", ["regression", "bartlett"], "scores");
  const lower = checkNumber(options.lower ?? 0.005, "lower", { min: 1e-6, below: 1 });
  const starts = checkInteger(options.starts ?? 10, "starts", { min: 1 });
  const isMatrix = checkBoolean(options.covariance ?? false, "covariance");
  if (isMatrix) checkOptions(options, [...common, "n"], "factorAnalysis, given a covariance matrix,");
  else if (options.n !== undefined) throw new TypeError("n is only for a covariance matrix, with covariance: true.");

  const { correlations, names, standardized, sampleSize, n, omitted } = isMatrix
    ? ofCovariance(x, options.n)
    : ofData(x, options);
  const size = names.length;
  checkFactors(factors, size);
  const precision = selfProduct(rowMajor(size, size, whitening(correlations)));
  const unexplained = diagonal(precision.data).map((inflation) => 1 / inflation);
  const best = fitUniquenesses({ correlations, unexplained, factors, lower, starts });
  if (!(best.eigenvalues[factors - 1]! > 1 + 1e-8))
    throw new RangeError(`The correlations are too weak to hold ${counted(factors, "factor")}: one has no variance.`);
  const uniquenesses = Array.from(best.logs, (log) => (log < Math.log(lower) + 1e-6 ? lower : Math.exp(log)));
  const heywood = names.filter((_, i) => uniquenesses[i] === lower);
  if (heywood.length > 0) warn(options, "heywood", heywoodNote(heywood));
  if (
    isOnRidge(
      best,
      [...uniquenesses.keys()].filter((i) => uniquenesses[i]! > lower),
    )
  ) {
    const cause = "other loadings fit just as well, as they do when a factor has fewer than three variables";
    warn(options, "unidentified", `The factors are not determined: ${cause}. Try fewer factors.`);
  }

  const found = rotated(loadingsAt(best, factors), rotate);
  const factorNames = numbered("Factor", factors);
  const named = ({ data, rows }: Block, rowNames?: string[]) =>
    withNames(wrapReal(data, [rows, factors]), [rowNames, factorNames]);
  const df = degreesOfFreedom(size, factors);
  // Bartlett's (1951) correction.
  const multiplier = (sampleSize ?? NaN) - 1 - (2 * size + 5) / 6 - (2 * factors) / 3;
  const method = `Likelihood ratio test that ${counted(factors, "factor")} ${factors === 1 ? "is" : "are"} enough`;
  const variances = sumsOfSquares(found.loadings);
  const fields = {
    loadings: named(found.loadings, names),
    uniquenesses,
    scores: standardized ? named(multiply(standardized, scoreWeights(kind, found, uniquenesses, precision))) : null,
    test:
      df > 0 && n !== null ? testResult({ method, ...chiSquareFields(multiplier * best.value, df), n, omitted }) : null,
    factorCorrelations: named(found.correlations, factorNames),
    variances,
    proportions: variances.map((variance) => variance / size),
    rotate,
    heywood,
    names,
    n,
    omitted,
  };
  return handingOutCopies(Object.assign(new FactorAnalysis<NdArray | null>(), fields));
}
