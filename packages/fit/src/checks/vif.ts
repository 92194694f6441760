import type { DataFrame } from "@ogive/data-frame";
import { factorCholesky } from "@ogive/linalg/internal";
import { allFinite, checkOptions, quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import { needPart } from "../contract/parts.ts";
import { submatrix } from "../covariance/sandwich.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { parametersByTerm } from "../inference/terms.ts";
import { withOwnErrors } from "../inference/uncertainty.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";

type VifRow = { term: string; vif: number; df: number };

/** A row for each term. `df` is the number of its coefficients. */
export type VifTable = DataFrame<VifRow> & RowCounts;

/**
 * The variance inflation factor of each term, generalised to terms with several coefficients (Fox and Monette 1992).
 * It measures collinearity, so it comes from the model's own covariance even if the fit has robust errors.
 *
 * @example
 * const rows = dataFrame({ y: [1, 3, 2, 5], a: [1, 2, 3, 4], b: [1, 3, 2, 4.5] });
 * vif(lm("y ~ a + b", rows)).col("vif"); // => [3.0747, 3.0747]
 */
export function vif(fit: ModelFit, options: WarningOptions = {}): VifTable {
  const estimation = estimationOf(fit, "vif");
  checkOptions(options, ["onWarning"], "vif");
  const { formula, intercept } = needPart(estimation, "design", "vif");
  const aliased = estimation.parameters.find((parameter) => parameter.aliased);
  if (aliased) {
    const problem = `${quoted(aliased.name)} is aliased, so its variance inflation is infinite`;
    throw new RangeError(`${problem}. Take its term out of the formula.`);
  }
  const { terms } = parametersByTerm(estimation);
  if (terms.length < 2) throw new RangeError("vif needs a model with at least two terms.");
  const { covariance } = needPart(withOwnErrors(estimation), "uncertainty", "vif");
  if (!allFinite(covariance)) {
    throw new RangeError("vif needs a standard error for every coefficient.");
  }
  if (
    !intercept &&
    !estimation.absorbed &&
    !estimation.hasBaseline &&
    !estimation.parameters.some(({ auxiliary }) => auxiliary)
  ) {
    warn(options, "no-intercept", "The model has no intercept, so its variance inflation factors may mean little.");
  }
  const logDet = (members: readonly number[]) => logDeterminant(covariance, estimation.parameters.length, members);
  const all = terms.flatMap(({ parameters }) => parameters);
  const whole = logDet(all);
  const table = resultFrame<VifRow>(
    {
      term: terms.map(({ term }) => term),
      vif: Float64Array.from(terms, ({ parameters }) =>
        Math.exp(logDet(parameters) + logDet(all.filter((j) => !parameters.includes(j))) - whole),
      ),
      df: terms.map(({ parameters }) => parameters.length),
    },
    `Variance inflation factors: ${formula}`,
  );
  return withRowCounts(table, estimation);
}

/** Of the given rows and columns of a positive definite matrix. */
function logDeterminant(matrix: Float64Array, size: number, members: readonly number[]): number {
  const { data } = factorCholesky(submatrix(matrix, size, members));
  return members.reduce((total, _, i) => total + 2 * Math.log(data[i * (members.length + 1)]!), 0);
}
