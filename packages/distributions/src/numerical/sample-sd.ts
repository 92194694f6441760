import { log1pmx } from "@ogive/numeric";
import { scaledFactorial } from "@ogive/special/internal";

/** The log density of log S, where S^2 is a chi-square variable over its degrees of freedom. */
export function logSdDensity(df: number): (logSd: number) => number {
  const logPeak = Math.log(df / scaledFactorial(df / 2));
  return (logSd) => {
    const excess = Math.expm1(2 * logSd);
    return logPeak + (df / 2) * (Math.abs(logSd) < 0.5 ? log1pmx(excess) : 2 * logSd - excess);
  };
}
