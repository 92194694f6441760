import { counted, formatCount } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import { IS_NAN, type Outcome } from "./statistic.ts";

const MOST_REASONS = 3;

/** One way in which resamples failed, and how many did. */
export interface Failure {
  readonly reason: string;
  readonly count: number;
}

export interface Replicates {
  /** For each term, its value in each resample, with NaN where that failed. */
  readonly columns: Float64Array[];
  readonly failed: number;
  /** The commonest first. */
  readonly failures: Failure[];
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

function failureError({ failed, failures }: Replicates, resamples: number, cause: unknown): RangeError {
  const isNaN = failures.every(({ reason }) => reason === IS_NAN);
  const sentences = [
    `The statistic ${isNaN ? "is NaN" : "failed"} for ${failed} of the ${resamples} resamples` +
      (failed < resamples ? ", and the rest are not a fair sample." : "."),
    ...(isNaN ? [] : failureLines(failures)),
    'Make it defined for any resample, as strata can for a rare level, or pass { undefinedReplicates: "skip" } to leave those out.',
  ];
  return new RangeError(sentences.join(" "), cause === undefined ? undefined : { cause });
}

/** Gathers the outcomes. Each kind of warning is given once, with its count. */
export function gatherReplicates(
  next: () => Outcome,
  { resamples, terms, skips }: { resamples: number; terms: number; skips: boolean },
  options: WarningOptions,
): Replicates {
  const columns = Array.from({ length: terms }, () => new Float64Array(resamples).fill(NaN));
  const reasons = new Map<string, number>();
  const warned = new Map<string, { message: string; count: number }>();
  let [failed, firstCause]: [number, unknown] = [0, undefined];
  for (let r = 0; r < resamples; r++) {
    const outcome = next();
    if ("failure" in outcome) {
      failed++;
      firstCause ??= outcome.cause;
      reasons.set(outcome.failure, (reasons.get(outcome.failure) ?? 0) + 1);
      continue;
    }
    outcome.values.forEach((value, j) => (columns[j]![r] = value));
    for (const [code, message] of new Map(outcome.warnings.map(({ code, message }) => [code, message]))) {
      if (!warned.has(code)) warned.set(code, { message, count: 0 });
      warned.get(code)!.count++;
    }
  }
  const failures = Array.from(reasons, ([reason, count]) => ({ reason, count })).sort((a, b) => b.count - a.count);
  const replicates = { columns, failed, failures };
  const isHopeless = failed === resamples && !(reasons.size === 1 && reasons.has(IS_NAN));
  if (failed > 0 && (!skips || isHopeless)) throw failureError(replicates, resamples, firstCause);
  for (const [code, { message, count }] of warned)
    warn(options, code, `In ${formatCount(count)} of the ${formatCount(resamples)} resamples: ${message}`);
  return replicates;
}
