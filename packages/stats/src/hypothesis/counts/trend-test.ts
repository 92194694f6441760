import { isNumericType } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions, checkSameLength, formatNumber, quoted } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import type { EventOptions } from "../../input/events.ts";
import { isFrame, isSequence } from "../../input/kinds.ts";
import { readList } from "../../input/numbers.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { constantData, sumBy } from "../group-moments.ts";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { GROUP_OPTIONS, type GroupOptions, sidedPValue, sideOf, type TestOptions } from "../test-options.ts";
import { type LabelOptions, sharesOf, trialsLine, trialsOfCounts, trialsOfFrame } from "./trials.ts";

/** The options of {@link trendTest}. `"greater"` means that the proportion rises with the score. */
export interface TrendTestOptions<N extends string = string>
  extends GroupOptions<N>, EventOptions, LabelOptions, Pick<TestOptions, "alternative"> {
  /** Each group's place on the scale, in order or by label. By default 1, 2, 3 and so on, or the numbers in `by`. */
  scores?: Numbers | Readonly<Record<string, number>>;
}

function scoresOf(data: unknown, labels: string[], { by, scores }: TrendTestOptions): number[] {
  if (typeof scores === "object" && scores !== null && !isSequence(scores))
    return labels.map((label) =>
      checkNumber((scores as Record<string, number>)[label], `The score of ${quoted(label)}`),
    );
  const column = isFrame(data) ? data.col(by!) : undefined;
  if (column?.type === "string") {
    throw new TypeError(
      `${quoted(by!)} is text, which has no order for a trend. Make it categorical, or pass scores by label: { low: 1, high: 2 }.`,
    );
  }
  if (scores !== undefined) return readList(scores, "scores");
  if (column && isNumericType(column.type)) return labels.map(Number);
  if (column?.type === "categorical") return labels.map((label) => column.levels!.indexOf(label) + 1);
  return labels.map((_, i) => i + 1);
}

/**
 * The Cochran-Armitage test for a linear trend in proportions, from each group's successes and trials, or from a frame
 * with `{ value, by }`. The estimate is the change in the proportion for each unit of the score.
 *
 * @example
 * trendTest([83, 90, 129, 70], [86, 93, 136, 82]).pValue; // => 0.004132
 */
export function trendTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  nOrOptions: number | Numbers | TrendTestOptions<ColumnOf<K, X>>,
): GroupTestResult<number, number, null>;
export function trendTest(
  k: Numbers,
  n: number | Numbers,
  options: TrendTestOptions | undefined,
): GroupTestResult<number, number, null>;
export function trendTest(
  first: unknown,
  second?: unknown,
  third?: TrendTestOptions,
): GroupTestResult<number, number, null> {
  const options = ((isFrame(first) ? second : third) ?? {}) as TrendTestOptions;
  checkOptions(
    options,
    ["scores", "alternative", ...(isFrame(first) ? ["event", ...GROUP_OPTIONS] : ["labels"])],
    "trendTest",
  );
  const side = sideOf(options);
  const method = "Chi-square test for trend in proportions";
  const trials = isFrame(first)
    ? trialsOfFrame("trendTest", first, options)
    : trialsOfCounts("trendTest", first, second, options);
  if (!trials) return unknownGroupTest(method, "df");
  const { ks, ns, labels, omitted } = trials;
  if (ks.length < 2) throw new RangeError("trendTest needs at least two groups, but has 1.");
  const scores = scoresOf(first, labels, options).map((score) => checkNumber(score, "Each score"));
  checkSameLength(scores.length, ks.length, "scores", "the list of groups");
  if (scores.every((score) => score === scores[0])) throw new RangeError("scores must not all be equal.");

  const n = sumBy(ns, Number);
  const pooled = sumBy(ks, Number) / n;
  if (pooled === 0 || pooled === 1) throw constantData("trendTest");
  const unit = scores.reduce((most, score) => Math.max(most, Math.abs(score - scores[0]!)), 0);
  const places = scores.map((score) => (score - scores[0]!) / unit);
  const center = sumBy(places, (place, i) => ns[i]! * place) / n;
  const centered = places.map((place) => place - center);
  const squares = sumBy(centered, (score, i) => ns[i]! * score ** 2);
  const slope = sumBy(centered, (score, i) => score * (ks[i]! - ns[i]! * pooled)) / squares;
  const z = slope * Math.sqrt(squares / (pooled * (1 - pooled)));
  const groups = sharesOf(trials);
  return groupTest(
    {
      method,
      ...chiSquareFields(z * z, 1),
      pValue: sidedPValue(side, normalSf(-z), normalSf(z)),
      alternative: side.alternative,
      parameter: "slope",
      estimate: slope / unit,
      nullValue: 0,
      estimates: comparisonFields(groups, "proportion").estimates!,
      direction: `along the scores ${scores.map((score) => formatNumber(score, 12)).join(", ")}`,
      data: trialsLine(trials),
      n,
      omitted,
    },
    groups,
  );
}
