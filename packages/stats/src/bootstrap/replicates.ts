import { formatCount } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import { areHarmless, type Failure, failureText, tallyReasons } from "./failures.ts";
import type { Figures } from "./figures.ts";
import type { BootstrapOptions } from "./options.ts";
import { IS_NAN, type Outcome } from "./statistic.ts";

const WAY_OUT =
  'Make it defined for any resample, as strata can for a rare level, or pass { undefinedReplicates: "skip" } to leave those out.';

export interface ReplicateSettings extends WarningOptions, Pick<BootstrapOptions, "undefinedReplicates"> {
  readonly resamples: number;
  readonly level: number;
}

export interface Replicates {
  /** For each term, its value in each resample, with NaN where that failed. */
  readonly columns: Float64Array[];
  readonly failed: number;
  /** The commonest first. */
  readonly failures: Failure[];
}

/** Gathers the outcomes. Each kind of warning is given once, with its count. */
export function gatherReplicates(next: () => Outcome, original: Figures, settings: ReplicateSettings): Replicates {
  const { resamples, level, undefinedReplicates } = settings;
  const columns = original.terms.map(() => new Float64Array(resamples).fill(NaN));
  const reasons: string[] = [];
  const warned = new Map<string, { message: string; count: number }>();
  let [undrawn, cause]: [number, unknown] = [0, undefined];
  for (let r = 0; r < resamples; r++) {
    const outcome = next();
    if ("failure" in outcome) {
      reasons.push(outcome.failure);
      cause ??= outcome.cause;
      if (outcome.lacksLevel) undrawn++;
      continue;
    }
    outcome.values.forEach((value, j) => (columns[j]![r] = value));
    for (const [code, message] of new Map(outcome.warnings.map(({ code, message }) => [code, message]))) {
      if (!warned.has(code)) warned.set(code, { message, count: 0 });
      warned.get(code)!.count++;
    }
  }
  const [failed, failures] = [reasons.length, tallyReasons(reasons)];
  const isHopeless = failed === resamples && reasons.some((reason) => reason !== IS_NAN);
  if (failed > 0 && (undefinedReplicates !== "skip" || isHopeless)) {
    const mayLeaveOut = undefinedReplicates === undefined && original.kind !== "a number";
    if (!mayLeaveOut || !areHarmless(undrawn / resamples, (failed - undrawn) / resamples, level)) {
      const found = failureText(failures, resamples, "and the rest are not a fair sample");
      throw new RangeError(`${found} ${WAY_OUT}`, cause === undefined ? undefined : { cause });
    }
    warn(settings, "failed-resamples", failureText(failures, resamples, "so only the rest are used"));
  }
  for (const [code, { message, count }] of warned)
    warn(settings, code, `In ${formatCount(count)} of the ${formatCount(resamples)} resamples: ${message}`);
  return { columns, failed, failures };
}
