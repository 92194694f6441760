import { checkChoice, checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { type ConfintTable, intervalTable, profileBound, tailProbability, waldBound } from "./intervals.ts";
import { robustOf } from "./uncertainty.ts";

/** Options of the `confint` of a fit that has a profile likelihood. */
export interface ProfileConfintOptions extends WarningOptions {
  /** The confidence level. Default 0.95. */
  level?: number;
  /** `"profile"` inverts the likelihood ratio test; `"wald"` uses the standard errors, and is the default if they are robust. */
  method?: "profile" | "wald";
}

/** `usual` is the method of a fit whose errors are classical. */
export function profileIntervals(
  estimation: Estimation,
  options: ProfileConfintOptions,
  usual: "profile" | "wald" = "profile",
): ConfintTable {
  checkOptions(options, ["level", "method", "onWarning"], "confint");
  const method = checkChoice(options.method ?? (robustOf(estimation) ? "wald" : usual), ["profile", "wald"], "method");
  const tail = tailProbability(options.level);
  return intervalTable(
    estimation,
    method === "wald" ? waldBound(estimation, tail) : profileBound(estimation, tail, options),
  );
}
