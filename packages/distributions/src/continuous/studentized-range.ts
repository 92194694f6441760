import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { Distribution } from "../distribution.ts";
import { LawDistribution } from "../law-distribution.ts";
import { degreesOfFreedom } from "../parameters.ts";
import { studentizedRangeLaw } from "../range/studentized-law.ts";

/** The parameters of {@link studentizedRange}. */
export interface StudentizedRangeParams {
  /** How many means are compared, from 2 to a million. */
  groups: number;
  /** The degrees of freedom of the standard deviation, above 0. Infinity gives the range itself. */
  df: number;
}

/**
 * The range of `groups` normal values over an independent estimate of their standard deviation. It is the distribution
 * behind Tukey's test, and R's `ptukey` and `qtukey`.
 *
 * @example
 * dist.studentizedRange({ groups: 3, df: 10 }).quantile(0.95); // => 3.876777
 */
export function studentizedRange(params: StudentizedRangeParams): Distribution<StudentizedRangeParams> {
  checkOptions(params, ["groups", "df"], "studentizedRange");
  const groups = checkInteger(params?.groups, "groups", { min: 2, max: 1e6 });
  const df = degreesOfFreedom(params.df, "df");
  return new LawDistribution("studentizedRange", { groups, df }, studentizedRangeLaw(groups, df));
}
