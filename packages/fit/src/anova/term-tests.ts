import type { DataFrame } from "@ogive/data-frame";
import type { Design } from "@ogive/formula/internal";
import { quoted, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import type { Deviance, Estimation, TermHypothesis } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { chiSquareTail, fTail } from "../inference/reference.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { robustOf, withDfFor, withErrors } from "../inference/uncertainty.ts";
import { conditionalContrasts, jointTest, testOfTerm } from "../inference/wald.ts";
import { termHypotheses, withSumContrasts } from "./term-hypotheses.ts";
import { varianceTable } from "./sequential.ts";

type TermTestRow = {
  term: string;
  df: number;
  sumSq?: number | null;
  meanSq?: number | null;
  deviance?: number | null;
  /** Where it differs from term to term. */
  residualDf?: number | null;
  statistic: number | null;
  pValue: number | null;
};

/**
 * A row for each term, and after F tests one for the residuals. A linear model's table has sums of squares and a glm's
 * has deviances, but Wald tests have neither.
 */
export type TermTestTable = DataFrame<TermTestRow> & RowCounts;

export const TERM_TESTS = ["F", "likelihoodRatio", "wald"] as const;
export type TermTest = (typeof TERM_TESTS)[number];

/** Tests each term after all the others (type 3), all that do not contain it (type 2), or those before it (type 1). */
export function termTestTable(
  estimation: Estimation,
  type: 1 | 2 | 3,
  test: TermTest | undefined,
  options: WarningOptions,
): TermTestTable {
  const coded = type === 3 ? withSumContrasts(estimation) : estimation;
  return withRowCounts(testTerms(coded, type, test ?? usualTest(estimation), options), estimation);
}

function testTerms(
  estimation: Estimation,
  type: 1 | 2 | 3,
  test: TermTest,
  options: WarningOptions,
): DataFrame<TermTestRow> {
  const design = needPart(estimation, "design", "anova");
  const hypotheses = termHypotheses(estimation, design, type);
  if (test === "wald") return waldTable(withDfFor(estimation, "hypotheses"), design, hypotheses, type, options);
  const robust = robustOf(estimation);
  if (robust) throw new TypeError(`test must be "wald", since the standard errors are ${robust}.`);
  if (test === "F" && typeof partOf(estimation, "uncertainty")?.df === "function")
    return testTerms(estimation, type, "wald", options);
  const deviance = needPart(estimation, "deviance", `anova with test ${quoted(test)}`);
  const terms = hypotheses.map(({ term }) => term);
  const df = hypotheses.map(({ tested }) => tested.length);
  const falls = fallsOf(deviance, hypotheses);
  const subject = `${design.formula} (type ${type})`;
  if (test === "F" && deviance.kind === "squares") return varianceTable(deviance, { terms, df, falls }, subject);

  const { dispersion, residualDf, isDispersionFixed, value } = deviance;
  if (test === "likelihoodRatio") {
    const statistic = falls.map((fall) => fall / dispersion);
    const pValue = statistic.map((chiSquare, i) => chiSquareTail(chiSquare, df[i]!));
    return resultFrame({ term: terms, df, deviance: falls, statistic, pValue }, `Likelihood ratio tests: ${subject}`);
  }
  if (isDispersionFixed)
    throw new TypeError(`An F test needs an estimated dispersion, which ${estimation.model} lacks.`);
  const statistic = Float64Array.of(...falls.map((fall, i) => fall / df[i]! / dispersion), NaN);
  const pValue = statistic.map((f, i) => fTail(f, df[i]!, residualDf));
  const rows = { term: [...terms, "Residuals"], df: [...df, residualDf], deviance: Float64Array.of(...falls, value) };
  return resultFrame({ ...rows, statistic, pValue }, `F tests: ${subject}`);
}

/** How much each term takes off the deviance; NaN for one that adds nothing to the others. */
export function fallsOf({ steps }: Deviance, hypotheses: readonly TermHypothesis[]): Float64Array {
  return Float64Array.from(hypotheses, ({ base, tested }) =>
    tested.length > 0 ? steps(base, [tested]).falls[0]! : NaN,
  );
}

function usualTest(estimation: Estimation): TermTest {
  const deviance = partOf(estimation, "deviance");
  if (!deviance || robustOf(estimation)) return "wald";
  return deviance.kind === "squares" ? "F" : "likelihoodRatio";
}

function waldTable(
  estimation: Estimation,
  { formula }: Design,
  hypotheses: readonly TermHypothesis[],
  type: 1 | 2 | 3,
  options: WarningOptions,
): DataFrame<TermTestRow> {
  const uncertainty = needPart(estimation, "uncertainty", "anova");
  const { df: freedom } = uncertainty;
  const smooths = estimation.smoothing?.tests(uncertainty) ?? [];
  const tests = [
    ...hypotheses.map((each) => testOfTerm(each.term, () => waldTestOf(estimation, each, type), options)),
    ...smooths.map((test) => ({ ...test, residualDf: NaN })),
  ];
  const last = typeof freedom === "number" && freedom < Infinity ? [freedom] : [];
  const figures = (name: "statistic" | "pValue" | "residualDf") =>
    Float64Array.from([...tests, ...last.map(() => undefined)], (test) => test?.[name] ?? NaN);
  return resultFrame(
    {
      term: [...[...hypotheses, ...smooths].map(({ term }) => term), ...last.map(() => "Residuals")],
      df: Float64Array.of(...hypotheses.map(({ tested }) => tested.length), ...smooths.map(({ df }) => df), ...last),
      residualDf: typeof freedom === "function" ? figures("residualDf") : undefined,
      statistic: figures("statistic"),
      pValue: figures("pValue"),
    },
    withErrors(`Wald ${freedom === Infinity ? "chi-square" : "F"} tests: ${formula} (type ${type})`, estimation),
  );
}

function waldTestOf(estimation: Estimation, hypothesis: TermHypothesis, type: 1 | 2 | 3) {
  const { term, base, tested, containing } = hypothesis;
  if (tested.length === 0) return undefined;
  const aliased = [...base, ...tested].map((j) => estimation.parameters[j]!).find(({ aliased }) => aliased);
  if (aliased) {
    const problem = `There is no Wald test of ${quoted(term)}, since ${quoted(aliased.name)} is aliased with it`;
    throw new RangeError(`${problem}. Take one of them out of the formula.`);
  }
  const own = estimation.termContrasts?.(hypothesis, type);
  return jointTest(estimation, own ?? conditionalContrasts(estimation, tested, containing));
}
