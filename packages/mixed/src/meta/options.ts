import type { LmOptions } from "@ogive/models";
import { checkChoice, checkNumber, checkOptions, checkString } from "@ogive/numeric/internal";

/** How the variance between studies is found: by restricted or full likelihood, by DerSimonian and Laird, or taken as 0. */
export type MetaMethod = "reml" | "ml" | "dl" | "fixed";

/** The options that `update` can change. The estimate and the moderators are then the two sides of its formula. */
export interface MetaUpdateOptions<N extends string = string> extends Omit<LmOptions<N>, "weights" | "tolerance"> {
  /** The column of each study's standard error. */
  stdError?: N;
  /** The column that names the studies. By default they are "Study 1", "Study 2" and so on, by their rows. */
  label?: N;
  /** Default `"reml"`. */
  method?: MetaMethod;
  /** `"z"` (the default), or Knapp and Hartung's `"knha"`, which rescales the errors and uses t and F. */
  test?: "z" | "knha";
  /** Of the intervals in the summary, `studies`, `predictionInterval` and `tauSquaredInterval`. Default 0.95. */
  level?: number;
}

/** Options of {@link metaAnalysis}. */
export interface MetaAnalysisOptions<N extends string = string> extends MetaUpdateOptions<N> {
  /** The column of each study's effect, on a scale where it is about normal, such as a log odds ratio. */
  estimate: N;
  /** The column of each study's standard error. */
  stdError: N;
  /** A formula with no response, such as `"~ dose + design"`, for a meta-regression. */
  moderators?: string;
}

export type MetaSettings = Required<Pick<MetaUpdateOptions, "stdError" | "method" | "test" | "level">>;

export const META_OPTIONS: readonly string[] = [
  "stdError",
  "label",
  "method",
  "test",
  "level",
  "vcov",
  "contrasts",
  "onWarning",
];

export function metaSettings(options: MetaUpdateOptions): MetaSettings {
  checkOptions(options, META_OPTIONS, "A meta-analysis's update");
  if (options.label !== undefined) checkString(options.label, "label, a column's name,");
  return {
    stdError: checkString(options.stdError, "stdError, a column's name,"),
    method: checkChoice(options.method ?? "reml", ["reml", "ml", "dl", "fixed"], "method"),
    test: checkChoice(options.test ?? "z", ["z", "knha"], "test"),
    level: checkNumber(options.level ?? 0.95, "level", { above: 0, below: 1 }),
  };
}
