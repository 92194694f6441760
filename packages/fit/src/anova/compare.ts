import type { DataFrame } from "@ogive/data-frame";
import type { RowCounts, TestResult } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import type { Deviance, Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { rankOf } from "../inference/terms.ts";
import { chiSquareTest, fTest, waldResult } from "../inference/test-results.ts";
import { robustOf } from "../inference/uncertainty.ts";
import { jointTest, UntestableError } from "../inference/wald.ts";
import { checkNested, checkSameData, nameOf } from "./nesting.ts";
import { restrictionsTo } from "./restrictions.ts";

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

/** How badly a model fits, and with how many parameters. Both count from an origin that is the same for nested models. */
interface Misfit {
  readonly estimation: Estimation;
  readonly value: number;
  readonly size: number;
  readonly kind: string;
  readonly isRefitted?: boolean;
}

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
      formula: estimations.map((estimation) => nameOf(estimation)),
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
  const data = `${nameOf(smaller.estimation)}  against  ${nameOf(larger.estimation)}`;
  const [innerErrors, outerErrors] = [robustOf(smaller.estimation), robustOf(larger.estimation)];
  // A model's own errors are as good as none, even where they have a name.
  const own = partOf(smaller.estimation, "uncertainty")?.chosen?.own;
  const isOwn = own !== undefined && "robust" in own && own.robust === innerErrors;
  if (innerErrors && !isOwn && innerErrors !== outerErrors) throw new TypeError(SAME_ERRORS);
  if (outerErrors) {
    const auxiliaries = ({ estimation }: Misfit) => estimation.parameters.filter(({ auxiliary }) => auxiliary).length;
    if (larger.estimation.smoothing && auxiliaries(larger) !== auxiliaries(smaller)) {
      const problem = `Models with other smooths cannot be compared, since the standard errors are ${outerErrors}`;
      throw new UntestableError(`${problem}. For a test of each smooth, use anova of the larger alone.`);
    }
    const { contrasts, targets } = restrictionsTo(smaller.estimation, larger.estimation);
    const test = jointTest(larger.estimation, contrasts, targets);
    return waldResult(larger.estimation, { method: "Wald test of nested models", data }, test);
  }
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

function comparableDeviance(estimation: Estimation): Omit<Deviance, "steps"> | undefined {
  const deviance = estimation.smoothing?.deviance ?? partOf(estimation, "deviance");
  return deviance?.holds ? undefined : deviance;
}

function misfitsOf(estimations: readonly Estimation[]): Misfit[] {
  const byLikelihood = estimations.some(({ nesting }) => nesting);
  if (byLikelihood && estimations.some(robustOf) && estimations.some(({ nesting }) => !nesting)) {
    throw new TypeError('A test of random effects rests on the likelihood. Give each fit withVcov("classical").');
  }
  const misfits = estimations.map((estimation) => misfitOf(estimation, byLikelihood));
  return misfits.map((misfit) => ({ ...misfit, isRefitted: misfits.some(({ isRefitted }) => isRefitted) }));
}

function misfitOf(estimation: Estimation, byLikelihood: boolean): Misfit {
  const deviance = byLikelihood ? undefined : comparableDeviance(estimation);
  if (deviance) return { estimation, kind: deviance.kind, value: deviance.value, size: -deviance.residualDf };
  if (robustOf(estimation)) {
    return { estimation, kind: "wald", value: NaN, size: rankOf(estimation) };
  }
  const likelihood = needPart(estimation, "likelihood", "anova");
  if (likelihood.kind === "reml") return { ...misfitOf(likelihood.refitByMl(), byLikelihood), isRefitted: true };
  if (likelihood.kind === "penalised") {
    throw new TypeError(`anova does not work on ${estimation.model}, since its likelihood is penalised.`);
  }
  return { estimation, kind: likelihood.kind, value: -2 * likelihood.value, size: likelihood.parameterCount };
}
