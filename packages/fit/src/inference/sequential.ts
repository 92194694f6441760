import type { DataFrame } from "@ogive/data-frame";
import type { Deviance, DevianceSteps, Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { chiSquareTail, fTail } from "./reference.ts";
import { resultFrame } from "./result-frame.ts";
import { parametersByTerm } from "./terms.ts";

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

interface Sequence extends DevianceSteps {
  readonly formula: string;
  readonly terms: readonly string[];
  readonly df: readonly number[];
}

/** Tests each term after those before it. */
export function sequentialTable(estimation: Estimation): AnovaTable | DevianceTable {
  const deviance = needPart(estimation, "deviance", "anova");
  const { formula } = needPart(estimation, "design", "anova");
  const { base, terms } = parametersByTerm(estimation);
  const groups = terms.map(({ parameters }) => parameters);
  const sequence = {
    ...deviance.steps(base, groups),
    formula,
    terms: terms.map(({ term }) => term),
    df: groups.map(({ length }) => length),
  };
  return deviance.kind === "squares" ? varianceTable(deviance, sequence) : devianceTable(deviance, sequence);
}

function varianceTable({ value, residualDf, dispersion }: Deviance, sequence: Sequence): AnovaTable {
  const { formula, terms, falls } = sequence;
  const df = [...sequence.df, residualDf];
  const sumSq = Float64Array.from([...falls, value]);
  const meanSq = sumSq.map((sum, i) => sum / df[i]!);
  const statistic = meanSq.map((mean, i) => (i < terms.length ? mean / dispersion : NaN));
  const pValue = statistic.map((f, i) => fTail(f, df[i]!, residualDf));
  const term = [...terms, "Residuals"];
  return resultFrame({ term, df, sumSq, meanSq, statistic, pValue }, `Analysis of variance: ${formula}`);
}

function devianceTable({ residualDf, dispersion, isDispersionFixed }: Deviance, sequence: Sequence): DevianceTable {
  const { formula, terms, falls, remaining } = sequence;
  const df = [null, ...sequence.df];
  const deviance = Float64Array.from([NaN, ...falls]);
  const statistic = isDispersionFixed ? deviance : deviance.map((fall, i) => fall / df[i]! / dispersion);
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
