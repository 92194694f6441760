import type { DataFrame } from "@ogive/data-frame";
import { describedAs, floatVector, frameOf, makeTable, vectorOf } from "@ogive/data-frame/internal";
import { type MissingOptions, normalQuantile, type Numbers } from "@ogive/numeric";
import { checkChoice, checkOptions, checkSameLength, missingPolicy } from "@ogive/numeric/internal";
import { completeRows, countRows, takeRows } from "../input/complete-rows.ts";
import { isColumn, secondAndOptions } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { readWeights } from "../input/weights.ts";
import { type RowCounts, withRowCounts } from "../print/row-counts.ts";
import { levelOf } from "../hypothesis/test-options.ts";
import { forEachRun, runWeight } from "../univariate/tie-runs.ts";
import { countVector } from "./frequencies.ts";

/** The options of {@link kaplanMeier}. */
export interface KaplanMeierOptions extends MissingOptions {
  /** The confidence level of `lower` and `upper`; 0.95 by default. */
  level?: number;
  /** The scale on which the interval is symmetric; `"log"` by default, as in R. */
  interval?: "log" | "log-log" | "plain";
  /** How many subjects each row stands for. */
  weights?: Numbers;
  /**
   * What the weights mean, which must be said if they have fractions. `"probability"`, for sampling weights and inverse
   * chances of treatment, gives robust standard errors.
   */
  weightType?: "frequency" | "probability";
}

/** A row of {@link kaplanMeier}. Once survival is 0, its standard error and interval are missing. */
export type SurvivalRow = Record<"time" | "atRisk" | "events" | "survival", number> &
  Record<"stdError" | "lower" | "upper", number | null>;

/** An end of the interval, given the survival and a multiple of the standard error of its logarithm. */
const LIMITS: Record<NonNullable<KaplanMeierOptions["interval"]>, (survival: number, margin: number) => number> = {
  log: (survival, margin) => survival * Math.exp(margin),
  "log-log": (survival, margin) => survival ** Math.exp(margin / Math.log(survival)),
  plain: (survival, margin) => survival * (1 + margin),
};

type RiskSets = Record<"time" | "atRisk" | "events", Float64Array>;

/** The distinct times, with the subjects at risk just before each and the events at it. */
function riskSets(times: Float64Array, happened: Float64Array, weights: Float64Array | undefined): RiskSets {
  const [time, leaving, events]: [number[], number[], number[]] = [[], [], []];
  const eventWeights = weights ? happened.map((flag, i) => flag * weights[i]!) : happened;
  forEachRun(times, (order, start, end) => {
    time.push(times[order[start]!]!);
    leaving.push(runWeight(weights, order, start, end));
    events.push(runWeight(eventWeights, order, start, end));
  });
  for (let i = leaving.length - 2; i >= 0; i--) leaving[i]! += leaving[i + 1]!;
  return { time: new Float64Array(time), atRisk: new Float64Array(leaving), events: new Float64Array(events) };
}

function needsRobustErrors(weights: Float64Array | undefined, { weightType }: KaplanMeierOptions): boolean {
  if (weightType !== undefined)
    return checkChoice(weightType, ["frequency", "probability"], "weightType") !== "frequency";
  if (!weights || weights.every(Number.isInteger)) return false;
  throw new RangeError(
    "The standard errors depend on the number of subjects, which weights with fractions leave in doubt. Pass " +
      'weightType: "probability" for sampling or treatment weights, or "frequency" if their sum is that number.',
  );
}

/**
 * The infinitesimal jackknife's variance of log survival: the sum over subjects of the square of each one's weight
 * times the derivative by it. `squares` are the risk sets under squared weights.
 */
function robustVariances({ atRisk, events }: RiskSets, squares: RiskSets, greenwood: Float64Array): Float64Array {
  let gone = 0;
  return greenwood.map((derivative, i) => {
    const remaining = squares.atRisk[i + 1] ?? 0;
    const censored = Math.max(0, squares.atRisk[i]! - remaining - squares.events[i]!);
    gone += censored * derivative ** 2 + squares.events[i]! * (derivative - 1 / (atRisk[i]! - events[i]!)) ** 2;
    return gone + remaining * derivative ** 2;
  });
}

/**
 * The Kaplan-Meier (1958) survival curve, with Greenwood's standard error and a row for each distinct time. `event`
 * is true or 1 where the event happened, and false or 0 where the time is censored; without it, none is.
 *
 * @example
 * kaplanMeier([2, 3, 3, 8], [true, true, false, true]).col("survival"); // => [0.75, 0.5, 0]
 */
export function kaplanMeier(
  time: Numbers,
  event?: Numbers | null,
  options?: KaplanMeierOptions,
): DataFrame<SurvivalRow> & RowCounts;
export function kaplanMeier(time: Numbers, options: KaplanMeierOptions): DataFrame<SurvivalRow> & RowCounts;
export function kaplanMeier(
  x: Numbers,
  second?: unknown,
  third?: KaplanMeierOptions,
): DataFrame<SurvivalRow> & RowCounts {
  const [event, options] = secondAndOptions(second, third);
  checkOptions(options, ["level", "interval", "weights", "weightType", "missing"], "kaplanMeier");
  const limit = LIMITS[checkChoice(options.interval ?? "log", ["log", "log-log", "plain"], "interval")];
  const z = -normalQuantile((1 - levelOf(options)) / 2);
  const times = readNumbers(x, "time");
  const happened = event === undefined ? times.map(() => 1) : readNumbers(event, "event");
  checkSameLength(times.length, happened.length, "time", "event");
  const bad = happened.find((flag) => flag !== 0 && flag !== 1 && !Number.isNaN(flag));
  if (bad !== undefined) throw new RangeError(`event must be true or false, or 1 or 0, but has ${bad}.`);
  const weights = readWeights(x, options, times.length);
  const unknown = Object.entries({ time: times, event: happened, weights })
    .map(([name, values]) => values && missingPolicy(values, options, name) === "propagate" && values.includes(NaN))
    .includes(true);

  const rows = completeRows([times, happened], weights);
  const used = [takeRows(times, rows), takeRows(happened, rows)] as const;
  const usedWeights = weights && takeRows(weights, rows);
  const isRobust = needsRobustErrors(usedWeights, options);
  const sets = riskSets(...used, usedWeights);
  const { time, atRisk, events } = sets;
  let [surviving, total] = [unknown ? NaN : 1, 0];
  const survival = atRisk.map((n, i) => (surviving *= (n - events[i]!) / n));
  const greenwood = atRisk.map((n, i) => (survival[i]! > 0 ? (total += events[i]! / (n * (n - events[i]!))) : NaN));
  const squares = isRobust
    ? riskSets(
        ...used,
        usedWeights?.map((weight) => weight * weight),
      )
    : undefined;
  const logError = (squares ? robustVariances(sets, squares, greenwood) : greenwood).map(Math.sqrt);
  const end = (sign: number): Float64Array =>
    survival.map((s, i) => (s === 1 ? 1 : Math.min(1, Math.max(0, limit(s, sign * z * logError[i]!)))));
  const curve = frameOf<SurvivalRow>(
    makeTable([
      ["time", describedAs(countVector(time), isColumn(x) ? vectorOf(x) : {})],
      ["atRisk", countVector(atRisk)],
      ["events", countVector(events)],
      ["survival", floatVector(survival)],
      ["stdError", floatVector(survival.map((s, i) => s * logError[i]!))],
      ["lower", floatVector(end(-1))],
      ["upper", floatVector(end(1))],
    ]),
  );
  return withRowCounts(curve, countRows([times, happened], weights, options));
}
