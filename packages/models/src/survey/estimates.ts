import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, intVector, makeTable, type NamedVector, take } from "@ogive/data-frame/internal";
import { criticalValue, sumOfSquares, tailProbability } from "@ogive/fit/internal";
import { checkNumber, checkOptions, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import { namesIn } from "./columns.ts";
import { type Domain, type Domains, domainsOf } from "./domains.ts";
import type { Sample } from "./sample.ts";

/** Options of a survey's estimates. */
export interface SurveyOptions<By = string | readonly string[]> extends WarningOptions {
  /** Gives an estimate for each group, as a subpopulation. */
  by?: By;
  /** The confidence level. Default 0.95. */
  level?: number;
  /** Of the t interval; `Infinity` gives a normal one. By default, the group's clusters less its strata. */
  df?: number;
}

/** A row for each estimate, after the columns `Keys` that say what it is of. `n` counts the rows behind it. */
export type SurveyEstimates<Keys = object> = DataFrame<
  Keys & Record<"estimate" | "df" | "n", number> & Record<"stdError" | "lower" | "upper", number | null>
> &
  RowCounts;

export type Estimate = Record<"estimate" | "stdError" | "lower" | "upper", number> & { n?: number };

/** A statistic, with the rows' influences on it: it varies as their total does. */
export interface Linearized {
  readonly estimate: number;
  readonly influences: Float64Array;
}

/** What is estimated in each group. */
export interface Estimand {
  readonly title: string;
  /** The columns that a row needs a value in. */
  readonly variables: readonly string[];
  prepare(domains: Domains): {
    /** Tells a group's estimates apart, if it has several. */
    readonly label?: NamedVector;
    /** An interval reaches `multiplier` standard errors to each side. */
    within(domain: Domain, multiplier: number): Estimate[];
  };
}

export function estimateTable<Keys>(
  sample: Sample,
  estimand: Estimand,
  options: SurveyOptions,
  asker: string,
): SurveyEstimates<Keys> {
  checkOptions(options, ["by", "level", "df", "onWarning"], asker);
  const tail = tailProbability(options.level);
  const given = checkDf(options.df);
  const domains = domainsOf(sample, estimand.variables, namesIn(options.by));
  const { label, within } = estimand.prepare(domains);
  const multipliers = new Map<number, number>();
  const rows = domains
    .map((domain) => {
      const df = given ?? domain.df;
      if (!multipliers.has(df)) multipliers.set(df, criticalValue(tail, df));
      return within(domain, multipliers.get(df)!).map((found) => ({ n: domain.rows.length, df, ...found }));
    })
    .flatMap((found, group) => found.map((row, item) => ({ ...row, group, item })));

  if (multipliers.has(0)) {
    warn(
      options,
      "no-df",
      "Where df is 0, the rows lie in one cluster of each stratum. There is no interval, and the standard error may be 0 or far too small. Merge such groups with others.",
    );
  }

  const whole = (name: "group" | "item" | "n") => Int32Array.from(rows, (row) => row[name]);
  const figures = (["estimate", "stdError", "df", "lower", "upper"] as const).map((name): NamedVector => [
    name,
    floatVector(Float64Array.from(rows, (row) => row[name])),
  ]);
  const columns: NamedVector[] = [
    ...domains.keys.map(([name, key]): NamedVector => [name, take(key, whole("group"))]),
    ...(label ? [[label[0], take(label[1], whole("item"))] as const] : []),
    ...figures,
    ["n", intVector(whole("n"))],
  ];
  const table = makeTable(columns, { title: `${estimand.title}, with design-based errors` });
  return withRowCounts(frameOf(table), domains) as SurveyEstimates<Keys>;
}

export function checkDf(df: number | undefined): number | undefined {
  return df === undefined ? df : checkNumber(df, "df", { above: 0, infinite: true });
}

/** The estimate with its standard error, and the interval that is symmetric about it. */
export function symmetric({ estimate, influences }: Linearized, domain: Domain, multiplier: number): Estimate {
  const stdError = Math.sqrt(sumOfSquares(domain.deviations(influences)));
  return { estimate, stdError, lower: estimate - multiplier * stdError, upper: estimate + multiplier * stdError };
}
