import { groupRows, tableOf, take, takeFloat64, takeInt32, vectorNamed } from "@ogive/data-frame/internal";
import { addMultiple, type FitCall, lacking, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { askDistinct, labelOf, lookup } from "@ogive/formula/internal";
import { checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";
import { type Cause, positionOfCause, positionOfCensored, tiedAndOrdered } from "@ogive/stats/internal";
import { type SurvivalData, survivalData } from "../formula/survival-data.ts";
import type { EventReader } from "../formula/terms.ts";
import { MODEL_OPTIONS, type SurvivalModelOptions } from "../options.ts";
import { type PartialEstimation, partialEstimation } from "../partial/estimation.ts";
import { eventTimesOf } from "../partial/event-times.ts";
import { solvePartial } from "../partial/solve.ts";
import { CENSORED, censoringScores, COMPETING, lingeringRuns, OWN } from "./censoring.ts";

/** Options of {@link fineGray}. Its own errors are already a sandwich, so `vcov` is mainly for clusters. */
export interface FineGrayOptions<N extends string = string> extends SurvivalModelOptions<N> {
  /** The cause whose incidence is modelled. Default 1. */
  cause?: Cause;
  /** The value for a censored time, or `null` if there is none. Default 0. A column of text needs it. */
  censored?: Cause | null;
  /** A column whose groups each have their own distribution of censoring times: the `cengroup` of R's `crr`. */
  censoringBy?: N;
}

export type FineGrayEstimation = PartialEstimation & { readonly cause: Cause; readonly competing: number };

const MOST_GROUPS = 100;

export function estimateFineGray(call: FitCall<FineGrayOptions>): FineGrayEstimation {
  const { options } = call;
  checkOptions(options, ["cause", "censored", "censoringBy", ...MODEL_OPTIONS], "fineGray");
  const { cause = 1, censored, censoringBy } = options;
  const alsoRequired = censoringBy === undefined ? [] : [checkString(censoringBy, "censoringBy")];
  const data = survivalData(call, {
    types: ["right"],
    absorbsIntercept: true,
    alsoRequired,
    readEvent: causeReader(cause, censored),
  });
  const { time, order } = tiedAndOrdered(data.response[0]!, undefined);
  const subjects = { time, order, event: data.response[1]!.map((end) => Number(end === OWN)), weights: data.weights };
  const events = eventTimesOf(subjects, data.strata);
  const ends = takeFloat64(data.response[1]!, events.rows);
  const groups = lingeringRuns(
    events,
    takeFloat64(time, events.rows),
    ends,
    censoringGroups(data, events.rows, censoringBy),
  );
  const solution = solvePartial(
    { data, subjects, events, runs: [events, ...groups], isEfron: false },
    options,
    "The Fine-Gray model",
  );

  const naive = partialEstimation(solution, {
    model: "a Fine-Gray model",
    ratio: "Subdistribution hazard ratio",
    setting: `The cause modelled is ${showValue(cause)}.`,
    scores: () =>
      solution.columns.map(({ values }) => {
        const scores = solution.likelihood().scoreResiduals(values);
        addMultiple(scores, 1, censoringScores(solution, groups, ends, values));
        return scores;
      }),
    ...partsOfCall(estimateFineGray, call, data),
  });
  // The inverse information is no valid covariance, so the sandwich is the model's own, which "classical" goes back to.
  const own = {
    ...withCovariance(naive, { ...options, vcov: "HC0" }).uncertainty,
    robust: "by Fine and Gray's sandwich",
  };
  own.chosen = { own, clusters: [] };
  const reason = "its likelihood is a weighted one, which gives no valid test or interval";
  const competing = ends.filter((end) => end === COMPETING).length;
  return withCovariance(
    { ...naive, uncertainty: own, ...lacking(["profile", "deviance"], reason), cause, competing },
    options,
  );
}

function causeReader(cause: Cause, censored: Cause | null | undefined): EventReader {
  return function* (syntax, scope) {
    const { value } = yield* scope.quantity(syntax);
    const name = quoted(labelOf(syntax, scope.formula));
    const values = (yield* askDistinct(value, [value])).toSorted((a, b) => (a < b ? -1 : 1));
    const [none, own] = [positionOfCensored(values, censored, name), positionOfCause(values, cause, "cause", name)];
    if (none === own) throw new RangeError(`cause is ${cause}, which marks a censored time.`);
    return lookup(
      value,
      values,
      values.map((_, at) => (at === none ? CENSORED : at === own ? OWN : COMPETING)),
    );
  };
}

function censoringGroups(data: SurvivalData, sorted: Int32Array, name: string | undefined) {
  if (name === undefined) return { ids: new Int32Array(sorted.length), count: 1 };
  const rows = data.rows ? takeInt32(data.rows, sorted) : sorted;
  const groups = groupRows([take(vectorNamed(tableOf(data.frame), name), rows)], rows.length);
  if (groups.count <= MOST_GROUPS) return groups;
  throw new RangeError(`censoringBy may have ${MOST_GROUPS} groups, but ${quoted(name)} has ${groups.count}.`);
}
