import type { DataFrame } from "@ogive/data-frame";
import { valuesOf } from "@ogive/data-frame/internal";
import { checkOptions, formatNumber, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import type { Predictor } from "../contract/estimation.ts";
import { tailProbability, waldFigures } from "../inference/intervals.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { type At, type Axis, columnsOf, labelsOf, type Named, sizeOf } from "./axis.ts";
import { estimateOf, type Figures, type Keys, marginsFrame, responseInWords } from "./figures.ts";
import { type Grid, gridAverages, referenceGrid } from "./reference-grid.ts";
import { type Setting, refuseAbsorbed, settingOf } from "./setting.ts";

/** Options of {@link marginalMeans}. */
export interface MarginalMeansOptions<
  S = unknown,
  B extends string = string,
  A extends string = string,
> extends WarningOptions {
  /** Predictors that get results for each of their levels, and are not averaged over. */
  by?: Named<B, S> | readonly Named<B, S>[];
  /** Values to use in place of a covariate's mean or of all a factor's levels, as in `{ age: 40, dose: [1, 2] }`. */
  at?: At<A, S>;
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
  /** The confidence level. Default 0.95. */
  level?: number;
}

export const MEANS_OPTIONS = ["by", "at", "type", "level", "onWarning"] as const;

/**
 * Estimated marginal means, or least-squares means, as R's emmeans gives them: the model's prediction for each level of
 * the predictor `name`, averaged equally over the levels of other factors, with covariates at their means. A `glm` is
 * averaged on the scale of its link, and then carried back. A mean that the fit cannot estimate is missing.
 *
 * @example
 * const plants = dataFrame({ height: [1, 2, 3, 4, 6], feed: [..."aaabb"], light: [0, 0, 1, 0, 1] });
 * marginalMeans(lm("height ~ feed * light", plants), "feed").col("estimate"); // => [2.25, 5]
 */
export function marginalMeans<S, K extends string, B extends string = never, A extends string = never>(
  fit: ModelFit<unknown, number | [number, number], S>,
  name: Named<K, S>,
  options: MarginalMeansOptions<S, B, A> = {},
): DataFrame<Keys<S, K | B> & Figures> & RowCounts {
  checkOptions(options, MEANS_OPTIONS, "marginalMeans");
  const setting = settingOf(fit, options.type, "marginalMeans");
  refuseAbsorbed(setting.estimation, "marginalMeans", "For differences, use pairwiseMeans or marginalEffects.");
  const tail = tailProbability(options.level);
  const grid = referenceGrid(setting, name, options);
  const averages = gridAverages(setting, grid);
  const inverseLink = setting.scale === "response" ? setting.predictor.inverseLink : undefined;
  const rows = averages[0]!.flatMap((_, outcome) =>
    averages.map((totals, cell) => {
      const mean = estimateOf(setting.estimation, totals[outcome]!);
      const row = { ...mean, ...waldFigures(mean, tail), cell };
      return inverseLink ? { ...row, ...carriedBack(row, inverseLink) } : row;
    }),
  );
  const keys = columnsOf(
    [grid.focus, ...grid.by],
    Int32Array.from(rows, ({ cell }) => cell),
    "shown",
  );
  const title = [`Marginal means of ${gridInWords(setting, grid)}`];
  const figures = ["estimate", "stdError", "df", "lower", "upper"] as const;
  return marginsFrame(setting, { keys, rows, figures, title, noun: "mean" }, options);
}

type Interval = Record<"estimate" | "stdError" | "lower" | "upper", number>;

export function carriedBack(link: Interval, inverseLink: NonNullable<Predictor["inverseLink"]>): Interval {
  const { means, slopes } = inverseLink(Float64Array.of(link.estimate, link.lower, link.upper, link.estimate * 0));
  const [estimate, slope] = [means[0]!, slopes[0]!];
  // An interval stops at 0 where the inverse link has a pole or its domain ends.
  const endOf = (end: number, mean: number) => {
    const isMonotone = (mean - estimate) * (end - link.estimate) * slope >= 0;
    return end * link.estimate < 0 && !isMonotone ? means[3]! : mean;
  };
  const ends = [endOf(link.lower, means[1]!), endOf(link.upper, means[2]!)];
  return { estimate, stdError: link.stdError * Math.abs(slope), lower: Math.min(...ends), upper: Math.max(...ends) };
}

/** As in "yield, averaged over block, at rain = 31.2". */
export function gridInWords(setting: Setting, { others }: Grid): string {
  const averaged = others.filter((axis) => sizeOf(axis) > 1).map(({ name }) => name);
  const held = others.filter((axis) => sizeOf(axis) === 1).map((axis) => `${axis.name} = ${briefly(axis)}`);
  return [
    responseInWords(setting),
    ...(averaged.length > 0 ? [`averaged over ${averaged.join(", ")}`] : []),
    ...(held.length > 0 ? [`at ${held.join(", ")}`] : []),
  ].join(", ");
}

export function briefly(axis: Axis): string {
  const [value] = valuesOf(axis.shown);
  return typeof value === "number" ? formatNumber(value, 5) : labelsOf(axis)[0]!;
}
