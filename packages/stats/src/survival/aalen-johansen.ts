import { countAtMost } from "@ogive/numeric/internal";
import { greenwoodTerms, productLimit } from "./curve.ts";
import { type RiskSets, riskSets, type Subjects } from "./risk-sets.ts";

export interface Incidence extends RiskSets {
  readonly incidence: Float64Array;
  readonly stdError: Float64Array;
  /** Whether everybody has had some event. */
  readonly hasEnded: boolean;
}

/** The cumulative incidence of one cause. The subjects' `event` is their cause, and 0 for none. */
export function aalenJohansen(subjects: Subjects, cause: number, isRobust: boolean): Incidence {
  const any = riskSets({ ...subjects, event: subjects.event.map((code) => Number(code > 0)) });
  const own = riskSets({ ...subjects, event: subjects.event.map((code) => Number(code === cause)) });
  const survival = productLimit(any);
  // What one more event of this cause would add at each time.
  const gains = any.atRisk.map((n, k) => (survival[k - 1] ?? 1) / n);
  const incidence = runningTotals(gains.map((gain, k) => gain * own.events[k]!));
  const stdError = influenceVariances(subjects, cause, isRobust, { any, own, gains, incidence }).map(Math.sqrt);
  return { ...own, incidence, stdError, hasEnded: survival.at(-1) === 0 };
}

function runningTotals(values: Float64Array): Float64Array {
  let total = 0;
  return values.map((value) => (total += value));
}

/**
 * The infinitesimal jackknife, which for frequencies is the delta method. The derivative of the incidence F(t) by a row's
 * weight is a + b F(t), where a and b grow while the row is at risk and stay once it has left. So running sums of their
 * squares and products give every time's variance in one pass.
 */
function influenceVariances(
  { start, time, event, weights }: Subjects,
  cause: number,
  isRobust: boolean,
  { any, own, gains, incidence }: Record<"any" | "own", RiskSets> & Record<"gains" | "incidence", Float64Array>,
): Float64Array {
  const terms = greenwoodTerms(any);
  const b = runningTotals(terms);
  const a = runningTotals(
    terms.map((term, k) => -term * incidence[k]! - (gains[k]! * own.events[k]!) / any.atRisk[k]!),
  );
  // Changes in the weighted sums of 1, a, b, a², ab and b²: at entry over those at risk, and in all over those who left.
  const [entered, left] = [new Float64Array(6 * a.length), new Float64Array(6 * a.length)];
  for (let i = 0; i < time.length; i++) {
    const [first, last] = [start ? countAtMost(any.time, start[i]!) : 0, countAtMost(any.time, time[i]!) - 1];
    const weight = (weights?.[i] ?? 1) ** (isRobust ? 2 : 1);
    const [a0, b0] = [a[first - 1] ?? 0, b[first - 1] ?? 0];
    addMoments(entered, first, weight, a0, b0);
    addMoments(entered, last, -weight, a0, b0);
    const survivors = any.atRisk[last]! - any.events[last]!;
    const jump = event[i] && survivors > 0 ? 1 / survivors : 0;
    const gain = event[i] === cause ? gains[last]! : 0;
    addMoments(left, last, weight, a[last]! - a0 + gain + jump * incidence[last]!, b[last]! - b0 - jump);
  }
  for (const sums of [entered, left]) for (let at = 6; at < sums.length; at++) sums[at]! += sums[at - 6]!;
  return incidence.map((f, k) => {
    const squares = (sums: Float64Array) => sums[6 * k + 3]! + 2 * f * sums[6 * k + 4]! + f * f * sums[6 * k + 5]!;
    const now = a[k]! + f * b[k]!;
    const staying = entered[6 * k]! * now ** 2 - 2 * now * (entered[6 * k + 1]! + f * entered[6 * k + 2]!);
    return f > 0 && f < 1 - 1e-12 ? Math.max(0, staying + squares(entered) + squares(left)) : 0;
  });
}

function addMoments(sums: Float64Array, k: number, weight: number, a: number, b: number): void {
  sums[6 * k]! += weight;
  sums[6 * k + 1]! += weight * a;
  sums[6 * k + 2]! += weight * b;
  sums[6 * k + 3]! += weight * a * a;
  sums[6 * k + 4]! += weight * a * b;
  sums[6 * k + 5]! += weight * b * b;
}
