import { countAtMost } from "@ogive/numeric/internal";
import { type RiskSets, riskSets, type Subjects } from "./risk-sets.ts";

/** A survival curve at each distinct time. `logError` is the standard error of its logarithm, and NaN once it is 0. */
export type Curve = RiskSets & Record<"survival" | "logError", Float64Array>;

export function productLimit({ atRisk, events }: Omit<RiskSets, "time">): Float64Array {
  let surviving = 1;
  return atRisk.map((n, i) => (surviving *= (n - events[i]!) / n));
}

/** Each time's term in Greenwood's variance of log survival; 0 where nobody survives it. */
export function greenwoodTerms({ atRisk, events }: RiskSets): Float64Array {
  return atRisk.map((n, i) => (n > events[i]! ? events[i]! / (n * (n - events[i]!)) : 0));
}

export function kaplanMeierCurve(subjects: Subjects, isRobust: boolean): Curve {
  const sets = riskSets(subjects);
  const survival = productLimit(sets);
  let total = 0;
  const greenwood = greenwoodTerms(sets).map((term) => (total += term));
  const variances = isRobust ? robustVariances(subjects, sets, greenwood) : greenwood;
  return {
    ...sets,
    survival,
    logError: variances.map((variance, i) => (survival[i]! > 0 ? Math.sqrt(variance) : NaN)),
  };
}

/**
 * The infinitesimal jackknife's variance of log survival: the sum over rows of the square of each one's weight times
 * the derivative by it. That derivative is the growth of Greenwood's sum while the row is at risk, less a jump at its event.
 */
function robustVariances(subjects: Subjects, sets: RiskSets, greenwood: Float64Array): Float64Array {
  const { start, time, event, weights } = subjects;
  // What each time adds to the sums, over those at risk, of w², w² g and w² g², where g is Greenwood's sum at entry.
  const changes = [0, 1, 2].map(() => new Float64Array(greenwood.length + 1));
  const leaving = new Float64Array(greenwood.length);
  for (let i = 0; i < time.length; i++) {
    const [first, last] = [start ? countAtMost(sets.time, start[i]!) : 0, countAtMost(sets.time, time[i]!) - 1];
    const [square, atEntry] = [(weights?.[i] ?? 1) ** 2, greenwood[first - 1] ?? 0];
    changes.forEach((change, power) => {
      change[first]! += square * atEntry ** power;
      change[last]! -= square * atEntry ** power;
    });
    const jump = event[i] ? 1 / (sets.atRisk[last]! - sets.events[last]!) : 0;
    leaving[last]! += square * (greenwood[last]! - atEntry - jump) ** 2;
  }
  let [gone, squares, firsts, seconds] = [0, 0, 0, 0];
  return greenwood.map((sum, k) => {
    gone += leaving[k]!;
    squares += changes[0]![k]!;
    firsts += changes[1]![k]!;
    seconds += changes[2]![k]!;
    return gone + Math.max(0, squares * sum ** 2 - 2 * firsts * sum + seconds);
  });
}
