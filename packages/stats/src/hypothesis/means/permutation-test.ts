import { choose, type Numbers, type RandomOptions } from "@ogive/numeric";
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  meanOf,
  resolveRandom,
  sampleIndices,
} from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  PAIR_OPTIONS,
  type PairOptions,
  sideOf,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, estimatesBy, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { checkSamples, dataFields, readSamples } from "../test-samples.ts";

/** The options of {@link permutationTest}. */
export interface PermutationTestOptions<N extends string = string>
  extends GroupOptions<N>, ReferenceOptions, PairOptions<N>, RandomOptions, Pick<TestOptions, "alternative"> {
  /** What to compare: by default the difference in means. A two-sided test compares its absolute value. */
  statistic?: (x: Float64Array, y: Float64Array) => number;
  /** How many random arrangements to draw; 9999 by default. */
  resamples?: number;
  /** Whether to go through every arrangement; by default, when there are no more of them than `resamples`. */
  exact?: boolean;
}

const MOST_ARRANGEMENTS = 1e8;

/** Visits each way to choose `k` of the flags, or any number of them if `k` is undefined. */
function forEachChoice(flags: Uint8Array, k: number | undefined, visit: () => void, from = 0): void {
  if (!k) visit();
  if (k === 0) return;
  for (let i = from; i <= flags.length - (k ?? 1); i++) {
    flags[i] = 1;
    forEachChoice(flags, k && k - 1, visit, i + 1);
    flags[i] = 0;
  }
}

/** The samples with the flagged pairs swapped. */
function swapped(x: Float64Array, y: Float64Array, flags: Uint8Array): [Float64Array, Float64Array] {
  return [x.map((value, i) => (flags[i] ? y[i]! : value)), y.map((value, i) => (flags[i] ? x[i]! : value))];
}

/** The pooled values split into the flagged ones and the others, where the smaller sample is the flagged one. */
function dealt(x: Float64Array, y: Float64Array, flags: Uint8Array): [Float64Array, Float64Array] {
  const [first, second] = [new Float64Array(x.length), new Float64Array(y.length)];
  const toFirst = x.length <= y.length ? 1 : 0;
  for (let i = 0, taken = 0; i < flags.length; i++) {
    const value = i < x.length ? x[i]! : y[i - x.length]!;
    if (flags[i] === toFirst) first[taken++] = value;
    else second[i - taken] = value;
  }
  return [first, second];
}

/**
 * Compares a statistic of two samples with its values when they are dealt out anew. Small samples get the exact
 * p-value; larger ones get (b + 1) / (resamples + 1), which is never 0 (Phipson and Smyth 2010).
 *
 * @example
 * permutationTest([1, 2, 3], [4, 5, 6]).pValue; // => 0.1
 */
export function permutationTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions: Numbers | PermutationTestOptions<ColumnOf<K, X>>,
): GroupTestResult<null, null, null>;
export function permutationTest(
  x: Numbers,
  y: Numbers,
  options: PermutationTestOptions | undefined,
): GroupTestResult<null, null, null>;
export function permutationTest(
  first: unknown,
  second?: unknown,
  third?: PermutationTestOptions,
): GroupTestResult<null, null, null> {
  const [other, options] = secondAndOptions(second, third);
  checkOptions(
    options,
    ["statistic", "resamples", "exact", "random", "alternative", ...PAIR_OPTIONS, ...COMPARISON_OPTIONS],
    "permutationTest",
  );
  const { alternative } = sideOf(options);
  const paired = checkBoolean(options.paired ?? false, "paired");
  const resamples = checkInteger(options.resamples ?? 9999, "resamples", { min: 1 });
  const random = resolveRandom(options.random);
  const measure = options.statistic ?? ((a, b) => meanOf(a) - meanOf(b));
  checkFunction(measure, "statistic");
  const data = readSamples("permutationTest", first, other, options, { paired, needsTwo: true });
  if (data.unknown) return unknownGroupTest("Permutation test");
  checkSamples("permutationTest", data, 1);

  const origin = options.statistic ? 0 : meanOf(data.samples[0]!);
  const [x, y] = data.samples.map((values) => values.map((value) => value - origin)) as [Float64Array, Float64Array];
  const flags = new Uint8Array(paired ? x.length : x.length + y.length);
  const chosen = paired ? undefined : Math.min(x.length, y.length);
  const arrangements = chosen ? choose(flags.length, chosen) : 2 ** flags.length;
  const exact = checkBoolean(options.exact ?? arrangements <= resamples, "exact");
  if (exact && arrangements > MOST_ARRANGEMENTS)
    throw new RangeError("There are too many arrangements for an exact p-value. Pass exact: false.");

  const evaluate = (a: Float64Array, b: Float64Array): number =>
    checkNumber(measure(a, b), "The statistic", { infinite: true });
  const extremity = (value: number): number =>
    alternative === "less" ? -value : alternative === "greater" ? value : Math.abs(value);
  const statistic = evaluate(x.slice(), y.slice());
  // Arrangements that tie with the observed one must count, whatever the rounding of the data and of the statistic.
  const largest = data.samples.reduce(
    (most, values) => values.reduce((m, value) => Math.max(m, Math.abs(value)), most),
    0,
  );
  const slack =
    Math.min(Number.MAX_VALUE, 1e-12 * Math.abs(statistic)) + (options.statistic ? 0 : 2 * Number.EPSILON * largest);
  let asExtreme = 0;
  const visit = (): void => {
    if (extremity(evaluate(...(paired ? swapped : dealt)(x, y, flags))) >= extremity(statistic) - slack) asExtreme++;
  };
  if (exact) forEachChoice(flags, chosen, visit);
  for (let draw = 0; !exact && draw < resamples; draw++) {
    flags.fill(0);
    if (chosen) for (const index of sampleIndices(flags.length, chosen, random)) flags[index] = 1;
    else for (let i = 0; i < flags.length; i++) flags[i] = random.integer(2);
    visit();
  }
  const groups = estimatesBy(data, (values) => meanOf(values));
  return groupTest(
    {
      method: `${exact ? "Exact" : "Monte Carlo"} ${paired ? "paired " : ""}permutation test (${exact ? arrangements : resamples} arrangements)`,
      symbol: options.statistic ? "statistic" : "difference in means",
      statistic,
      pValue: exact ? asExtreme / arrangements : (asExtreme + 1) / (resamples + 1),
      alternative,
      hypothesis: `the statistic is ${{ less: "smaller", greater: "larger", "two-sided": "further from 0" }[alternative]} than by chance`,
      ...comparisonFields(groups, "mean of", options.statistic ? "against" : "minus"),
      ...dataFields(data),
    },
    groups,
  );
}
