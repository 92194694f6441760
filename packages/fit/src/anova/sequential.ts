import type { DataFrame } from "@ogive/data-frame";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import type { Deviance, DevianceSteps, Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { chiSquareTail, fTail } from "../inference/reference.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { parametersByTerm } from "../inference/terms.ts";
import { robustOf } from "../inference/uncertainty.ts";

type VarianceRow = {
  term: string;
  df: number;
  sumSq: number;
  meanSq: number | null;
  statistic: number | null;
  pValue: number | null;
};

/** A row for each term, and a last one for the residuals. */
export type AnovaTable = DataFrame<VarianceRow> & RowCounts;

type DevianceRow = {
  term: string;
  df: number | null;
  deviance: number | null;
  residualDf: number;
  residualDeviance: number;
  statistic: number | null;
  pValue: number | null;
};

/** A first row, `NULL`, for the model with no terms, and a row for each term. */
export type DevianceTable = DataFrame<DevianceRow> & RowCounts;

interface Sequence extends DevianceSteps {
  readonly terms: readonly string[];
  readonly df: readonly number[];
}

/** Tests each term after those before it. */
export function sequentialTable(estimation: Estimation): AnovaTable | DevianceTable {
  const deviance = needPart(estimation, "deviance", "anova");
  const design = needPart(estimation, "design", "anova");
  const robust = robustOf(estimation);
  if (robust) {
    const problem = `A sequential table has only classical tests, but the standard errors are ${robust}`;
    throw new TypeError(`${problem}. For Wald tests with them, use anova(fit, { type: 2 }).`);
  }
  const { base, terms: estimated } = parametersByTerm(estimation);
  // As in R, a wholly aliased term has a row of deviance, and none of variance.
  const terms =
    deviance.kind === "squares" ? estimated.map(({ term }) => term) : design.terms.map(({ label }) => label);
  const groups = terms.map((label) => estimated.find(({ term }) => term === label)?.parameters ?? []);
  const sequence = { ...deviance.steps(base, groups), terms, df: groups.map(({ length }) => length) };
  return deviance.kind === "squares"
    ? withRowCounts(varianceTable(deviance, sequence, design.formula), estimation)
    : withRowCounts(devianceTable(deviance, sequence, design.formula), estimation);
}

export function varianceTable(
  { value, residualDf, dispersion }: Deviance,
  sequence: Omit<Sequence, "remaining">,
  subject: string,
): DataFrame<VarianceRow> {
  const { terms, falls } = sequence;
  const df = [...sequence.df, residualDf];
  const sumSq = Float64Array.from([...falls, value]);
  const meanSq = sumSq.map((sum, i) => sum / df[i]!);
  const statistic = meanSq.map((mean, i) => (i < terms.length ? mean / dispersion : NaN));
  const pValue = statistic.map((f, i) => fTail(f, df[i]!, residualDf));
  const term = [...terms, "Residuals"];
  return resultFrame({ term, df, sumSq, meanSq, statistic, pValue }, `Analysis of variance: ${subject}`);
}

function devianceTable(
  { residualDf, dispersion, isDispersionFixed }: Deviance,
  sequence: Sequence,
  formula: string,
): DataFrame<DevianceRow> {
  const { terms, falls, remaining } = sequence;
  const df = [null, ...sequence.df];
  const deviance = Float64Array.from([NaN, ...falls]);
  const statistic = deviance.map((fall, i) => (!df[i] ? NaN : isDispersionFixed ? fall : fall / df[i] / dispersion));
  const tail = isDispersionFixed ? chiSquareTail : fTail;
  return resultFrame(
    {
      term: ["NULL", ...terms],
      df,
      deviance,
      residualDf: df.map((_, i) => sequence.df.slice(i).reduce((total, later) => total + later, residualDf)),
      residualDeviance: remaining,
      statistic,
      pValue: statistic.map((value, i) => tail(value, df[i]!, residualDf)),
    },
    `Analysis of deviance: ${formula}`,
  );
}
