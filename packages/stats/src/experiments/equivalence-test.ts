import { studentT } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions, formatNumber, showValue } from "@ogive/numeric/internal";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../hypothesis/group-test.ts";
import { fiellerLift } from "../hypothesis/lift.ts";
import { changeOf, designName, meanDifference, readDesign } from "../hypothesis/means/mean-difference.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  PAIR_OPTIONS,
  type PairOptions,
  type ReferenceOptions,
  sideOf,
  tailOf,
} from "../hypothesis/test-options.ts";
import { dataFields, readSamples } from "../hypothesis/test-samples.ts";
import { secondAndOptions } from "../input/kinds.ts";
import type { ColumnOf, Frame } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";

/** The options of {@link equivalenceTest}. */
export interface EquivalenceOptions<N extends string = string>
  extends GroupOptions<N>, PairOptions<N>, ReferenceOptions {
  /**
   * The range of differences that would not matter, in the data's units. One number b means from -b to b. An infinite
   * end gives a test of non-inferiority.
   */
  bounds: number | readonly [lower: number, upper: number];
  /** Whether to pool the variances instead of using Welch's test. */
  equalVariance?: boolean;
  /** The level of the interval. The default, 0.9, gives one that lies within the bounds just when p is below 0.05. */
  level?: number;
}

/** An equivalence test. Its statistic and p-value are those of the weaker of its two parts. */
export interface EquivalenceResult extends GroupTestResult<number, number, ConfidenceInterval> {
  readonly bounds: [lower: number, upper: number];
  /** Of the tests that the difference is above the lower bound, and below the upper. */
  readonly pValues: [lower: number, upper: number];
}

function readBounds(bounds: unknown): [number, number] {
  if (typeof bounds === "number") return [-checkNumber(bounds, "bounds", { above: 0 }), bounds];
  if (!Array.isArray(bounds) || bounds.length !== 2)
    throw new TypeError(`bounds must be [lower, upper] or one positive number, not ${showValue(bounds)}.`);
  const lower = checkNumber(bounds[0], "The lower of bounds", { infinite: true });
  const upper = checkNumber(bounds[1], "The upper of bounds", { above: lower, infinite: true });
  if (lower === -Infinity && upper === Infinity) throw new RangeError("At least one of bounds must be finite.");
  return [lower, upper];
}

/**
 * Two one-sided t tests (Schuirmann 1987) of whether a mean, or a difference in means, lies within `bounds`. A small
 * p-value is evidence of equivalence. It takes its samples as `tTest` does.
 *
 * @example
 * const test = equivalenceTest([5.1, 4.9, 5.2, 5.0, 4.8], [5.0, 5.2, 4.9, 5.1], { bounds: [-0.3, 0.3] });
 * test.pValue < 0.05; // => true
 */
export function equivalenceTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  options: EquivalenceOptions<ColumnOf<K, X>>,
): EquivalenceResult;
export function equivalenceTest(
  x: Numbers,
  y: Numbers | null | undefined,
  options: EquivalenceOptions,
): EquivalenceResult;
export function equivalenceTest(x: unknown, second?: unknown, third?: EquivalenceOptions): EquivalenceResult {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(
    options,
    ["bounds", "equalVariance", "level", ...PAIR_OPTIONS, ...COMPARISON_OPTIONS],
    "equivalenceTest",
  );
  const bounds = readBounds(options.bounds);
  const side = sideOf({ level: options.level ?? 0.9 });
  const { paired, equalVariance } = readDesign(options);
  const data = readSamples("equivalenceTest", x, y, options, { paired });
  const method = `${designName(data, equalVariance)} equivalence test`;
  const withParts = (
    test: GroupTestResult<number, number, ConfidenceInterval>,
    pValues: [number, number],
  ): EquivalenceResult => handingOutCopies(Object.assign(test, { bounds, pValues }));
  if (data.unknown) return withParts(unknownGroupTest(method, "df", "interval"), [NaN, NaN]);

  const found = meanDifference("equivalenceTest", data, equalVariance);
  const { estimate, stdError, df, parameter, groups } = found;
  const t = studentT({ df });
  const [above, below] = bounds.map((bound) => (estimate - bound) / stdError) as [number, number];
  const pValues: [number, number] = [t.sf(above), t.cdf(below)];
  const claims = bounds.flatMap((bound, i): [string, number][] =>
    Number.isFinite(bound) ? [[`${i ? "less" : "greater"} than ${formatNumber(bound, 12)}`, pValues[i]!]] : [],
  );
  const margin = t.isf(tailOf(side)) * stdError;
  const lift =
    options.reference === undefined
      ? undefined
      : fiellerLift(changeOf(data, found, equalVariance), side, (tail) => t.isf(tail));
  const test = groupTest(
    {
      method,
      symbol: "t",
      statistic: above <= -below ? above : below,
      df,
      pValue: Math.max(...pValues),
      estimate,
      confInt: [estimate - margin, estimate + margin] as ConfidenceInterval,
      level: side.level,
      parameter,
      hypothesis: `the ${parameter} is ${claims.map(([claim]) => claim).join(" and ")}`,
      parts: claims.length > 1 ? Object.fromEntries(claims) : {},
      lift,
      ...comparisonFields(groups, "mean of"),
      ...dataFields(data),
    },
    groups,
  );
  return withParts(test, pValues);
}
