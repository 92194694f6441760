import type { DataFrame } from "@ogive/data-frame";
import { groupRows, partitionRows, take, type Vector, vectorOf } from "@ogive/data-frame/internal";
import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkChoice, checkSameLength, checkString, missingPolicy, showValue } from "@ogive/numeric/internal";
import { categorize } from "../input/categories.ts";
import { completeRows, countRows } from "../input/complete-rows.ts";
import { isColumn, isFrame } from "../input/kinds.ts";
import { columnLabel, readNumbers } from "../input/numbers.ts";
import { checkSameUnit } from "../input/units.ts";
import { readWeights } from "../input/weights.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { checkFollowUp, eventIndicators } from "./outcomes.ts";
import { type Subjects, takeSubjects } from "./risk-sets.ts";
import { tieTimes } from "./tied-times.ts";

/** The options that name a frame's columns of follow-up. */
export interface FollowUpOptions<N extends string = string> {
  /** The time of each event or censoring. */
  time: N;
  /** True or 1 for an event and false or 0 for a censored time, or R's 2 and 1. By default all are events. */
  event?: N;
  /** The time after which each row is at risk, for delayed entry. By default it is at risk from the beginning. */
  start?: N;
  /** The column, or columns, that say which group each row is in. Groups are taken in sorted order. */
  by?: `${N}` | readonly N[];
}

export const FOLLOW_UP_OPTIONS = ["time", "event", "start", "by"] as const;

/** An argument, and what messages call it. */
type Named = readonly [values: unknown, name: string];

export interface FollowUpInput {
  readonly time: Named;
  readonly start?: Named | undefined;
  /** NaN where it is missing. */
  readonly event: readonly [values: Float64Array, name: string] | undefined;
  /** Columns that put rows in groups. */
  readonly keys?: readonly (readonly [name: string, vector: Vector])[];
  readonly weights?: Float64Array | undefined;
}

/** The rows that are used, with their times tied. */
export interface FollowUp extends RowCounts {
  readonly subjects: Subjects;
  readonly keys: readonly (readonly [name: string, vector: Vector])[];
  /** The column of times, for its unit and label. */
  readonly timeVector: Vector | undefined;
  /** Whether a missing value is to make the result unknown. */
  readonly unknown: boolean;
}

export function namesIn(names: string | readonly string[] | undefined, option: string): string[] {
  return [...new Set([names ?? []].flat().map((name) => checkString(name, option)))];
}

export function checkFrame(frame: unknown, caller: string): DataFrame {
  if (isFrame(frame)) return frame;
  throw new TypeError(`${caller} needs a frame, not ${showValue(frame)}. Make one with dataFrame or fromRows.`);
}

export function readEvents(values: unknown, name: string): [Float64Array, string] {
  if (isColumn(values) && /^(string|categorical)/.test(values.type) && values.missingCount < values.length) {
    const advice = "Make a boolean of it first, by comparing it with the text for an event";
    throw new TypeError(`${name} holds text, which does not say what an event is. ${advice}.`);
  }
  return [eventIndicators(readNumbers(values, name), name), name];
}

/** The columns that the options name. `strata` are further keys, after those of `by`. */
export function columnsOfFrame(
  frame: DataFrame,
  options: Partial<FollowUpOptions> & { weights?: string | Numbers },
  strata: readonly string[] = [],
): FollowUpInput {
  const named = (option: "time" | "start" | "event"): Named => {
    const name = checkString(options[option], `${option}, a column's name,`);
    return [frame.col(name), columnLabel(name)];
  };
  return {
    time: named("time"),
    start: options.start === undefined ? undefined : named("start"),
    event: options.event === undefined ? undefined : readEvents(...named("event")),
    keys: [...namesIn(options.by, "by"), ...strata].map((name) => [name, vectorOf(frame.col(name))] as const),
    weights: readWeights(frame, options, frame.nrow),
  };
}

export function readFollowUp(input: FollowUpInput, options: MissingOptions): FollowUp {
  const { keys = [], weights } = input;
  const time = readNumbers(...input.time);
  const start = input.start && readNumbers(...input.start);
  if (input.start) checkSameUnit([input.start[0], input.time[0]]);
  const [event, eventName] = input.event ?? [time.map(() => 1), "event"];
  checkSameLength(time.length, event.length, "time", "event");
  const needed = [
    [time, input.time[1]],
    [event, eventName],
    ...(start ? [[start, input.start![1]] as const] : []),
    ...keys.map(([name, vector]) => [nanWhereMissing(vector), columnLabel(name)] as const),
  ] as const;
  const unknown = [...needed, ...(weights ? [[weights, "weights"] as const] : [])]
    .map(([values, name]) => missingPolicy(values, options, name) === "propagate" && values.includes(NaN))
    .includes(true);
  const columns = needed.map(([values]) => values);
  const rows = completeRows(columns, weights);
  const used = takeSubjects({ start, time, event, weights }, rows);
  const [stops, starts] = tieTimes(used.time, ...(used.start ? [used.start] : []));
  if (starts) checkFollowUp(starts, stops, rows);
  return {
    subjects: { ...used, time: stops, start: starts },
    keys: keys.map(([name, vector]) => [name, rows ? take(vector, rows) : vector] as const),
    timeVector: isColumn(input.time[0]) ? vectorOf(input.time[0]) : undefined,
    unknown,
    ...countRows(columns, weights, options),
  };
}

function nanWhereMissing(vector: Vector): Float64Array {
  return new Float64Array(categorize(vector).ids).map((id) => (id < 0 ? NaN : id));
}

/** The positions of the rows of each combination of keys that occurs, in sorted order. With no keys they are one group. */
export function rowsByGroup(keys: FollowUp["keys"], length: number): Int32Array[] {
  const ids = keys.map(([, vector]) => vector);
  const grouping = ids.length > 0 ? groupRows(ids, length) : { ids: new Int32Array(length), count: 1 };
  const { rows, offsets } = partitionRows(grouping);
  return Array.from({ length: grouping.count }, (_, g) => rows.subarray(offsets[g], offsets[g + 1]));
}

/** The options for rows that stand for several subjects. */
export interface SubjectWeightOptions<Weights = Numbers> {
  /** How many subjects each row stands for. */
  weights?: Weights;
  /**
   * What the weights mean, which must be said if they have fractions. `"probability"`, for sampling weights and inverse
   * chances of treatment, gives robust standard errors.
   */
  weightType?: "frequency" | "probability";
}

export function needsRobustErrors({ weights }: Subjects, { weightType }: SubjectWeightOptions<unknown>): boolean {
  if (weightType !== undefined)
    return checkChoice(weightType, ["frequency", "probability"], "weightType") !== "frequency";
  if (!weights || weights.every(Number.isInteger)) return false;
  throw new RangeError(
    "The standard errors depend on the number of subjects, which weights with fractions leave in doubt. Pass " +
      'weightType: "probability" for sampling or treatment weights, or "frequency" if their sum is that number.',
  );
}
