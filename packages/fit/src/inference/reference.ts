// The distributions that statistics are referred to. With no degrees of freedom, every answer is NaN.
import { chiSquare, f, normal, studentT } from "@ogive/distributions";

/** How many standard errors leave `tail` of the probability above them. */
export function criticalValue(tail: number, df: number): number {
  return df > 0 ? tOrNormal(df).isf(tail) : NaN;
}

/** The two-sided p-value of a t statistic, or with infinite `df` of a z statistic. */
export function bothTails(statistic: number, df: number): number {
  return df > 0 && !Number.isNaN(statistic) ? 2 * tOrNormal(df).sf(Math.abs(statistic)) : NaN;
}

function tOrNormal(df: number) {
  return df === Infinity ? normal() : studentT({ df });
}

export function fTail(statistic: number, df1: number, df2: number): number {
  return df1 > 0 && df2 > 0 && !Number.isNaN(statistic) ? f({ df1, df2 }).sf(statistic) : NaN;
}

export function chiSquareTail(statistic: number, df: number): number {
  return df > 0 && !Number.isNaN(statistic) ? chiSquare({ df }).sf(statistic) : NaN;
}
