import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { type ColumnName, frameOf, tableOf } from "@ogive/data-frame/internal";
import { termHypotheses, withSumContrasts } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, type Numbers, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { rootTest, type RootTest, withRowCounts } from "@ogive/stats/internal";
import { estimateResponses, type ResponsesEstimation } from "./responses.ts";

/** Options of {@link manova}. */
export interface ManovaOptions<N extends string = string> extends WarningOptions {
  /** Pillai's trace (the default), Wilks's lambda, the Hotelling-Lawley trace or Roy's largest root. */
  test?: RootTest;
  /** 1 (the default) tests terms in turn, 2 each after all that do not contain it, and 3 each after all the others. */
  type?: 1 | 2 | 3;
  /** Whether to test that the intercepts are 0, with type 1 or 3. By default only if the formula has no terms. */
  intercept?: boolean;
  /** Precision weights: a column's name, or one number for each row. */
  weights?: N | Numbers;
}

/** A term's test: the multivariate statistic as `value`, and its F as `statistic`. The last row is for the residuals. */
export type ManovaRow = { term: string; df: number } & Record<
  "value" | "statistic" | "numeratorDf" | "denominatorDf" | "pValue",
  number | null
>;

const TEST_NAMES: Record<RootTest, string> = {
  pillai: "Pillai's trace",
  wilks: "Wilks's lambda",
  hotelling: "the Hotelling-Lawley trace",
  roy: "Roy's largest root",
};

/**
 * Multivariate analysis of variance: whether each term moves several responses, which are written `cbind(a, b)`. As in
 * R, the terms are tested in turn by Pillai's trace. Rows with a missing value are left out.
 *
 * @example
 * const table = manova("cbind(Sepal.Length, Sepal.Width) ~ Species", await datasets.load("iris"));
 * table.row(0).value; // => 0.9453
 */
export function manova<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: ManovaOptions<ColumnName<K, S>> = {},
): DataFrame<ManovaRow> & RowCounts {
  checkOptions(options, ["test", "type", "intercept", "weights", "onWarning"], "manova");
  const test = checkChoice(options.test ?? "pillai", ["pillai", "wilks", "hotelling", "roy"], "test");
  const type = checkChoice(options.type ?? 1, [1, 2, 3], "type");
  const first = estimateResponses({
    formula,
    frame,
    options: { weights: options.weights, onWarning: options.onWarning },
  });
  const estimation = type === 3 ? (withSumContrasts(first) as ResponsesEstimation) : first;
  const { design, responses, parameters } = estimation;
  const errorDf = estimation.deviance.residualDf;
  const hypotheses: { term: string; base: readonly number[]; tested: readonly number[] }[] = termHypotheses(
    estimation,
    design,
    type,
  );
  if (checkBoolean(options.intercept ?? design.terms.length === 0, "intercept")) {
    if (!design.intercept) throw new RangeError("The formula has no intercept to test.");
    if (type === 2 && design.terms.length > 0) throw new RangeError("The intercept is tested only with type 1 or 3.");
    hypotheses.unshift({ term: "(Intercept)", base: type === 3 ? [...parameters.keys()].slice(1) : [], tested: [0] });
  }

  const tests = hypotheses.map(({ base, tested }) =>
    tested.length > 0
      ? rootTest(test, estimation.roots(base, tested), { responses, df: tested.length, errorDf })
      : undefined,
  );
  const figure = (name: keyof ReturnType<typeof rootTest>) =>
    Float64Array.from([...tests, undefined], (row) => row?.[name] ?? NaN);
  const table = dataFrame(
    {
      term: [...hypotheses.map(({ term }) => term), "Residuals"],
      df: [...hypotheses.map(({ tested }) => tested.length), errorDf],
      value: figure("value"),
      statistic: figure("statistic"),
      numeratorDf: figure("numeratorDf"),
      denominatorDf: figure("denominatorDf"),
      pValue: figure("pValue"),
    },
    { types: { df: "integer" } },
  );
  const isBound = test === "roy" && responses > 1 && hypotheses.some(({ tested }) => tested.length > 1);
  const method = `${TEST_NAMES[test]}${isBound ? ", whose p-values are lower bounds" : ""}`;
  const title = `Type ${type} MANOVA of ${design.response.label} by ${method}`;
  return withRowCounts(frameOf<ManovaRow>({ ...tableOf(table), title }), estimation);
}
