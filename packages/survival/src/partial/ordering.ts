// Where a predictor puts the events in order, the likelihood rises until the smallest gap between its values tells. The
// information is lost to rounding long before that, so Newton's method cannot show that there is no maximum.
import {
  type Ascent,
  combineColumns,
  innerProduct,
  type LikelihoodProblem,
  maximizeLikelihood,
  multiplyInto,
} from "@ogive/fit/internal";
import { identity, part, rowMajorCopy } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import type { EventTimes } from "./event-times.ts";
import type { PartialLikelihood } from "./partial-likelihood.ts";

/** Columns and predictors are for the sorted rows. */
export interface PartialSearch {
  readonly problem: LikelihoodProblem;
  readonly events: EventTimes;
  /** The columns that are not aliased, centred. */
  readonly columns: readonly { readonly name: string; readonly values: Float64Array }[];
  /** The same, made orthogonal. */
  readonly working: readonly Float64Array[];
  readonly offset: Float64Array | undefined;
  likelihoodAt(predictors: Float64Array): PartialLikelihood;
}

/** Log relative risks of this size are worth a closer look. */
const FAR = 50;
/** Predictors times this leave only the highest with any risk. */
const LIMIT = 1e100;
/** The information is a difference of sums. With sums this many times its size, it has hardly a digit left. */
const MOST_CANCELLED = 1e13;

/** `maximizeLikelihood`, but for predictors that put the events in order. `subject` names the model in an error. */
export function maximizePartial(search: PartialSearch, subject: string): ReturnType<typeof maximizeLikelihood> {
  const { problem, columns } = search;
  const refuse = (): never => {
    const name = columns.find(({ values }) => [1, -1].some((sign) => orderingBy(search, values, sign)))?.name;
    const cause = name
      ? `${quoted(name)} puts the events in order, and so has no finite coefficient. Leave it out.`
      : "its predictors put the events in order, or nearly so. Leave out any that follows from the time.";
    throw new RangeError(`${subject} did not converge, since ${cause}`);
  };
  let isInDoubt = false;
  const maximum = maximizeLikelihood(problem, subject, (ascent) => {
    if (problem.reach(ascent.working) < FAR) return ascent;
    const direction = openDirection(search, ascent.working);
    if (direction) return atLimit(problem, ascent, direction);
    if (ascent.outcome === "unfinished" && problem.reach(ascent.working) > 20 * FAR) refuse();
    isInDoubt = true;
    return ascent;
  });
  return isInDoubt && isLostToRounding(search, maximum) ? refuse() : maximum;
}

/** `"strict"` if each event's value is above those of all others at risk, and `"weak"` if some only tie. */
function orderingBy({ events, likelihoodAt }: PartialSearch, values: Float64Array, sign: number) {
  const predictors = values.map((value) => sign * value * LIMIT);
  const { risks } = likelihoodAt(predictors);
  const { deaths, end, weights } = events;
  if (deaths.some((i) => predictors[i]! < risks.shifts[end[i]! - 1]!)) return undefined;
  const highest = risks.atRisk();
  return deaths.every((i) => highest[end[i]! - 1] === weights[i]) ? "strict" : "weak";
}

/** Working coefficients in whose direction the likelihood rises to a limit that no coefficient has any bearing on. */
function openDirection(search: PartialSearch, reached: Float64Array): Float64Array | undefined {
  const { events, columns, working } = search;
  const weighted = working.map((column) => multiplyInto(column.slice(), column, events.weights));
  for (const { values } of columns) {
    for (const sign of [1, -1]) {
      const ordering = orderingBy(search, values, sign);
      if (ordering === "strict" || (ordering && columns.length === 1))
        return Float64Array.from(weighted, (w, k) => (sign * innerProduct(w, values)) / innerProduct(w, working[k]!));
    }
  }
  const predictors = combineColumns(working, reached, undefined, new Float64Array(events.rows.length));
  return orderingBy(search, predictors, 1) === "strict" ? reached : undefined;
}

/** Goes on until the likelihood ceases to rise, and leaves no information in any direction. */
function atLimit(problem: LikelihoodProblem, ascent: Ascent, direction: Float64Array): Ascent {
  const at = (length: number) => {
    const working = direction.map((each) => each * length);
    return { working, value: problem.at(working)?.value ?? NaN };
  };
  let length = FAR / problem.reach(direction);
  let best = at(length);
  for (let next = at((length *= 4)); next.value > best.value + 1e-10 * problem.lightest; next = at((length *= 4)))
    best = next;
  const size = direction.length;
  return { ...ascent, ...best, outcome: "flat", lower: identity(size), information: new Float64Array(size * size) };
}

/** Whether any direction that seems to have a standard error owes it to rounding. Each has an information of 1. */
function isLostToRounding(
  { events, working, offset, likelihoodAt }: PartialSearch,
  { working: reached, workingRoot: root, openCount }: ReturnType<typeof maximizeLikelihood>,
): boolean {
  const along = (step: Float64Array, start?: Float64Array) =>
    combineColumns(working, step, start, new Float64Array(events.rows.length));
  const { expected } = likelihoodAt(along(reached, offset));
  return Array.from({ length: root.cols - openCount }, (_, k) =>
    along(rowMajorCopy(part(root, 0, k, root.rows, 1)).data),
  ).some((moves) => moves.reduce((sum, x, i) => sum + events.weights[i]! * expected[i]! * x * x, 0) > MOST_CANCELLED);
}
