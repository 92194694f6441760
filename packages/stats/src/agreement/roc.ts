import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { type Document, facts, heading, type View } from "@ogive/display/internal";
import { type MissingOptions, normalQuantile, type Numbers } from "@ogive/numeric";
import { checkChoice, checkOptions, checkString, firstNaN, sumOf } from "@ogive/numeric/internal";
import { dataFacts, intervalLabel } from "../hypothesis/report.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { levelOf } from "../hypothesis/test-options.ts";
import { readVector } from "../input/categories.ts";
import { readPairs } from "../input/complete-rows.ts";
import { type EventOptions, readEvents } from "../input/events.ts";
import { isFrame } from "../input/kinds.ts";
import { columnLabel } from "../input/numbers.ts";
import type { ColumnOf, Frame, Values } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { areaUnderCurve, areaVariance, scoreSteps, type ScoreSteps } from "./score-steps.ts";

/** The options of {@link roc}. */
export interface RocOptions extends EventOptions, MissingOptions {
  /** Whether `"higher"` scores (the default) or `"lower"` ones point to the event. It is never chosen from the data. */
  direction?: "higher" | "lower";
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
}

/** The options of {@link roc} for a frame. */
export interface RocFrameOptions<N extends string = string> extends RocOptions {
  /** The column of outcomes. */
  observed: N;
  /** The column of scores. */
  score: N;
}

/** What comes of predicting the event for every score at or beyond a threshold. */
export type RocPoint = { threshold: number; sensitivity: number; specificity: number };

/** A receiver operating characteristic curve. */
export interface Roc extends RowCounts, Forms {
  /** The area under the curve: the chance that an event outranks a non-event, with ties counting half. */
  readonly auc: number;
  /** DeLong's standard error of the area. */
  readonly stdError: number;
  readonly confInt: ConfidenceInterval;
  readonly level: number;
  /** A row for each distinct score, by falling sensitivity, and a last one that predicts no event. */
  readonly curve: DataFrame<RocPoint>;
  /** The first point with the largest sum of sensitivity and specificity (Youden's index). */
  readonly best: RocPoint;
  /** The outcome that counts as the event. */
  readonly event: string;
  /** How many of the `n` are events. */
  readonly events: number;
  readonly direction: "higher" | "lower";
}

function curveOf({ scores, events, others }: ScoreSteps, sign: number): Pick<Roc, "curve" | "best"> {
  const [positives, negatives] = [sumOf(events), sumOf(others)];
  const column = (): Float64Array => new Float64Array(scores.length + 1);
  const [threshold, sensitivity, specificity] = [column(), column(), column()];
  let [found, cleared, best, bestSum] = [positives, 0, 0, 0];
  for (let i = 0; i <= scores.length; i++) {
    threshold[i] = sign * (scores[i] ?? (scores[i - 1] === Infinity ? NaN : Infinity));
    sensitivity[i] = found / positives;
    specificity[i] = cleared / negatives;
    const sum = found * negatives + cleared * positives;
    if (sum > bestSum) [best, bestSum] = [i, sum];
    found -= events[i] ?? 0;
    cleared += others[i] ?? 0;
  }
  return {
    curve: dataFrame({ threshold, sensitivity, specificity }) as unknown as DataFrame<RocPoint>,
    best: { threshold: threshold[best]!, sensitivity: sensitivity[best]!, specificity: specificity[best]! },
  };
}

function rocDocument(result: Fields<Roc>, view: View): Document {
  const { auc, confInt, level, best, event, events, direction, n, omitted } = result;
  const data = `${events} with the event (${event}) and ${n - events} without`;
  const rows = [
    ...dataFacts({ data, omitted, direction: `${direction} scores point to the event` }),
    ["area under the curve", view.number("auc", auc)],
    [intervalLabel(level), confInt.map((end) => view.number("confInt", end)).join(" to ")],
    ["best threshold", `${view.number("threshold", best.threshold)} or ${direction}`],
    ["its sensitivity", view.number("sensitivity", best.sensitivity)],
    ["its specificity", view.number("specificity", best.specificity)],
  ] as const;
  return [heading("ROC curve"), facts(rows, { indent: 2 })];
}

/**
 * The ROC curve of a score that should tell events from non-events, with the area under it and DeLong's interval.
 * It takes two samples, or a frame with `{ observed, score }`. The event is by default true, 1 or the second level.
 *
 * @example
 * roc([0, 0, 1, 0, 1, 1], [0.1, 0.3, 0.35, 0.4, 0.8, 0.9]).auc; // => 0.8889
 */
export function roc<X extends Values | Frame, K extends string = string>(
  data: X,
  scoreOrOptions: Numbers | RocFrameOptions<ColumnOf<K, X>>,
): Roc;
export function roc(observed: Values, score: Numbers, options: RocOptions | undefined): Roc;
export function roc(first: unknown, second: unknown, third: RocOptions = {}): Roc {
  const options = (isFrame(first) ? second : third) as RocFrameOptions;
  checkOptions(
    options,
    ["event", "direction", "level", "missing", ...(isFrame(first) ? ["observed", "score"] : [])],
    "roc",
  );
  const level = levelOf(options);
  const direction = checkChoice(options.direction ?? "higher", ["higher", "lower"], "direction");
  const parts = ["observed", "score"] as const;
  const samples = isFrame(first) ? parts.map((part) => first.col(checkString(options[part], part))) : [first, second];
  const names = isFrame(first) ? parts.map((part) => columnLabel(options[part])) : parts;
  const { values, event } = readEvents(readVector(samples[0], names[0]), options, names[0]);
  const [outcomes, scores] = readPairs(values, samples[1], options, names);
  const [n, events] = [outcomes.length, sumOf(outcomes)];
  if (events === 0 || events === n)
    throw new RangeError(`roc needs cases with and without the event (${event}), but ${events} of ${n} have it.`);

  const sign = direction === "higher" ? 1 : -1;
  const unknown = Float64Array.of(NaN);
  const steps =
    firstNaN(outcomes) >= 0 || firstNaN(scores) >= 0
      ? { scores: unknown, events: unknown, others: unknown }
      : scoreSteps(outcomes, sign > 0 ? scores : scores.map((score) => -score));
  const auc = areaUnderCurve(steps);
  const stdError = Math.sqrt(areaVariance(steps, auc, events, n - events));
  const margin = -normalQuantile((1 - level) / 2) * stdError;
  const confInt: ConfidenceInterval = [Math.max(0, auc - margin), Math.min(1, auc + margin)];
  const fields = {
    auc,
    stdError,
    confInt,
    level,
    ...curveOf(steps, sign),
    event,
    events,
    direction,
    n,
    omitted: values.length - n,
  };
  return handingOutCopies(asResult(fields, rocDocument));
}
