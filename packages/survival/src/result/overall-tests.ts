import { chiSquareTest, type Estimation, jointTest, needPart, unitContrasts } from "@ogive/fit/internal";
import type { ChiSquareResult } from "./survival-fit.ts";

/** The parameters of the formula's terms, but for aliased ones. */
function slopesOf({ parameters }: Estimation): number[] {
  return [...parameters.keys()].filter((j) => parameters[j]!.term !== null && !parameters[j]!.aliased);
}

/** A test that they are all 0, or `null` if there are none. */
function overallTest(estimation: Estimation, method: string, statistic: () => number): ChiSquareResult | null {
  const { n, omitted } = estimation;
  const { length } = slopesOf(estimation);
  const data = needPart(estimation, "design", method).formula;
  const value = length > 0 ? statistic() : NaN;
  const hypothesis = "some coefficient is not 0";
  return Number.isNaN(value) ? null : chiSquareTest({ method, data, hypothesis, n, omitted }, value, length);
}

/** It rests on the model, and its name says so beside robust errors. */
export function likelihoodTest(estimation: Estimation, name: string, statistic: () => number): ChiSquareResult | null {
  const { robust } = needPart(estimation, "uncertainty", name);
  return overallTest(estimation, robust ? `${name}, which unlike the standard errors is not robust` : name, statistic);
}

/** It is `null` too if some estimate is not finite, or there are too few clusters. */
export function overallWaldTest(estimation: Estimation): ChiSquareResult | null {
  return overallTest(estimation, "Wald test", () => {
    try {
      return jointTest(estimation, unitContrasts(estimation, slopesOf(estimation))).statistic;
    } catch (error) {
      if (error instanceof RangeError) return NaN;
      throw error;
    }
  });
}
