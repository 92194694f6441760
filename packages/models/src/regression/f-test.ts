import { chiSquare, f } from "@ogive/distributions";
import type { RowCounts, TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import { escapeTerminal } from "@ogive/data-frame/internal";

export type FTestResult = TestResult<[numerator: number, denominator: number], null, null>;

export function fTest(
  method: string,
  statistic: number,
  df: [number, number],
  data: string,
  { n, omitted }: RowCounts,
): FTestResult {
  return testResult({
    method,
    symbol: "F",
    statistic,
    df,
    n,
    omitted,
    pValue: fTail(statistic, ...df),
    data: escapeTerminal(data),
  });
}

export function fTail(statistic: number, df1: number, df2: number): number {
  return df1 > 0 && df2 > 0 && !Number.isNaN(statistic) ? f({ df1, df2 }).sf(statistic) : NaN;
}

export function chiSquareTail(statistic: number, df: number): number {
  return df > 0 && !Number.isNaN(statistic) ? chiSquare({ df }).sf(statistic) : NaN;
}
