import type { RowCounts, TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import { chiSquareTail, fTail } from "./reference.ts";

export type FTestResult = TestResult<[numerator: number, denominator: number], null, null>;

/** What is tested, and on which rows. */
export interface TestSubject extends RowCounts {
  readonly method: string;
  readonly data: string;
}

export function fTest(subject: TestSubject, statistic: number, df: [number, number]): FTestResult {
  return testResult({ ...subject, symbol: "F", statistic, df, pValue: fTail(statistic, ...df) });
}

export function chiSquareTest(subject: TestSubject, statistic: number, df: number): TestResult<number, null, null> {
  return testResult({ ...subject, symbol: "χ²", statistic, df, pValue: chiSquareTail(statistic, df) });
}
