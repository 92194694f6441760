import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { formatCount } from "@ogive/display/internal";
import type { Warning, WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkOptions, missingPolicy, quoted, warn } from "@ogive/numeric/internal";
import { completeRows } from "../../input/complete-rows.ts";
import type { EventOptions } from "../../input/events.ts";
import type { ColumnOf } from "../../input/types.ts";
import { type RowCounts, withRowCounts } from "../../print/row-counts.ts";
import { ADJUST_METHODS, type AdjustMethod, adjustP } from "../adjust-p.ts";
import { alignedSamples } from "../blocks.ts";
import { eventReader } from "../counts/trials.ts";
import { ConstantData } from "../group-moments.ts";
import { pairDirection, pairName } from "../pair-names.ts";
import { placeReference } from "../reference.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type PairOptions,
  type ReferenceOptions,
  sideOf,
  type TestOptions,
} from "../test-options.ts";
import { checkSamples, type Groups, readGroups, type TestSamples, type ValueReader } from "../test-samples.ts";
import { independentT, pairedT, type PairOutcome, type PairTest, proportions, ranked } from "./pair-tests.ts";

/** The options of {@link pairwiseTests}. `reference` is put first, so that it is subtracted from each of the others. */
export interface PairwiseTestsOptions<N extends string = string>
  extends
    GroupOptions<N>,
    PairOptions<N>,
    ReferenceOptions,
    EventOptions,
    WarningOptions,
    Pick<TestOptions, "alternative"> {
  /** `"t"` by default. */
  test?: "t" | "wilcoxon" | "proportion";
  /** How the p-values allow for the number of pairs; `"holm"` by default. */
  adjust?: AdjustMethod;
  /** `"all"`, the default, or `"reference"` for only the pairs with the reference, which by default is the first group. */
  pairs?: "all" | "reference";
  /** Whether unpaired t tests share the variance within all the groups, as by default. False gives Welch's tests. */
  equalVariance?: boolean;
  /** As in `wilcoxonTest`. */
  exact?: boolean;
  /** Whether rank and proportion tests have a continuity correction; true by default. */
  correct?: boolean;
}

/** A row of {@link pairwiseTests}. `pValue` is adjusted, and `n` counts the values of both groups, or the pairs. */
export type PairwiseRow = { comparison: string; n: number } & Record<
  "estimate" | "statistic" | "df" | "rawPValue" | "pValue",
  number | null
>;

const OWN_OPTIONS = {
  t: ["paired", "id", "equalVariance"],
  wilcoxon: ["paired", "id", "exact", "correct"],
  proportion: ["event", "correct"],
};
const MOST_PAIRS = 1e6;
const UNTESTED: PairOutcome = { estimate: NaN, statistic: NaN, df: NaN, pValue: NaN };

/** Missing values stay in place, since each comparison uses the subjects that have both of its measures. */
function pairedGroups(groups: unknown, options: PairwiseTestsOptions): TestSamples {
  const given = placeReference("pairwiseTests", alignedSamples("pairwiseTests", groups, options), options, "first");
  const { raw, labels, unplaced = 0 } = given;
  if (raw.length < 2) throw new RangeError(`pairwiseTests needs at least two groups, but has ${raw.length}.`);
  const [policy] = raw.map((values, i) => missingPolicy(values, options, `Sample ${quoted(labels[i]!)}`));
  const unknown = policy === "propagate" && (unplaced > 0 || completeRows(raw) !== undefined);
  const n = raw[0]!.filter((_, row) => raw.filter((values) => !Number.isNaN(values[row])).length > 1).length;
  return { samples: raw, labels, paired: true, unknown, n, omitted: raw[0]!.length - n };
}

function readData(groups: unknown, options: PairwiseTestsOptions, read: ValueReader | undefined): TestSamples {
  if (checkBoolean(options.paired ?? false, "paired")) return pairedGroups(groups, options);
  if (options.id !== undefined) throw new TypeError("The option id is for paired tests. Add paired: true.");
  if (options.event !== undefined && options.value === undefined)
    throw new TypeError("event names a value of a frame's column, so it needs value and by.");
  return readGroups("pairwiseTests", groups, options, { read });
}

function chooseTest(
  data: TestSamples,
  options: PairwiseTestsOptions,
  onWarning: (warning: Warning) => void,
): [string, PairTest] {
  const { samples, paired } = data;
  const { exact, correct } = options;
  const settings = { alternative: sideOf(options).alternative, paired, exact, correct, onWarning };
  if (options.test === "wilcoxon")
    return [`Wilcoxon ${paired ? "signed rank" : "rank sum"} tests`, ranked(samples, settings)];
  if (options.test === "proportion") return ["Tests of proportions", proportions(samples, settings)];
  checkSamples("pairwiseTests", data, 1);
  if (paired && options.equalVariance !== undefined) throw new TypeError("equalVariance is not for paired tests.");
  if (paired) return ["Paired t tests", pairedT(samples, settings)];
  const pooled = checkBoolean(options.equalVariance ?? true, "equalVariance");
  return [pooled ? "t tests with a pooled variance" : "Welch t tests", independentT(samples, pooled, settings)];
}

function attempt(test: PairTest, later: number, earlier: number): PairOutcome {
  try {
    return test(later, earlier);
  } catch (error) {
    if (error instanceof ConstantData) return UNTESTED;
    throw error;
  }
}

/**
 * Tests each pair of groups, and adjusts the p-values for their number. `"b-a"` is b less a, in the order of `tukeyHsd`.
 * A pair that is too small or too constant to test is missing, and does not count.
 *
 * @example
 * const pairs = pairwiseTests({ a: [1, 2, 3], b: [2, 3, 4], c: [5, 6, 7] });
 * pairs.col("comparison"); // => ["b-a", "c-a", "c-b"]
 * pairs.col("pValue"); // => [0.2666, 0.0081, 0.0208]
 */
export function pairwiseTests<X extends Groups, K extends string = string>(
  groups: X,
  options: PairwiseTestsOptions<ColumnOf<K, X>> = {},
): DataFrame<PairwiseRow> & RowCounts {
  const kind = checkChoice(options?.test ?? "t", ["t", "wilcoxon", "proportion"], "test");
  const known = ["test", "adjust", "pairs", "alternative", "onWarning", ...COMPARISON_OPTIONS, ...OWN_OPTIONS[kind]];
  checkOptions(options, known, `pairwiseTests with test: "${kind}"`);
  const method = checkChoice(options.adjust ?? "holm", ADJUST_METHODS, "adjust");
  const allPairs = checkChoice(options.pairs ?? "all", ["all", "reference"], "pairs") === "all";
  const { alternative } = sideOf(options);
  const events = kind === "proportion" ? eventReader(options) : undefined;
  const data = readData(groups, options, events?.read);
  const { samples, labels, paired } = data;
  const k = samples.length;
  if (allPairs && (k * (k - 1)) / 2 > MOST_PAIRS)
    throw new RangeError(`${formatCount(k)} groups make too many pairs. Use fewer, or pairs: "reference".`);

  const warnings = new Map<string, string>();
  const [name, test] = data.unknown
    ? ["Tests", () => UNTESTED]
    : chooseTest(data, options, ({ code, message }) => warnings.set(code, message));
  const rows = samples.slice(0, allPairs ? k : 1).flatMap((a, earlier) =>
    samples.slice(earlier + 1).map((b, after) => {
      const later = earlier + 1 + after;
      const n = paired ? (completeRows([a, b]) ?? a).length : a.length + b.length;
      const outcome = n < (kind === "t" ? 2 : 1) ? UNTESTED : attempt(test, later, earlier);
      return { comparison: pairName(labels, later, earlier), n, outcome };
    }),
  );
  for (const [code, message] of warnings) warn(options, code, message);

  const figures = (field: keyof PairOutcome): Float64Array =>
    Float64Array.from(rows, ({ outcome }) => outcome[field] ?? NaN);
  const columns = {
    comparison: rows.map(({ comparison }) => comparison),
    n: Int32Array.from(rows, ({ n }) => n),
    estimate: figures("estimate"),
    statistic: figures("statistic"),
    df: figures("df"),
    rawPValue: figures("pValue"),
    pValue: adjustP(figures("pValue"), { method }),
  };
  const about = [
    events?.success ? `${name} with ${events.success}` : name,
    ...(alternative === "two-sided" ? [] : [`one-sided (${alternative})`]),
    method === "none" ? "not adjusted" : `adjusted by ${method}`,
  ].join(", ");
  const title = `${about}; ${pairDirection(labels)}`;
  return withRowCounts(dataFrame(columns, { title }) as unknown as DataFrame<PairwiseRow>, data);
}
