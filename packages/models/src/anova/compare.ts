import { escapeTerminal } from "@ogive/data-frame/internal";
import type { Design } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import { GlmFit } from "../glm/glm-fit.ts";
import type { GlmProblem } from "../glm/working-model.ts";
import { dropAliased } from "../least-squares/factor.ts";
import { LinearFit } from "../lm/linear-fit.ts";
import type { LinearModel } from "../lm/linear-model.ts";
import { chiSquareTail, fTest } from "../regression/f-test.ts";

type Fit = LinearModel | GlmFit;
type Rows = Pick<GlmProblem, "columns" | "y" | "weights" | "offset">;

const NESTING_TOLERANCE = 1e-7;
const ROUNDING = 1e-12;
const SAME_DATA = "The models must have the same response and weights, on the same rows.";

/** Tests the smaller of two nested models against the larger, in whichever order they come. */
export function compareFits(first: Fit, second: Fit): TestResult<number | [number, number], null, null> {
  const [smaller, larger] = first.residualDf >= second.residualDf ? [first, second] : [second, first];
  checkComparable(smaller, larger);
  checkNested(smaller, larger);
  const df = smaller.residualDf - larger.residualDf;
  const drop = Math.max(0, devianceOf(smaller) - devianceOf(larger));
  const data = `${smaller.formula}  against  ${larger.formula}`;
  if (larger instanceof GlmFit && larger.problem.family.isDispersionFixed) {
    const method = "Likelihood ratio test of nested models";
    return testResult({
      method,
      symbol: "χ²",
      statistic: drop,
      df,
      n: larger.n,
      omitted: larger.omitted,
      pValue: chiSquareTail(drop, df),
      data: escapeTerminal(data),
    });
  }
  return fTest(
    "F test of nested models",
    drop / df / larger.regression.dispersion,
    [df, larger.residualDf],
    data,
    larger,
  );
}

function checkComparable(a: Fit, b: Fit): void {
  const kindOf = (fit: Fit) => (fit instanceof GlmFit ? `a ${fit.family} glm with the ${fit.link} link` : "an lm");
  if (kindOf(a) !== kindOf(b)) throw new TypeError(`anova cannot compare ${kindOf(a)} with ${kindOf(b)}.`);
  if (a.n !== b.n) {
    const advice = "Drop the rows with missing values first, so that both use the same ones.";
    throw new RangeError(`The models were fitted to ${a.n} and ${b.n} rows. ${advice}`);
  }
  const [left, right] = [rowsOf(a), rowsOf(b)];
  const isSame =
    left && right
      ? left.y.length === right.y.length &&
        left.y.every((y, i) => y === right.y[i] && (left.weights?.[i] ?? 1) === (right.weights?.[i] ?? 1))
      : a.regression.design.response.label === b.regression.design.response.label;
  if (!isSame) throw new RangeError(SAME_DATA);
  if (a.residualDf === b.residualDf) {
    throw new RangeError(
      "The models have the same number of coefficients, so neither is nested in the other. Compare their aic.",
    );
  }
}

function checkNested(smaller: Fit, larger: Fit): void {
  const [inner, outer] = [rowsOf(smaller), rowsOf(larger)];
  if (inner && outer) {
    if (isNested(inner, outer, larger.n)) return;
    const problem = `${quoted(smaller.formula)} is not a special case of ${quoted(larger.formula)}`;
    throw new RangeError(`anova needs nested models, but ${problem}. Compare their aic.`);
  }
  if (!hasTermsOf(larger.regression.design, smaller.regression.design)) {
    const problem = "A remote fit has no rows to show that the models are nested";
    throw new RangeError(`${problem}, so the larger formula needs every term of the smaller, and the same offsets.`);
  }
  const [a, b] = [smaller, larger].map(({ regression: { factor } }) =>
    Math.hypot(...factor.effects, factor.residualNorm),
  );
  if (Math.abs(a! - b!) > NESTING_TOLERANCE * b!) throw new RangeError(SAME_DATA);
}

function hasTermsOf(outer: Design, inner: Design): boolean {
  const termsOf = ({ columns }: Design) => columns.map(({ term }) => term?.split(":").sort().join(":"));
  const offsetsOf = ({ offsets }: Design) => String(offsets.map(({ label }) => label).sort());
  const terms = new Set(termsOf(outer));
  return termsOf(inner).every((term) => terms.has(term)) && offsetsOf(inner) === offsetsOf(outer);
}

function rowsOf(fit: Fit): Rows | undefined {
  return fit instanceof GlmFit ? fit.problem : fit instanceof LinearFit ? fit.data : undefined;
}

function devianceOf(fit: Fit): number {
  return fit instanceof GlmFit ? fit.deviance : fit.regression.factor.residualNorm ** 2;
}

/** Whether the outer columns span the inner ones, and the difference of the offsets. */
function isNested(inner: Rows, outer: Rows, n: number): boolean {
  const shift = outer.y.map((_, i) => (inner.offset?.[i] ?? 0) - (outer.offset?.[i] ?? 0));
  const triangle = triangleOfColumns(
    [...outer.columns, ...inner.columns, shift, outer.y],
    outer.weights?.map(Math.sqrt),
  );
  const { kept, r } = dropAliased(triangle, n);
  const lengthOf = (k: number, from: number) =>
    Math.hypot(...kept.slice(from).map((_, row) => r.data[(from + row) * r.cols + k]!));
  // The first row holds the mean, which in a column of times is far greater than all that the column says.
  const allowance = (k: number) => NESTING_TOLERANCE * lengthOf(k, 1) + ROUNDING * lengthOf(k, 0);
  return kept.every((column, k) => column < outer.columns.length || Math.abs(r.data[k * r.cols + k]!) < allowance(k));
}
