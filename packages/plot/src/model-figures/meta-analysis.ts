import type { DataFrame } from "@ogive/data-frame";
import type { ModelFit } from "@ogive/fit";
import { ModelFit as Fit, partOf } from "@ogive/fit/internal";

type Interval = Record<"estimate" | "lower" | "upper", number>;

/** What a chart knows of a result of `metaAnalysis`. */
export interface MetaAnalysis extends ModelFit {
  readonly studies: DataFrame<Interval & { label: string; stdError: number; weight: number }>;
  readonly method: string;
  readonly level: number;
  readonly tauSquared: number;
  readonly iSquared: number;
  readonly heterogeneity: { readonly statistic: number; readonly df: number; readonly pValue: number };
  readonly predictionInterval: readonly [number, number] | null;
  readonly residuals: Float64Array;
}

export function isMetaAnalysis(fit: unknown): fit is MetaAnalysis {
  return fit instanceof Fit && "studies" in fit && "heterogeneity" in fit;
}

/** Whether the studies have means of their own, and not one pooled effect. */
export function hasModerators({ estimation }: MetaAnalysis): boolean {
  const design = partOf(estimation, "design")!;
  return !design.intercept || design.terms.length > 0 || design.offsets.length > 0;
}

/** The mean effect at each study's moderators, with its confidence interval. */
export function fittedMeans(fit: MetaAnalysis): Interval[] {
  const { predict } = fit as unknown as {
    predict(rows: undefined, options: object): DataFrame<Record<string, number | null>>;
  };
  return predict
    .call(fit, undefined, { interval: "confidence", level: fit.level })
    .toRows()
    .map((row) => ({ estimate: row.fit ?? NaN, lower: row.lower ?? NaN, upper: row.upper ?? NaN }));
}
