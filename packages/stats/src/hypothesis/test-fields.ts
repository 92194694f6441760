/** Which departures from the null hypothesis count against it. R's `"two.sided"` is also understood. */
export type Alternative = "two-sided" | "less" | "greater";

/** The ends of a confidence interval. A one-sided interval has an end at the limit of the parameter's range. */
export type ConfidenceInterval = [lower: number, upper: number];

/** One number, or the numerator's and the denominator's for an F statistic. */
export type DegreesOfFreedom = number | [numerator: number, denominator: number];

/** An estimate with the ends of its confidence interval. */
export interface RangedEstimate {
  estimate: number;
  lower: number;
  upper: number;
}

/** What a test found, and the words for its report. */
export interface TestFields<Df, Estimate, Interval> {
  method: string;
  /** The statistic's name in the report, such as `t`. */
  symbol: string;
  statistic: number;
  pValue: number;
  /** The least and greatest probability in the table that the p-value was read from, if it was. */
  tabulated?: readonly [least: number, most: number];
  n: number;
  omitted: number;
  /** What `n` and `omitted` count, in the singular; "observation" by default. */
  counting?: string | undefined;
  df?: Df;
  estimate?: Estimate;
  confInt?: Interval;
  level?: number;
  alternative?: Alternative;
  /** What `estimate` and `confInt` are of, such as "difference in means". */
  parameter?: string;
  /** The parameter under the null hypothesis. */
  nullValue?: number;
  /** The alternative hypothesis in words, where there is no parameter. */
  hypothesis?: string;
  /** Estimates for each sample, by their labels in the report. */
  estimates?: Record<string, number>;
  /** Which way a comparison goes, such as "b minus a". */
  direction?: string | undefined;
  /** The difference as a share of the reference group's value. */
  lift?: RangedEstimate | undefined;
  /** The p-values of the tests that this one is made of, by their labels in the report. */
  parts?: Record<string, number>;
  /** What was tested, in words. */
  data?: string | undefined;
}
