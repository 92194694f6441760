import type { DataFrame } from "@ogive/data-frame";
import { checkNumber, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { coefficientFrame, stdErrorsOf } from "./coefficients.ts";
import { bothTails, criticalValue } from "./reference.ts";
import { parameterDf, robustOf } from "./uncertainty.ts";

/** A confidence interval for each coefficient. */
export type ConfintTable = DataFrame<{ term: string; lower: number | null; upper: number | null }>;

/** One end of a parameter's interval. */
export type Bound = (parameter: number, side: -1 | 1) => number;

/** The probability that an interval at this level leaves out on each side. */
export function tailProbability(level: number = 0.95): number {
  return (1 - checkNumber(level, "level", { above: 0, below: 1 })) / 2;
}

/** An estimate's test against 0, and its interval. */
export function waldFigures(
  { estimate, stdError, df }: Readonly<Record<"estimate" | "stdError" | "df", number>>,
  tail: number,
): Record<"statistic" | "pValue" | "lower" | "upper", number> {
  const [statistic, margin] = [estimate / stdError, criticalValue(tail, df) * stdError];
  return { statistic, pValue: bothTails(statistic, df), lower: estimate - margin, upper: estimate + margin };
}

/** The estimate less and plus so many standard errors. `df` overrides those of the fit. */
export function waldBound(estimation: Estimation, tail: number, df?: number): Bound {
  const uncertainty = needPart(estimation, "uncertainty", "confint");
  const stdErrors = stdErrorsOf(estimation);
  const multipliers = new Map<number, number>();
  return (j, side) => {
    const freedom = df ?? parameterDf(uncertainty, estimation.parameters, j);
    if (!multipliers.has(freedom)) multipliers.set(freedom, criticalValue(tail, freedom));
    return estimation.estimates[j]! + side * multipliers.get(freedom)! * stdErrors[j]!;
  };
}

/** Where the likelihood ratio test would just reject. It rests on the model, so it cannot follow robust errors. */
export function profileBound(estimation: Estimation, tail: number, options: WarningOptions): Bound {
  const profile = needPart(estimation, "profile", 'The method "profile"');
  const robust = robustOf(estimation);
  if (robust) {
    throw new TypeError(
      `A profile likelihood rests on the model, but the standard errors are ${robust}. Use method: "wald".`,
    );
  }
  return (j, side) => profile(j, side, tail, options);
}

export function intervalTable(estimation: Estimation, bound: Bound): ConfintTable {
  return coefficientFrame(estimation, { lower: (j) => bound(j, -1), upper: (j) => bound(j, 1) });
}
