import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  checkSameLength,
  checkString,
  showValue,
  type WarningOptions,
} from "@ogive/numeric/internal";

const STATISTICS = ["confInt", "stdError", "statistic", "pValue"] as const;

export type Statistic = "confInt" | "stdError" | "statistic" | "pValue";

/** The options of {@link modelTable}. */
export interface ModelTableOptions extends WarningOptions {
  /** Gives odds, rate or hazard ratios: for all the fits, or for each as a list says. */
  exponentiate?: boolean | readonly boolean[];
  /** What goes with each estimate. Default `["confInt", "pValue"]`. Standard errors and t or z statistics go below it. */
  statistic?: Statistic | readonly Statistic[];
  /** Marks p-values below 0.05, 0.01 and 0.001, or below the levels in a list. Default false. */
  stars?: boolean | readonly number[];
  /** The rows to show, in order, each named as a column, a term or a coefficient. A note lists the rest. */
  terms?: string | readonly string[];
  /** Your own words for columns, terms or coefficients. */
  termLabels?: Readonly<Record<string, string>>;
  /** The columns of `glance` to show under each fit's n. By default they are R² and its kin, and the AIC. */
  figures?: readonly string[];
  /** The confidence level. Default 0.95. */
  level?: number;
  /** As in `tidy`: `"wald"` (the default), or `"profile"` for profile intervals with likelihood ratio tests. */
  method?: "wald" | "profile";
}

/** The options, checked and with their defaults. */
export interface Settings {
  /** One for each fit. */
  readonly exponentiate: readonly boolean[];
  readonly statistics: readonly Statistic[];
  /** From the largest down. */
  readonly stars: readonly number[];
  readonly terms: readonly string[] | undefined;
  readonly termLabels: ReadonlyMap<string, string>;
  readonly figures: readonly string[] | undefined;
  readonly level: number;
  readonly method: "wald" | "profile";
}

function listOf(option: unknown): unknown[] {
  return Array.isArray(option) ? option : [option];
}

function namesIn(option: unknown, name: string): string[] | undefined {
  return option === undefined ? undefined : listOf(option).map((each) => checkString(each, `Each of ${name}`));
}

export function settingsOf(options: ModelTableOptions, fitCount: number): Settings {
  checkOptions(
    options,
    ["exponentiate", "statistic", "stars", "terms", "termLabels", "figures", "level", "method", "onWarning"],
    "modelTable",
  );
  const { exponentiate = false, statistic = ["confInt", "pValue"], stars = false, termLabels = {} } = options;
  const flags = Array.isArray(exponentiate) ? exponentiate : Array<unknown>(fitCount).fill(exponentiate);
  checkSameLength(flags.length, fitCount, "exponentiate", "the list of fits");
  if (typeof termLabels !== "object" || termLabels === null || Symbol.iterator in termLabels)
    throw new TypeError(`termLabels must be an object with a key for each term, not ${showValue(termLabels)}.`);
  const levels = Array.isArray(stars) ? stars : checkBoolean(stars, "stars") ? [0.05, 0.01, 0.001] : [];
  return {
    exponentiate: flags.map((flag) => checkBoolean(flag, "exponentiate")),
    statistics: listOf(statistic).map((each) => checkChoice(each, STATISTICS, "statistic")),
    stars: [...new Set(levels.map((p) => checkNumber(p, "Each of stars", { above: 0, below: 1 })))].sort(
      (a, b) => b - a,
    ),
    terms: namesIn(options.terms, "terms"),
    termLabels: new Map(
      Object.entries(termLabels).map(([name, label]) => [name, checkString(label, "Each of termLabels")]),
    ),
    figures: namesIn(options.figures, "figures"),
    level: checkNumber(options.level ?? 0.95, "level", { above: 0, below: 1 }),
    method: checkChoice(options.method ?? "wald", ["wald", "profile"], "method"),
  };
}
