import type { DataFrame } from "@ogive/data-frame";
import { checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import { compareFits } from "../anova/compare.ts";
import { termHypotheses } from "../anova/term-hypotheses.ts";
import { fallsOf } from "../anova/term-tests.ts";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { rankOf } from "../inference/terms.ts";
import { chiSquareTest, subjectOf } from "../inference/test-results.ts";
import { robustOf, withErrors } from "../inference/uncertainty.ts";
import { testOfTerm } from "../inference/wald.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { criterionOf, droppableTerms, neighbour } from "./neighbours.ts";

type DropRow = {
  term: string;
  df: number | null;
  aic: number | null;
  statistic: number | null;
  pValue: number | null;
};

/** A first row, `<none>`, for the fit itself, and a row for the model without each term. */
export type DropTable = DataFrame<DropRow> & RowCounts;

/**
 * Leaves out, one at a time, each term that no other term contains. Every model is fitted to the same rows, and gets
 * its `aic` and the test that `anova` gives for it against the whole model.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] }));
 * drop1(fit).col("statistic"); // => [null, 26.889]
 */
export function drop1(fit: ModelFit, options: WarningOptions = {}): DropTable {
  const estimation = estimationOf(fit, "drop1");
  checkOptions(options, ["onWarning"], "drop1");
  const rows = needPart(estimation, "source", "drop1").rows();
  const figuresOf = (model: Estimation, term: string) => {
    const likelihood = partOf(model, "likelihood");
    const df = rankOf(estimation) - rankOf(model);
    const test = df ? testOfTerm(term, () => compareFits(model, estimation), options) : undefined;
    return {
      df: df && estimation.smoothing ? ([test?.df].flat()[0] ?? null) : df,
      aic: likelihood ? criterionOf(likelihood, "aic") : NaN,
      test,
    };
  };
  const terms = droppableTerms(estimation, "drop1");
  const held = robustOf(estimation) ? undefined : partOf(estimation, "deviance")?.holds;
  const dropped = terms.map(({ text, label }) =>
    held ? heldFigures(estimation, label) : figuresOf(neighbour(estimation, `~ . - ${text}`, rows, "drop1"), label),
  );
  const all = [figuresOf(estimation, "<none>"), ...dropped];
  const test = dropped.find((each) => each.test)?.test;
  const kind = test && (Array.isArray(test.df) ? " (F tests)" : " (chi-square tests)");
  const holding = held ? `, with ${held} held at its estimate` : "";
  const refitted = partOf(estimation, "likelihood")?.kind === "reml" ? ", refitted by maximum likelihood" : "";
  const { formula } = needPart(estimation, "design", "drop1");
  const title = `Single term deletions: ${formula}${kind ?? ""}${holding}${refitted}`;
  const table = resultFrame<DropRow>(
    {
      term: ["<none>", ...terms.map(({ label }) => label)],
      df: [null, ...dropped.map(({ df }) => df)],
      aic: Float64Array.from(all, ({ aic }) => aic),
      statistic: Float64Array.from(all, ({ test }) => test?.statistic ?? NaN),
      pValue: Float64Array.from(all, ({ test }) => test?.pValue ?? NaN),
    },
    withErrors(title, estimation),
  );
  return withRowCounts(table, estimation);
}

/** As in R, a parameter that the deviance holds is not estimated again without the term. */
function heldFigures(estimation: Estimation, term: string) {
  const hypotheses = termHypotheses(estimation, needPart(estimation, "design", "drop1"), 2);
  const hypothesis = hypotheses.find((each) => each.term === term)!;
  const df = hypothesis.tested.length;
  const fall = fallsOf(needPart(estimation, "deviance", "drop1"), [hypothesis])[0] || 0;
  return {
    df,
    aic: criterionOf(needPart(estimation, "likelihood", "drop1"), "aic") + fall - 2 * df,
    test: df ? chiSquareTest(subjectOf(estimation, "Likelihood ratio test"), fall, df) : undefined,
  };
}
