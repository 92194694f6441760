import { log1pmx } from "@ogive/numeric";
import { beta } from "@ogive/special";
import { scaledFactorial } from "@ogive/special/internal";
import type { Moments } from "../law/law.ts";
import { momentsAbout } from "./summaries.ts";

/** The log density of log S, where S^2 is a chi-square variable over its degrees of freedom. */
export function logSdDensity(df: number): (logSd: number) => number {
  const logPeak = Math.log(df / scaledFactorial(df / 2));
  return (logSd) => {
    const excess = Math.expm1(2 * logSd);
    return logPeak + (df / 2) * (Math.abs(logSd) < 0.5 ? log1pmx(excess) : 2 * logSd - excess);
  };
}

/** The moments of 1 / S. With many degrees of freedom its raw moments cancel, so they are integrated about 1. */
export function inverseSdMoments(df: number): Moments {
  if (df < 30) {
    const mean = Math.sqrt(df / 2 / Math.PI) * (df > 1 ? beta((df - 1) / 2, 0.5) : NaN);
    const raw = [1, mean, df / (df - 2), (mean * df) / (df - 3), (df / (df - 2)) * (df / (df - 4))];
    return momentsAbout(0, 1, (order) => raw[order]!);
  }
  const [logDensity, step] = [logSdDensity(df), 0.25 / Math.sqrt(df)];
  return momentsAbout(1, step, (order) => {
    let total = 0;
    for (let i = -70; i <= 40; i++) total += Math.exp(logDensity(i * step)) * (Math.expm1(-i * step) / step) ** order;
    return total * step;
  });
}
