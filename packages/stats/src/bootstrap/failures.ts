import { counted } from "@ogive/display/internal";
import { IS_NAN } from "./statistic.ts";

const MOST_REASONS = 3;
/** A level of three rows is absent from 5% of resamples. One of two, which says little of its own variance, from 13%. */
const MOST_UNDRAWN = 0.1;

/** One way in which resamples failed, and how many did. */
export interface Failure {
  readonly reason: string;
  readonly count: number;
}

/** The commonest first. Reasons that differ only in their numbers, such as a row's, are one. */
export function tallyReasons(reasons: readonly string[]): Failure[] {
  const kinds = new Map<string, Failure>();
  for (const reason of reasons) {
    const kind = reason.replace(/("[^"]*")|\d+/g, "$1");
    const known = kinds.get(kind);
    kinds.set(kind, { reason: known?.reason ?? reason, count: (known?.count ?? 0) + 1 });
  }
  return [...kinds.values()].sort((a, b) => b.count - a.count);
}

/**
 * Whether the failures can be left out, given their shares of the resamples. To leave out those that lack a level only
 * conditions on the design, as strata do. Any other may be an extreme, so they must fit within one tail of the interval.
 */
export function areHarmless(undrawn: number, others: number, level: number): boolean {
  return undrawn <= MOST_UNDRAWN && others < (1 - level) / 2 - Number.EPSILON;
}

/** A line for each of the commonest reasons. */
export function failureLines(failures: readonly Failure[]): string[] {
  const others = failures.slice(MOST_REASONS).reduce((total, { count }) => total + count, 0);
  const shown = [
    ...failures.slice(0, MOST_REASONS),
    ...(others > 0 ? [{ reason: "it failed in other ways", count: others }] : []),
  ];
  return shown.map(({ reason, count }) => `In ${counted(count, "resample")}, ${reason.replace(/\.$/, "")}.`);
}

/** Says how many resamples failed, the `consequence` as a clause, and why. */
export function failureText(failures: readonly Failure[], resamples: number, consequence: string): string {
  const isNaN = failures.every(({ reason }) => reason === IS_NAN);
  const failed = failures.reduce((total, { count }) => total + count, 0);
  const found = `The statistic ${isNaN ? "is NaN" : "failed"} for ${failed} of the ${resamples} resamples`;
  return [`${found}${failed < resamples ? `, ${consequence}` : ""}.`, ...(isNaN ? [] : failureLines(failures))].join(
    " ",
  );
}
