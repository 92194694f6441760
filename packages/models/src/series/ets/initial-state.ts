import { meanOf } from "@ogive/numeric/internal";
import { classicalParts } from "../decompose.ts";
import { detrended } from "../detrend.ts";
import { interpolated } from "../gaps.ts";
import type { Form, State } from "./form.ts";

/**
 * Where the search for the initial state starts: the classical season, and a line through the first values without it
 * (Hyndman, Koehler, Ord and Snyder 2008, section 2.6.1). If `isLevel`, the line is flat, which keeps it above 0.
 */
export function initialState(series: Float64Array, { trend, season, period }: Form, isLevel: boolean): State {
  const values = interpolated(series);
  const figure =
    period === 1 ? [0] : classicalParts(values, period, season === "M" ? "multiplicative" : "additive").figure;
  const first = values
    .subarray(0, Math.max(10, 2 * period))
    .map((value, t) => (season === "M" ? value / figure[t % period]! : value - figure[t % period]!));
  if (trend === "N" || isLevel) {
    return { level: meanOf(first), trend: 0, season: isLevel && season === "A" ? figure.map(() => 0) : figure };
  }
  const line = detrended(first).map((residual, t) => first[t]! - residual);
  const slope = (line.at(-1)! - line[0]!) / (line.length - 1);
  return { level: line[0]! - slope, trend: slope, season: figure };
}
