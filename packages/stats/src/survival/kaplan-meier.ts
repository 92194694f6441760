import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import { isFrame, secondAndOptions } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { readWeights } from "../input/weights.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { readingsAt, readTimes } from "./at-times.ts";
import { kaplanMeierCurve } from "./curve.ts";
import {
  columnsOfFrame,
  FOLLOW_UP_OPTIONS,
  type FollowUpInput,
  type FollowUpOptions,
  needsRobustErrors,
  readEvents,
  readFollowUp,
  rowsByGroup,
  type SubjectWeightOptions,
} from "./follow-up.ts";
import { bandMaker, type CurveIntervalOptions } from "./intervals.ts";
import { takeSubjects } from "./risk-sets.ts";
import { type ByGroup, stacked } from "./stacked.ts";

/** The options of {@link kaplanMeier}. */
export interface KaplanMeierOptions<Weights = Numbers>
  extends MissingOptions, CurveIntervalOptions, SubjectWeightOptions<Weights> {
  /**
   * Gives a row for each of these times, in rising order, and not for each time in the data. `events` are then those
   * since the row before. After the last follow-up, survival is missing unless it has reached 0.
   */
  times?: number | Numbers;
}

/** The options of {@link kaplanMeier} for a frame. */
export interface KaplanMeierFrameOptions<N extends string = string, B extends string = N>
  extends Omit<FollowUpOptions<N>, "by">, Pick<FollowUpOptions<B>, "by">, KaplanMeierOptions<N | Numbers> {}

/** A row of {@link kaplanMeier}. Once survival is 0, its standard error and interval are missing. */
export type SurvivalRow = Record<"time" | "atRisk" | "events" | "survival", number> &
  Record<"stdError" | "lower" | "upper", number | null>;

/** At chosen times, survival itself may be unknown. */
type RowAt<Times> = [Times] extends [never] ? SurvivalRow : Omit<SurvivalRow, "survival"> & { survival: number | null };

const SURVIVAL_COLUMNS = ["time", "atRisk", "events", "survival", "stdError", "lower", "upper"] as const;
const OPTIONS = ["times", "level", "interval", "weights", "weightType", "missing"];

/**
 * The Kaplan-Meier (1958) survival curve, with Greenwood's standard error and a row for each distinct time. `event`
 * is true or 1 where the event happened, and false or 0 where the time is censored; without it, none is. R's coding of
 * 2 and 1 is understood too.
 *
 * @example
 * kaplanMeier([2, 3, 3, 8], [true, true, false, true]).col("survival"); // => [0.75, 0.5, 0]
 */
export function kaplanMeier<Times extends number | Numbers = never>(
  time: Numbers,
  event?: Numbers | null,
  options?: KaplanMeierOptions & { times?: Times },
): DataFrame<RowAt<Times>> & RowCounts;
export function kaplanMeier<Times extends number | Numbers = never>(
  time: Numbers,
  options: KaplanMeierOptions & { times?: Times },
): DataFrame<RowAt<Times>> & RowCounts;
/**
 * The curve of a frame's rows, or with `by` those of its groups, one under another behind the groups' columns.
 *
 * @example
 * const trial = dataFrame({ weeks: [2, 6, 3, 8], died: [1, 0, 1, 1], arm: ["a", "a", "b", "b"] });
 * kaplanMeier(trial, { time: "weeks", event: "died", by: "arm", times: [5] }).col("survival"); // => [0.5, 0.5]
 */
export function kaplanMeier<S, K extends string, B extends string = never, Times extends number | Numbers = never>(
  frame: DataFrame<S>,
  options: KaplanMeierFrameOptions<ColumnName<K, S>, ColumnName<B, S>> & { times?: Times },
): ByGroup<S, B, RowAt<Times>>;
export function kaplanMeier(x: unknown, second?: unknown, third?: KaplanMeierOptions): unknown {
  const [event, options] = secondAndOptions(second, third);
  if (isFrame(x) && event !== undefined) throw new TypeError("kaplanMeier takes a frame with { time, event }.");
  checkOptions(options, isFrame(x) ? [...FOLLOW_UP_OPTIONS, ...OPTIONS] : OPTIONS, "kaplanMeier");
  const bandOf = bandMaker(options);
  const times = readTimes(options.times);
  const followUp = readFollowUp(isFrame(x) ? columnsOfFrame(x, options) : samples(x, event, options), options);
  const isRobust = needsRobustErrors(followUp.subjects, options);
  const pieces = rowsByGroup(followUp.keys, followUp.subjects.time.length).map((rows) => {
    const subjects = takeSubjects(followUp.subjects, followUp.keys.length > 0 ? rows : undefined);
    const curve = kaplanMeierCurve(subjects, isRobust);
    const { read, ...sets } = readingsAt(subjects, curve, times);
    const [survival, logError] = [read(curve.survival, 1, curve.survival.at(-1) === 0), read(curve.logError, 0)];
    if (followUp.unknown) survival.fill(NaN);
    return { row: rows[0]!, columns: { ...sets, survival, ...bandOf(survival, logError) } };
  });
  return stacked(followUp, SURVIVAL_COLUMNS, pieces);
}

function samples(time: unknown, event: unknown, options: KaplanMeierOptions): FollowUpInput {
  const { length } = readNumbers(time, "time");
  return {
    time: [time, "time"],
    event: event === undefined ? undefined : readEvents(event, "event"),
    weights: readWeights(time, options, length),
  };
}
