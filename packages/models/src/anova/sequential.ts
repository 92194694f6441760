import type { DataFrame } from "@ogive/data-frame";
import { quoted } from "@ogive/numeric/internal";
import type { GlmFit } from "../glm/glm-fit.ts";
import { finished } from "../glm/outcomes.ts";
import { maximizeAfresh } from "../glm/scoring.ts";
import { sumOfSquares } from "../least-squares/vectors.ts";
import type { LinearModel } from "../lm/linear-model.ts";
import { chiSquareTail, fTail } from "../regression/f-test.ts";
import { termRanges } from "../regression/regression.ts";
import { resultFrame } from "../regression/result-frame.ts";

/** A row for each term, and a last one for the residuals. */
export type AnovaTable = DataFrame<{
  term: string;
  df: number;
  sumSq: number;
  meanSq: number | null;
  statistic: number | null;
  pValue: number | null;
}>;

/** A first row, `NULL`, for the model with no terms, and a row for each term. */
export type DevianceTable = DataFrame<{
  term: string;
  df: number | null;
  deviance: number | null;
  residualDf: number;
  residualDeviance: number;
  statistic: number | null;
  pValue: number | null;
}>;

export function varianceTable({ regression, residualDf, formula }: LinearModel): AnovaTable {
  const { factor, dispersion } = regression;
  const ranges = termRanges(regression);
  const df = [...ranges.map(({ start, end }) => end - start), residualDf];
  const explained = ranges.map(({ start, end }) => sumOfSquares(factor.effects.subarray(start, end)));
  const sumSq = Float64Array.from([...explained, factor.residualNorm ** 2]);
  const meanSq = sumSq.map((sum, i) => sum / df[i]!);
  const statistic = meanSq.map((mean, i) => (i < ranges.length ? mean / dispersion : NaN));
  const pValue = statistic.map((value, i) => fTail(value, df[i]!, residualDf));
  const term = [...ranges.map((range) => range.term), "Residuals"];
  return resultFrame({ term, df, sumSq, meanSq, statistic, pValue }, `Analysis of variance: ${formula}`);
}

export function devianceTable(fit: GlmFit): DevianceTable {
  const { regression, problem, dispersion } = fit;
  const ranges = termRanges(regression);
  const remaining = ranges.map(({ term, end }) => {
    if (end === problem.columns.length) return fit.deviance;
    const partial = maximizeAfresh({ ...problem, columns: problem.columns.slice(0, end) });
    return finished(partial, `The model up to ${quoted(term)}`).deviance;
  });
  const residualDeviance = Float64Array.from([fit.nullDeviance, ...remaining]);
  const df = [null, ...ranges.map(({ start, end }) => end - start)];
  const deviance = residualDeviance.map((value, i) => Math.max(0, (residualDeviance[i - 1] ?? NaN) - value));
  const { isDispersionFixed } = problem.family;
  const statistic = isDispersionFixed ? deviance : deviance.map((drop, i) => drop / df[i]! / dispersion);
  const tail = isDispersionFixed ? chiSquareTail : fTail;
  return resultFrame(
    {
      term: ["NULL", ...ranges.map(({ term }) => term)],
      df,
      deviance,
      residualDf: [fit.nullDf, ...ranges.map(({ end }) => fit.n - end)],
      residualDeviance,
      statistic,
      pValue: statistic.map((value, i) => tail(value, df[i]!, fit.residualDf)),
    },
    `Analysis of deviance: ${fit.formula}`,
  );
}
