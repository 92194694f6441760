import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions, countAtMost, formatNumber, sumOf, warn } from "@ogive/numeric/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { levelOf } from "../hypothesis/test-options.ts";
import { type Curve, greenwoodTerms, kaplanMeierCurve } from "./curve.ts";
import {
  checkFrame,
  columnsOfFrame,
  FOLLOW_UP_OPTIONS,
  type FollowUpOptions,
  needsRobustErrors,
  readFollowUp,
  rowsByGroup,
  type SubjectWeightOptions,
} from "./follow-up.ts";
import { bandMaker, type CurveIntervalOptions } from "./intervals.ts";
import { type Subjects, takeSubjects } from "./risk-sets.ts";
import { type ByGroup, stacked } from "./stacked.ts";

/** The options of {@link survivalSummary}. */
export interface SurvivalSummaryOptions<N extends string = string, B extends string = N>
  extends
    Omit<FollowUpOptions<N>, "by">,
    Pick<FollowUpOptions<B>, "by">,
    CurveIntervalOptions,
    SubjectWeightOptions<N | Numbers>,
    WarningOptions {
  /** The time up to which `restrictedMean` is the area under the curve. By default the last time in any group. */
  horizon?: number;
}

/** A row of {@link survivalSummary}. The median, or an end of its interval, is missing if it is not reached. */
export type SurvivalSummaryRow = Record<"n" | "events" | "restrictedMean" | "stdError", number> &
  Record<"median" | "lower" | "upper", number | null>;

const COLUMNS = ["n", "events", "median", "lower", "upper", "restrictedMean", "stdError"] as const;
/** A product of many fractions is a half to within this. */
const ROUNDING = 1e-9;

/**
 * For each group, the median survival time with its confidence interval (Brookmeyer and Crowley 1982), and the
 * restricted mean survival time with its standard error.
 *
 * @example
 * const trial = dataFrame({ weeks: [2, 4, 6, 8, 9], died: [1, 1, 1, 0, 1] });
 * survivalSummary(trial, { time: "weeks", event: "died", horizon: 8 }).row(0).restrictedMean; // => 5.6
 */
export function survivalSummary<S, K extends string, B extends string = never>(
  frame: DataFrame<S>,
  options: SurvivalSummaryOptions<ColumnName<K, S>, ColumnName<B, S>>,
): ByGroup<S, B, SurvivalSummaryRow>;
export function survivalSummary(frame: unknown, options: Partial<SurvivalSummaryOptions> = {}): unknown {
  const known = [...FOLLOW_UP_OPTIONS, "horizon", "level", "interval", "weights", "weightType", "onWarning"];
  checkOptions(options, known, "survivalSummary");
  const bandOf = bandMaker(options);
  const followUp = readFollowUp(columnsOfFrame(checkFrame(frame, "survivalSummary"), options), {});
  const { time } = followUp.subjects;
  if (time.length === 0) throw new RangeError("survivalSummary needs at least one row with no missing value.");
  const isRobust = needsRobustErrors(followUp.subjects, options);
  const origin = time.reduce((least, each) => Math.min(least, each), 0);
  const last = time.reduce((most, each) => Math.max(most, each));
  const horizon = options.horizon === undefined ? last : checkNumber(options.horizon, "horizon", { above: origin });
  if (!Number.isFinite(horizon - origin)) throw new RangeError("A time is infinite, so give a finite horizon.");

  let shortest = horizon;
  const pieces = rowsByGroup(followUp.keys, time.length).map((rows) => {
    const subjects = takeSubjects(followUp.subjects, rows);
    const curve = kaplanMeierCurve(subjects, isRobust);
    const band = bandOf(curve.survival, curve.logError);
    if (curve.survival.at(-1)! > 0) shortest = Math.min(shortest, curve.time.at(-1)!);
    const figures: Record<(typeof COLUMNS)[number], number> = {
      n: subjects.weights ? sumOf(subjects.weights) : rows.length,
      events: sumOf(curve.events),
      median: halfTime(curve.time, curve.survival),
      lower: halfTime(curve.time, band.lower),
      upper: halfTime(curve.time, band.upper),
      ...restrictedMean(subjects, curve, horizon, isRobust),
    };
    return {
      row: rows[0]!,
      columns: Object.fromEntries(COLUMNS.map((name) => [name, Float64Array.of(figures[name])])),
    };
  });

  const [end, level] = [formatNumber(horizon), formatNumber(100 * levelOf(options), 6)];
  const carried = `curve that ends sooner, at ${formatNumber(shortest)}, is carried on level`;
  if (shortest < horizon && options.horizon !== undefined)
    warn(
      options,
      "extrapolation",
      `The horizon is ${end}, so a ${carried}. Choose one within every group's follow-up.`,
    );
  const title = `Median survival with its ${level}% interval, and mean survival up to ${end}`;
  return stacked(followUp, COLUMNS, pieces, { title: shortest < horizon ? `${title} (a ${carried})` : title });
}

/** When the curve first falls to a half. If it stays at just that before falling further, the middle of that stretch. */
function halfTime(time: Float64Array, curve: Float64Array): number {
  const reached = curve.findIndex((height) => height < 0.5 + ROUNDING);
  const passed = curve.findIndex((height) => height < 0.5 - ROUNDING);
  return reached < 0 ? NaN : passed > reached ? (time[reached]! + time[passed]!) / 2 : time[reached]!;
}

/** The area under the curve. Each time adds to its variance by the square of the area that is still to come. */
function restrictedMean(subjects: Subjects, curve: Curve, horizon: number, isRobust: boolean) {
  const { time, survival } = curve;
  const remaining = new Float64Array(time.length);
  for (let k = time.length - 1, area = 0; k >= 0; k--) {
    if (time[k]! < horizon) area += survival[k]! * (Math.min(time[k + 1] ?? Infinity, horizon) - time[k]!);
    remaining[k] = area;
  }
  const terms = greenwoodTerms(curve).map((term, k) => term * remaining[k]!);
  const variance = isRobust
    ? robustVariance(subjects, curve, remaining, terms)
    : sumOf(terms.map((term, k) => term * remaining[k]!));
  return { restrictedMean: Math.min(time[0]!, horizon) + remaining[0]!, stdError: Math.sqrt(variance) };
}

/** By the infinitesimal jackknife, as for the curve itself. */
function robustVariance(subjects: Subjects, curve: Curve, remaining: Float64Array, terms: Float64Array): number {
  const { start, time, event, weights } = subjects;
  let total = 0;
  const sums = terms.map((term) => (total += term));
  const influences = time.map((stop, i) => {
    const [first, last] = [start ? countAtMost(curve.time, start[i]!) : 0, countAtMost(curve.time, stop) - 1];
    const jump = event[i] && remaining[last] ? remaining[last] / (curve.atRisk[last]! - curve.events[last]!) : 0;
    return (weights?.[i] ?? 1) * (sums[last]! - (sums[first - 1] ?? 0) - jump);
  });
  return sumOf(influences.map((influence) => influence * influence));
}
