import type { DataFrame } from "@ogive/data-frame";
import { facts, heading } from "@ogive/display/internal";
import { studentT } from "@ogive/distributions";
import { findRoot, normalQuantile, type Numbers } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { logBeta } from "@ogive/special";
import { sumBy } from "../hypothesis/group-moments.ts";
import { comparisonFields, estimatesBy, type GroupRow, groupsFrame } from "../hypothesis/group-test.ts";
import { meanDifference, readDesign } from "../hypothesis/means/mean-difference.ts";
import { dataFacts, estimateFacts } from "../hypothesis/report.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  PAIR_OPTIONS,
  type PairOptions,
  type ReferenceOptions,
  type Side,
  sidedInterval,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../hypothesis/test-options.ts";
import { dataFields, readSamples, type TestSamples } from "../hypothesis/test-samples.ts";
import { secondAndOptions } from "../input/kinds.ts";
import type { ColumnOf, Frame } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";
import { asResult, type Forms } from "../print/result.ts";
import type { RowCounts } from "../print/row-counts.ts";

/** The options of {@link cohensD}. `alternative` makes the interval one-sided. */
export interface CohensDOptions<N extends string = string>
  extends TestOptions, GroupOptions<N>, PairOptions<N>, ReferenceOptions {
  /** Whether to give Hedges' g, which removes the upward bias of d in small samples; false by default. */
  hedges?: boolean;
  /** What to subtract from the mean, or from the difference in means; 0 by default. */
  mu?: number;
}

/** A standardised mean difference. */
export interface CohensD extends RowCounts, Forms {
  /** The measure, and the standard deviation that it is in units of. */
  readonly method: string;
  readonly estimate: number;
  readonly confInt: ConfidenceInterval;
  readonly level: number;
  /** The standard deviation that the difference was divided by. */
  readonly sd: number;
  /** The degrees of freedom of `sd`. */
  readonly df: number;
  /** Which way the comparison goes, such as `"treated minus control"`. Null for one sample. */
  readonly direction: string | null;
  /** Each group's `n` and mean. */
  readonly groups: DataFrame<GroupRow>;
}

/** The noncentrality under which `t` has this chance of being exceeded (Steiger and Fouladi 1997). */
function noncentralityAt(t: number, df: number, tail: number): number {
  const spread = Math.hypot(1, t / Math.sqrt(2 * df));
  const guess = t + normalQuantile(tail) * spread;
  const gap = (ncp: number): number => studentT({ df, ncp }).sf(t) - tail;
  let reach = spread / 2;
  while (gap(guess - reach) > 0 || gap(guess + reach) < 0) reach *= 2;
  return findRoot(gap, guess - reach, guess + reach, { tolerance: 1e-13 * spread });
}

/** Hedges' (1981) exact factor, Γ(df/2) / (√(df/2) Γ((df - 1)/2)). */
function hedgesFactor(df: number): number {
  if (df < 2) throw new RangeError("Hedges' correction needs at least 2 degrees of freedom, but there is 1.");
  return Math.sqrt((2 * Math.PI) / df) * Math.exp(-logBeta((df - 1) / 2, 0.5));
}

function standardized(data: TestSamples, mu: number, hedges: boolean, side: Side) {
  const { estimate, stdError, df, moments, groups } = meanDifference("cohensD", data, true);
  const unit = Math.sqrt(sumBy(moments, ({ n }) => 1 / n));
  const scale = unit * (hedges ? hedgesFactor(df) : 1);
  const t = (estimate - mu) / stdError;
  const confInt = sidedInterval(
    side,
    (tail) => scale * noncentralityAt(t, df, tail),
    (tail) => -scale * noncentralityAt(-t, df, tail),
  );
  return { estimate: scale * t, confInt, sd: stdError / unit, df, groups };
}

/**
 * Cohen's d: a difference in means over the pooled standard deviation, with an interval from the noncentral t. For pairs
 * it is the mean difference over the standard deviation of the differences. It takes its samples as `tTest` does.
 *
 * @example
 * cohensD([4, 5, 6], [1, 2, 3]).estimate; // => 3.000
 * cohensD([4, 5, 6], [1, 2, 3], { hedges: true }).estimate; // => 2.394
 */
export function cohensD<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions?: Numbers | null | CohensDOptions<ColumnOf<K, X>>,
): CohensD;
export function cohensD(x: Numbers, y: Numbers | null | undefined, options: CohensDOptions | undefined): CohensD;
export function cohensD(x: unknown, second?: unknown, third?: CohensDOptions): CohensD {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["hedges", "mu", ...TEST_OPTIONS, ...PAIR_OPTIONS, ...COMPARISON_OPTIONS], "cohensD");
  const side = sideOf(options);
  const hedges = checkBoolean(options.hedges ?? false, "hedges");
  const mu = checkNumber(options.mu ?? 0, "mu");
  const { paired } = readDesign(options);
  const data = readSamples("cohensD", x, y, options, { paired });
  const { groups, ...found } = data.unknown
    ? {
        estimate: NaN,
        confInt: [NaN, NaN] as ConfidenceInterval,
        sd: NaN,
        df: NaN,
        groups: estimatesBy(data, () => NaN),
      }
    : standardized(data, mu, hedges, side);
  const parameter = hedges ? "Hedges' g" : "Cohen's d";
  const spread = paired ? "sd of the differences" : data.samples.length > 1 ? "pooled sd" : "sd";
  const { estimates, direction } = comparisonFields(groups, "mean of");
  const method = `${parameter}, in units of the ${spread}`;
  const { level } = side;
  const fields = {
    method,
    ...found,
    level,
    direction: direction ?? null,
    groups: groupsFrame(groups),
    n: data.n,
    omitted: data.omitted,
  };
  return handingOutCopies(
    asResult(fields, (_, view) => {
      const figures = estimateFacts({ ...found, parameter, level, estimates }, view);
      figures.splice(-2, 0, [spread, view.number("sd", found.sd)]);
      const shift = mu === 0 ? [] : [["less mu", view.number("mu", mu)] as const];
      return [
        heading(method),
        facts([...dataFacts({ ...dataFields(data), direction }), ...shift, ...figures], { indent: 2 }),
      ];
    }),
  );
}
