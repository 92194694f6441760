import type { FamilyName, FitProgress, LinkName } from "@ogive/fit";
import type { LmOptions } from "@ogive/models";
import { glmSettings, type GlmSettings } from "@ogive/models/internal";
import { checkChoice, checkOptions, checkString, quoted } from "@ogive/numeric/internal";

/** How the rows of a cluster are taken to be correlated. */
export type GeeCorrelation = "independence" | "exchangeable" | "ar1" | "unstructured";

/** Options of {@link gee}. */
export interface GeeOptions<N extends string = string, C extends GeeCorrelation = GeeCorrelation> extends LmOptions<N> {
  /** The column that gives each row's cluster, such as the subject. */
  id: N;
  /** Default `"exchangeable"`. `"ar1"` and `"unstructured"` need `time`. */
  correlation?: C;
  /** The column that gives each row's occasion. Its distinct values, or its levels, are counted as one step apart. */
  time?: N;
  /** Gives the variance, up to a dispersion that is always estimated. Default `"gaussian"`. */
  family?: FamilyName | "Gamma" | "inverse.gaussian";
  /** Default: the family's canonical link. */
  link?: LinkName;
  /** By default the errors are clustered by `id`. `"classical"` trusts the working correlation, and `{ cluster }` names larger clusters. */
  vcov?: LmOptions<N>["vcov"];
  /** Default 200. */
  maxIterations?: number;
  /** Called after each step, with its length in standard errors as the `objective`. */
  onProgress?: (progress: FitProgress) => void;
}

export interface GeeSettings extends GlmSettings, Pick<GeeOptions, "id" | "onProgress"> {
  readonly correlation: GeeCorrelation;
  /** `undefined` unless the correlation depends on it. */
  readonly time: string | undefined;
}

export function geeSettings(options: GeeOptions): GeeSettings {
  const own = ["id", "correlation", "time", "family", "link", "maxIterations", "onProgress"];
  checkOptions(options ?? {}, [...own, "weights", "vcov", "contrasts", "tolerance", "onWarning"], "gee");
  if (options?.id === undefined) throw new TypeError("gee needs id: the column that gives each row's cluster.");
  const correlation = checkChoice(
    options.correlation ?? "exchangeable",
    ["independence", "exchangeable", "ar1", "unstructured"],
    "correlation",
  );
  const isTimed = correlation === "ar1" || correlation === "unstructured";
  if (options.time !== undefined) checkString(options.time, "time, a column's name,");
  else if (isTimed) {
    throw new TypeError(
      `The correlation ${quoted(correlation)} needs time: the column that gives each row's occasion.`,
    );
  }
  return {
    ...glmSettings({ ...options, maxIterations: options.maxIterations ?? 200 }),
    id: checkString(options.id, "id, a column's name,"),
    correlation,
    time: isTimed ? options.time : undefined,
    onProgress: options.onProgress,
  };
}
