import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, fromValues } from "@ogive/data-frame/internal";
import { checkChoice, checkOptions, quoted } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { tailProbability } from "../inference/intervals.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { difference } from "../solvers/least-squares/vectors.ts";
import { type Adjustment, adjustments, type PairAdjustment } from "./adjustments.ts";
import { cellCount, columnsOf, labelsOf, type Level, withReference } from "./axis.ts";
import { type Estimate, estimateOf, type Figures, type Keys, marginsFrame, TEST_FIGURES } from "./figures.ts";
import { gridInWords, type MarginalMeansOptions, MEANS_OPTIONS } from "./means.ts";
import type { Quantity } from "./quantity.ts";
import { gridAverages, referenceGrid } from "./reference-grid.ts";
import { refuseAbsorbed, refuseRelative, type Setting, settingOf } from "./setting.ts";

/** Options of {@link pairwiseMeans}. */
export interface PairwiseMeansOptions<
  S = unknown,
  B extends string = string,
  A extends string = string,
> extends MarginalMeansOptions<S, B, A> {
  /** How p-values and intervals allow for all the pairs, within each level of `by`. Default `"tukey"`. */
  adjust?: PairAdjustment;
  /** The level to put first, so that it is subtracted from each of the others. */
  reference?: Level;
}

/**
 * The differences between all pairs of {@link marginalMeans}, where `"b-a"` is the mean of b less that of a. For a `glm`
 * they are differences of probabilities or rates; with `type: "link"` they are log odds ratios or log rate ratios.
 *
 * @example
 * const plants = dataFrame({ height: [1, 3, 5, 7, 8, 9], feed: [..."aabbcc"] });
 * pairwiseMeans(lm("height ~ feed", plants), "feed").col("estimate"); // => [4, 6.5, 2.5]
 */
export function pairwiseMeans<S, K extends string, B extends string = never, A extends string = never>(
  fit: ModelFit<unknown, number | [number, number], S>,
  name: ColumnName<K, S>,
  options: PairwiseMeansOptions<S, B, A> = {},
): DataFrame<{ comparison: string } & Keys<S, B> & Figures<"statistic" | "pValue">> & RowCounts {
  checkOptions(options, [...MEANS_OPTIONS, "adjust", "reference"], "pairwiseMeans");
  const setting = settingOf(fit, options.type, "pairwiseMeans");
  refuseRelative(setting, "pairwiseMeans");
  if (setting.scale === "response" && setting.predictor.inverseLink) {
    refuseAbsorbed(setting.estimation, "pairwiseMeans on the response scale", 'Use type: "link".');
  }
  if (setting.estimation.absorbed?.includes(name)) {
    refuseAbsorbed(setting.estimation, `pairwiseMeans of ${quoted(name)}`, "Fit it as a factor.");
  }
  const alpha = 2 * tailProbability(options.level);
  const methods = adjustments();
  const adjustment =
    methods[checkChoice(options.adjust ?? "tukey", Object.keys(methods) as PairAdjustment[], "adjust")];
  const usual = referenceGrid(setting, name, options);
  const grid = { ...usual, focus: withReference(usual.focus, options.reference) };
  const labels = labelsOf(grid.focus);
  const k = labels.length;
  if (k < 2) throw new RangeError(`${quoted(name)} has one value, so there is no pair. Give two or more with at.`);

  const family = (means: readonly Quantity[], group: number) => {
    const tests = means.flatMap((a, i) =>
      means.slice(i + 1).map((b, after) => {
        const pair = estimateOf(setting.estimation, pairOf(setting, name, a, b));
        const comparison = `${labels[i + 1 + after]}-${labels[i]}`;
        return { ...pair, group, comparison, members: [a, b], statistic: pair.estimate / pair.stdError };
      }),
    );
    return adjusted(tests, adjustment, alpha);
  };
  const averages = gridAverages(setting, grid);
  const rows = averages[0]!.flatMap((_, outcome) => {
    const means = averages.map((totals) => onScale(setting, totals[outcome]!));
    return Array.from({ length: cellCount(grid.by) }, (_, by) => family(means.slice(by * k, by * k + k), by)).flat();
  });

  const keys = [
    [
      "comparison",
      fromValues(
        rows.map(({ comparison }) => comparison),
        "string",
      ),
    ] as const,
    ...columnsOf(
      grid.by,
      Int32Array.from(rows, ({ group }) => group),
      "shown",
    ),
  ];
  const title = [`Differences in marginal means of ${gridInWords(setting, grid)}`, adjustment.words];
  return marginsFrame(setting, { keys, rows, figures: TEST_FIGURES, title, noun: "difference" }, options);
}

/** A pair that cannot be tested does not count. */
function adjusted<Test extends Estimate & { statistic: number; members: Quantity[] }>(
  tests: readonly Test[],
  adjustment: Adjustment,
  alpha: number,
) {
  const testable = tests.filter(({ df }) => df > 0);
  const size = { pairs: testable.length, means: new Set(testable.flatMap(({ members }) => members)).size };
  const pValues = adjustment.pValues(tests, size);
  const multipliers = new Map(
    [...new Set(testable.map(({ df }) => df))].map((df) => [df, adjustment.multiplier(alpha, df, size)]),
  );
  return tests.map((test, i) => {
    const margin = (multipliers.get(test.df) ?? NaN) * test.stdError;
    return { ...test, pValue: pValues[i]!, lower: test.estimate - margin, upper: test.estimate + margin };
  });
}

function onScale({ predictor, scale }: Setting, average: Quantity): Quantity {
  if (scale === "link" || !predictor.inverseLink) return average;
  const { means, slopes } = predictor.inverseLink(Float64Array.of(average.value));
  return { ...average, value: means[0]!, gradient: average.gradient.map((entry) => entry * slopes[0]!) };
}

/** A difference of linear predictors may be estimable where neither is, as when other factors have an empty cell. */
function pairOf({ predictor, scale, design }: Setting, name: string, a: Quantity, b: Quantity): Quantity {
  const pair = { outcome: a.outcome, value: b.value - a.value, gradient: difference(b.gradient, a.gradient) };
  const isLinear = scale === "link" || !predictor.inverseLink;
  const offsetsCancel = !design.offsets.some(({ reads }) => reads.includes(name));
  if (Number.isNaN(pair.value) && isLinear && offsetsCancel) pair.value = predictor.combine?.(pair.gradient) ?? NaN;
  return pair;
}
