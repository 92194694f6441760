import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, lengthOf, take, vectorOf } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import { columnLabel } from "../input/numbers.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import { aalenJohansen } from "./aalen-johansen.ts";
import { readingsAt, readTimes } from "./at-times.ts";
import { type Cause, readCauses } from "./causes.ts";
import {
  checkFrame,
  columnsOfFrame,
  type FollowUpOptions,
  needsRobustErrors,
  readFollowUp,
  rowsByGroup,
  type SubjectWeightOptions,
} from "./follow-up.ts";
import { bandMaker, type CurveIntervalOptions } from "./intervals.ts";
import { takeSubjects } from "./risk-sets.ts";
import { type ByGroup, stacked } from "./stacked.ts";

/** The options of {@link cumulativeIncidence}. */
export interface CumulativeIncidenceOptions<N extends string = string, B extends string = N, C extends string = N>
  extends
    Pick<FollowUpOptions<N>, "time" | "start">,
    Pick<FollowUpOptions<B>, "by">,
    CurveIntervalOptions,
    SubjectWeightOptions<N | Numbers> {
  /** The column that says how each row's follow-up ended. */
  cause: C;
  /** The value of `cause` for a censored time, or `null` if there is none. Default 0. A column of text needs it. */
  censored?: Cause | null;
  /** Gives a row for each of these times, in rising order, as in `kaplanMeier`. */
  times?: number | Numbers;
}

/** A row of {@link cumulativeIncidence}. `events` are those of its cause. */
export type IncidenceRow<C = Cause> = Record<"time" | "atRisk" | "events", number> & { cause: C } & Record<
    "incidence" | "stdError" | "lower" | "upper",
    number | null
  >;

const COLUMNS = ["time", "cause", "atRisk", "events", "incidence", "stdError", "lower", "upper"];
const MOST_CAUSES = 100;

/**
 * The chance of an event of each cause by each time, where the causes compete (Aalen and Johansen 1978). Within each
 * group the rows go cause by cause, with one for each distinct time. Cause 0 is censored.
 *
 * @example
 * const ends = dataFrame({ months: [1, 2, 3, 4], how: [1, 2, 0, 1] });
 * cumulativeIncidence(ends, { time: "months", cause: "how", times: [4] }).col("incidence"); // => [0.75, 0.25]
 */
export function cumulativeIncidence<S, K extends string, C extends string, B extends string = never>(
  frame: DataFrame<S>,
  options: CumulativeIncidenceOptions<ColumnName<K, S>, ColumnName<B, S>, ColumnName<C, S>>,
): ByGroup<S, B, IncidenceRow<C extends keyof S ? NonNullable<S[C]> : Cause>>;
export function cumulativeIncidence(given: unknown, options: Partial<CumulativeIncidenceOptions> = {}): unknown {
  const known = ["time", "cause", "start", "by", "censored", "times", "level", "interval", "weights", "weightType"];
  checkOptions(options, known, "cumulativeIncidence");
  const frame = checkFrame(given, "cumulativeIncidence");
  const [bandOf, times] = [bandMaker(options), readTimes(options.times)];
  const name = checkString(options.cause, "cause, a column's name,");
  const { codes, causes } = readCauses(vectorOf(frame.col(name)), options.censored, columnLabel(name));
  const count = lengthOf(causes);
  if (count === 0) throw new RangeError(`${columnLabel(name)} has no events, so there is no cause to follow.`);
  if (count > MOST_CAUSES)
    throw new RangeError(`${columnLabel(name)} has ${count} causes, and may have at most ${MOST_CAUSES}.`);
  const followUp = readFollowUp({ ...columnsOfFrame(frame, options), event: [codes, columnLabel(name)] }, {});
  const isRobust = needsRobustErrors(followUp.subjects, options);

  const pieces = rowsByGroup(followUp.keys, followUp.subjects.time.length).flatMap((rows) => {
    const subjects = takeSubjects(followUp.subjects, rows);
    return Array.from({ length: count }, (_, index) => {
      const curve = aalenJohansen(subjects, index + 1, isRobust);
      const { read, time, atRisk, events } = readingsAt(subjects, curve, times);
      const [incidence, errors] = [read(curve.incidence, 0, curve.hasEnded), read(curve.stdError, 0, curve.hasEnded)];
      const logErrors = errors.map((error, k) => (error === 0 ? 0 : error / incidence[k]!));
      const cause = new Float64Array(time.length).fill(index);
      return { row: rows[0]!, columns: { time, cause, atRisk, events, incidence, ...bandOf(incidence, logErrors) } };
    });
  });
  const cause = take(causes, new Int32Array(concatenated(pieces.map(({ columns }) => columns.cause))));
  return stacked(followUp, COLUMNS, pieces, { made: { cause } });
}
