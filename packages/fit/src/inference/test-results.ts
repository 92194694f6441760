import type { RowCounts, TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { formulaOf } from "../contract/parts.ts";
import { chiSquareTail, fTail } from "./reference.ts";
import { withErrors } from "./uncertainty.ts";
import type { JointTest } from "./wald.ts";

export type FTestResult = TestResult<[numerator: number, denominator: number], null, null>;

/** What is tested, and on which rows. */
export interface TestSubject extends RowCounts {
  readonly method: string;
  readonly data: string | undefined;
  /** The alternative, in words. */
  readonly hypothesis?: string;
}

export function subjectOf(estimation: Estimation, method: string): TestSubject {
  return { method, data: formulaOf(estimation), n: estimation.n, omitted: estimation.omitted };
}

/** A Wald test, which names any robust standard errors that it used. */
export function waldResult(
  estimation: Estimation,
  { method, data }: Pick<TestSubject, "method" | "data">,
  { statistic, df, residualDf }: JointTest,
): TestResult<number | [number, number], null, null> {
  const subject = { ...subjectOf(estimation, withErrors(method, estimation)), data };
  return residualDf === Infinity ? chiSquareTest(subject, statistic, df) : fTest(subject, statistic, [df, residualDf]);
}

export function fTest(subject: TestSubject, statistic: number, df: [number, number]): FTestResult {
  return testResult({ ...subject, symbol: "F", statistic, df, pValue: fTail(statistic, ...df) });
}

export function chiSquareTest(subject: TestSubject, statistic: number, df: number): TestResult<number, null, null> {
  return testResult({ ...subject, symbol: "χ²", statistic, df, pValue: chiSquareTail(statistic, df) });
}
