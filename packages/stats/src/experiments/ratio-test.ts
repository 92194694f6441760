import { normalQuantile, type MissingOptions } from "@ogive/numeric";
import {
  checkNumber,
  checkOptions,
  checkString,
  meanOf,
  missingPolicy,
  quoted,
  showValue,
  varianceOf,
} from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { constantData } from "../hypothesis/group-moments.ts";
import {
  comparisonFields,
  estimatesBy,
  groupTest,
  type GroupTestResult,
  unknownGroupTest,
} from "../hypothesis/group-test.ts";
import { fiellerLift, independentChange } from "../hypothesis/lift.ts";
import { isResolved } from "../hypothesis/means/mean-difference.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import {
  type ReferenceOptions,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../hypothesis/test-options.ts";
import { checkSamples, dataFields, readSamples } from "../hypothesis/test-samples.ts";
import { isFrame } from "../input/kinds.ts";
import { columnLabel, readNumbers } from "../input/numbers.ts";
import type { ColumnOf, Frame } from "../input/types.ts";

/** The options of {@link ratioTest}. */
export interface RatioTestOptions<N extends string = string> extends TestOptions, ReferenceOptions, MissingOptions {
  /** The column whose total is divided, such as clicks. */
  numerator: N;
  /** The column whose total it is divided by, such as page views. */
  denominator: N;
  /** The column that splits the rows into two groups. Without it, the ratio of all the rows is tested. */
  by?: N;
  /** The difference in ratios, or the one ratio, under the null hypothesis; 0 by default. */
  mu?: number;
}

/** The ratio of two means, with the standard error of its linearisation (Deng, Knoblich and Lu 2018). */
function ratioOfMeans(top: Float64Array, bottom: Float64Array, label: string): { mean: number; stdError: number } {
  const size = meanOf(bottom);
  if (size === 0) throw new RangeError(`The denominator adds up to 0 in sample ${quoted(label)}, so it has no ratio.`);
  const mean = meanOf(top) / size;
  return {
    mean,
    stdError: Math.sqrt(varianceOf(top.map((value, i) => (value - mean * bottom[i]!) / size)) / top.length),
  };
}

/**
 * Compares a ratio of totals, such as clicks per page view, between two groups, by the delta method. Each row must be
 * one independent unit, such as a user, with its own totals. The second group is subtracted, or else `reference`,
 * which also adds `lift`.
 *
 * @example
 * const users = dataFrame({ arm: [..."aaabbb"], clicks: [1, 2, 3, 2, 4, 9], views: [10, 10, 20, 10, 10, 30] });
 * ratioTest(users, { numerator: "clicks", denominator: "views", by: "arm", reference: "a" }).estimate; // => 0.15
 */
export function ratioTest<X extends Frame, K extends string = string>(
  frame: X,
  options: RatioTestOptions<ColumnOf<K, X>>,
): GroupTestResult<null, number, ConfidenceInterval> {
  if (!isFrame(frame)) throw new TypeError(`ratioTest needs a frame, not ${showValue(frame)}.`);
  checkOptions(options, ["numerator", "denominator", "by", "reference", "mu", "missing", ...TEST_OPTIONS], "ratioTest");
  const side = sideOf(options);
  const mu = checkNumber(options.mu ?? 0, "mu");
  const names = [checkString(options.numerator, "numerator"), checkString(options.denominator, "denominator")];
  const columns = names.map((name) => readNumbers(frame.col(name), columnLabel(name)));
  columns.forEach((values, j) => missingPolicy(values, options, columnLabel(names[j]!)));
  const [tops, bottoms] = names.map((value, j) => {
    const read = (): Float64Array => columns[j]!.map((own, row) => (Number.isNaN(columns[1 - j]![row]) ? NaN : own));
    return readSamples("ratioTest", frame, undefined, { ...options, value }, { read });
  });
  const metric = names.join(" / ");
  const data =
    options.by === undefined ? { ...tops!, labels: [metric] } : { ...tops!, source: `${metric} by ${options.by}` };
  const method = "Test of ratios by the delta method";
  if (data.unknown) return unknownGroupTest(method, "interval");
  for (const part of [data, bottoms!]) checkSamples("ratioTest", part, 2);

  const ratios = data.samples.map((top, i) => ratioOfMeans(top, bottoms!.samples[i]!, data.labels[i]!));
  const [first, base] = ratios;
  const estimate = first!.mean - (base?.mean ?? 0);
  const stdError = Math.hypot(...ratios.map((ratio) => ratio.stdError));
  if (!isResolved(stdError, ratios)) throw constantData("ratioTest");
  const statistic = (estimate - mu) / stdError;
  const critical = (tail: number): number => -normalQuantile(tail);
  const change =
    base && independentChange({ difference: estimate, stdError, baseline: base.mean, baselineError: base.stdError });
  const groups = estimatesBy(data, (_, i) => ratios[i]!.mean);
  return groupTest(
    {
      ...side,
      method,
      symbol: "z",
      statistic,
      pValue: sidedPValue(side, normalSf(-statistic), normalSf(statistic)),
      estimate,
      confInt: sidedInterval(
        side,
        (tail) => estimate - critical(tail) * stdError,
        (tail) => estimate + critical(tail) * stdError,
      ),
      parameter: base ? "difference in ratios" : "ratio",
      nullValue: mu,
      lift: change && options.reference !== undefined ? fiellerLift(change, side, critical) : undefined,
      ...comparisonFields(groups, "ratio of"),
      ...dataFields(data),
    },
    groups,
  );
}
