import { chiSquare } from "@ogive/distributions";

/** The fields of a test whose statistic is chi-square under the null hypothesis. */
export function chiSquareFields(
  statistic: number,
  df: number,
  symbol = "chi-square",
): { symbol: string; statistic: number; df: number; pValue: number } {
  return { symbol, statistic, df, pValue: df > 0 ? chiSquare({ df }).sf(statistic) : NaN };
}
