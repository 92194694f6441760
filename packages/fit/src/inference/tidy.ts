import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkChoice, checkOptions, quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { innerProduct } from "../solvers/least-squares/vectors.ts";
import { coefficientFrame, type CoefficientRow, stdErrorsOf } from "./coefficients.ts";
import { profileBound, tailProbability, waldFigures } from "./intervals.ts";
import { bothTails } from "./reference.ts";
import { type Standardized, standardization } from "./standardize.ts";
import { keptParameters } from "./terms.ts";
import { contrastStdError, errorNotes, parameterDf } from "./uncertainty.ts";

/** Options of a fit's `tidy`. */
export interface TidyOptions extends WarningOptions {
  /** The confidence level. Default 0.95. */
  level?: number;
  /** Gives odds, rate or hazard ratios: the exponentials of `estimate`, `lower` and `upper`. `stdError` stays as it is. */
  exponentiate?: boolean;
  /** Gives each coefficient for one standard deviation of its column, and in a linear model of the response too. */
  standardize?: boolean;
  /** `"wald"` (the default) uses the standard errors. `"profile"` gives profile intervals and likelihood ratio tests. */
  method?: "wald" | "profile";
}

/** The coefficients with their confidence intervals. */
export type TidyTable = DataFrame<{
  [Name in keyof CoefficientRow | "lower" | "upper"]: Name extends "term" ? string : number | null;
}>;

type Figures = Record<"estimate" | "stdError" | "df" | "statistic" | "pValue" | "lower" | "upper", number>;

type Tested = typeof UNTESTED & { df?: number };

const UNTESTED = { statistic: NaN, pValue: NaN, lower: NaN, upper: NaN };

export function tidyTable(estimation: Estimation, options: TidyOptions): TidyTable {
  checkOptions(options, ["level", "exponentiate", "standardize", "method", "onWarning"], "tidy");
  const tail = tailProbability(options.level);
  const exponentiate = checkBoolean(options.exponentiate ?? false, "exponentiate");
  const changes = checkBoolean(options.standardize ?? false, "standardize") ? standardization(estimation) : undefined;
  const isProfile = checkChoice(options.method ?? "wald", ["wald", "profile"], "method") === "profile";
  const { estimates, parameters } = estimation;
  const uncertainty = partOf(estimation, "uncertainty");
  const stdErrors = stdErrorsOf(estimation);
  const profiled = isProfile ? profileTests(estimation, tail, options) : undefined;

  const rows = parameters.map(({ auxiliary }, j): Figures => {
    const { scale = 1, centring } = changes?.[j] ?? {};
    const df = uncertainty ? parameterDf(uncertainty, parameters, j) : NaN;
    const { estimate, stdError } = centring
      ? atMeans(estimation, j, centring)
      : { estimate: estimates[j]!, stdError: stdErrors[j]! };
    const wald = () => waldFigures({ estimate, stdError, df }, tail);
    const test = auxiliary || (profiled && centring) ? UNTESTED : (profiled ?? wald)(j);
    const show = (value: number) => (exponentiate ? Math.exp(scale * value) : scale * value);
    return {
      df,
      ...test,
      estimate: show(estimate),
      stdError: scale * stdError,
      lower: show(test.lower),
      upper: show(test.upper),
    };
  });

  const hasDf = typeof uncertainty?.df === "function";
  const names = ["estimate", "stdError", "df", "statistic", "pValue", "lower", "upper"] as const;
  const figures = names
    .filter((name) => hasDf || name !== "df")
    .map((name) => [name, (j: number) => rows[j]![name]] as const);
  const refitted = partOf(estimation, "likelihood")?.kind === "reml" ? ", refitted by maximum likelihood" : "";
  const notes = [
    ...(changes ? ["Standardised."] : []),
    ...(exponentiate ? ["Exponentiated, but for stdError."] : []),
    ...(isProfile ? [`By profile likelihood${refitted}.`] : errorNotes(estimation)),
  ];
  return coefficientFrame(estimation, Object.fromEntries(figures), notes.join(" ") || undefined);
}

/** The statistic is the signed root of the likelihood ratio's, which is what the profile holds to a normal or t quantile. */
function profileTests(estimation: Estimation, tail: number, options: WarningOptions): (j: number) => Tested {
  const bound = profileBound(estimation, tail, options);
  const ratioAtZero = partOf(estimation, "likelihood")?.ratioAtZero;
  const deviance = ratioAtZero ? undefined : needPart(estimation, "deviance", 'The method "profile"');
  const { estimates, parameters } = estimation;
  const kept = keptParameters(parameters);
  const ratioOf = (j: number) => {
    const others = kept.filter((k) => k !== j);
    try {
      return deviance ? deviance.steps(others, [[j]]).falls[0]! / deviance.dispersion : ratioAtZero!(j);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const cause = "the model cannot be fitted with it at 0";
      warn(
        options,
        "untestable",
        `There is no likelihood ratio test of ${quoted(parameters[j]!.name)}, since ${cause}.`,
      );
      return NaN;
    }
  };
  return (j) => {
    if (parameters[j]!.aliased) return UNTESTED;
    const statistic = Math.sign(estimates[j]!) * Math.sqrt(ratioOf(j));
    const df = deviance?.kind === "squares" ? deviance.residualDf : Infinity;
    return { df, statistic, pValue: bothTails(statistic, df), lower: bound(j, -1), upper: bound(j, 1) };
  };
}

function atMeans(
  estimation: Estimation,
  intercept: number,
  { others, shift }: NonNullable<Standardized["centring"]>,
): Pick<Figures, "estimate" | "stdError"> {
  const { estimates, parameters } = estimation;
  const contrast = others.with(intercept, 1);
  const uncertainty = estimation.converged ? partOf(estimation, "uncertainty") : undefined;
  const known = estimates.map((estimate) => estimate || 0);
  return {
    estimate: innerProduct(contrast, known) - shift,
    stdError: uncertainty ? contrastStdError(uncertainty, parameters, contrast) : NaN,
  };
}
