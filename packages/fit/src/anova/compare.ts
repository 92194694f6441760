import type { DataFrame } from "@ogive/data-frame";
import type { RowCounts, TestResult } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { formulaOf, partOf } from "../contract/parts.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { rankOf } from "../inference/terms.ts";
import { chiSquareTest, fTest, waldResult } from "../inference/test-results.ts";
import { robustOf } from "../inference/uncertainty.ts";
import { jointTest } from "../inference/wald.ts";
import { comparableDeviance, type Misfit, misfitsOf } from "./misfit.ts";
import { checkNested } from "./nesting.ts";
import { restrictionsTo } from "./restrictions.ts";
import { checkSameData } from "./same-data.ts";

export type Comparison = TestResult<number | [number, number], null, null>;

type ComparisonRow = {
  formula: string;
  residualDf?: number;
  rss?: number;
  residualDeviance?: number;
  logLik?: number;
  df: number | null;
  sumSq?: number | null;
  deviance?: number | null;
  statistic: number | null;
  pValue: number | null;
};

/**
 * A row for each fit, with its test against the one before. A linear model has `rss` and `sumSq`, a glm
 * `residualDeviance` and `deviance`, and a model with neither has `logLik`.
 */
export type ComparisonTable = DataFrame<ComparisonRow> & RowCounts;

/** Tests the smaller of two nested models against the larger, in whichever order they come. */
export function compareFits(first: Estimation, second: Estimation): Comparison {
  checkSameData(first, second);
  const [one, other] = misfitsOf([first, second]);
  return compareMisfits(one!, other!);
}

/** Tests each model against the one before it. As in R, an estimated dispersion is that of the largest of all. */
export function comparisonTable(estimations: readonly Estimation[]): ComparisonTable {
  for (const other of estimations.slice(1)) checkSameData(estimations[0]!, other);
  const misfits = misfitsOf(estimations);
  const largest = misfits.reduce((most, misfit) => (misfit.size > most.size ? misfit : most));
  const tests = misfits.slice(1).map((misfit, i) => compareMisfits(misfits[i]!, misfit, largest.estimation));
  if (new Set(tests.map(({ method }) => method)).size > 1) throw new TypeError(SAME_ERRORS);
  const values = Float64Array.from(misfits, ({ value }) => value);
  const falls = values.map((value, i) => Math.abs(value - values[i - 1]!));
  const [total, fall] = largest.kind === "squares" ? ["rss", "sumSq"] : ["residualDeviance", "deviance"];
  const hasDeviance = !Number.isNaN(largest.estimation.n) && comparableDeviance(largest.estimation) !== undefined;
  const misfitColumns = hasDeviance
    ? { residualDf: Float64Array.from(misfits, ({ size }) => -size), [total]: values }
    : { logLik: robustOf(largest.estimation) ? undefined : values.map((value) => -value / 2) };
  const table = resultFrame<ComparisonRow>(
    {
      formula: estimations.map((estimation) => formulaOf(estimation)!),
      ...misfitColumns,
      df: [null, ...tests.map(({ df }) => [df].flat()[0]!)],
      [fall]: hasDeviance ? falls : undefined,
      statistic: Float64Array.of(NaN, ...tests.map(({ statistic }) => statistic)),
      pValue: Float64Array.of(NaN, ...tests.map(({ pValue }) => pValue)),
    },
    tests[0]!.method,
  );
  return withRowCounts(table, largest.estimation);
}

/** On next to no effective degrees of freedom any fall in deviance would be significant, so with fewer a test has 1. */
const FEWEST_DF = 0.5;
const SAME_ERRORS = "The models have different kinds of standard errors. Give them the same with withVcov.";

function compareMisfits(first: Misfit, second: Misfit, largest?: Estimation): Comparison {
  // A model with smooths may contain another, and yet have fewer effective degrees of freedom.
  const extent = ({ estimation, size }: Misfit) => (estimation.smoothing ? rankOf(estimation) : size);
  const [smaller, larger] = extent(first) < extent(second) ? [first, second] : [second, first];
  if (smaller.kind !== larger.kind) throw new TypeError("anova cannot compare likelihoods of unlike kinds.");
  const gain = larger.size - smaller.size;
  const df = gain < FEWEST_DF ? 1 : gain;
  if (extent(first) === extent(second)) {
    const problem = "The models have the same number of coefficients, so neither is nested in the other.";
    throw new RangeError(`${problem} Compare their aic.`);
  }
  checkNested(smaller.estimation, larger.estimation);
  const data = `${formulaOf(smaller.estimation)}  against  ${formulaOf(larger.estimation)}`;
  checkSameErrors(smaller.estimation, larger.estimation);
  if (robustOf(larger.estimation)) return waldComparison(smaller.estimation, larger.estimation, data);
  if (larger.estimation.freeForm && larger.value - smaller.value > 1e-8 * Math.abs(larger.value)) {
    const problem = "The model with more parameters fits worse, so the other is not a special case of it";
    throw new RangeError(
      `${problem}, or its search found only a local optimum. Compare their aic, or try another start.`,
    );
  }
  const fall = Math.max(0, smaller.value - larger.value);
  const { n, omitted } = larger.estimation;
  const deviance = comparableDeviance(largest ?? larger.estimation);
  if (deviance && !deviance.isDispersionFixed) {
    const method = "F test of nested models";
    return fTest({ method, data, n, omitted }, fall / df / deviance.dispersion, [df, deviance.residualDf]);
  }
  const refitted = smaller.isRefitted || larger.isRefitted ? ", refitted by maximum likelihood" : "";
  return chiSquareTest({ method: `Likelihood ratio test of nested models${refitted}`, data, n, omitted }, fall, df);
}

function checkSameErrors(smaller: Estimation, larger: Estimation): void {
  const errors = robustOf(smaller);
  // A model's own errors are as good as none, even where they have a name.
  const own = partOf(smaller, "uncertainty")?.chosen?.own;
  const isOwn = own !== undefined && "robust" in own && own.robust === errors;
  if (errors && !isOwn && errors !== robustOf(larger)) throw new TypeError(SAME_ERRORS);
}

function waldComparison(smaller: Estimation, larger: Estimation, data: string): Comparison {
  const { contrasts, targets } = restrictionsTo(smaller, larger);
  return waldResult(larger, { method: "Wald test of nested models", data }, jointTest(larger, contrasts, targets));
}
