import { checkBoolean, meanOf } from "@ogive/numeric/internal";
import { constantData, groupMoments, type GroupMoments, pooledVariance, sumBy } from "../group-moments.ts";
import { estimatesBy, type GroupEstimates } from "../group-test.ts";
import { type Change, independentChange } from "../lift.ts";
import { checkSamples, type TestSamples } from "../test-samples.ts";

/** An estimate of a mean or of a difference, with its standard error. */
export interface MeanEstimate {
  estimate: number;
  stdError: number;
  df: number;
}

/** What a t statistic of one sample, of pairs or of two samples rests on. */
export interface MeanDifference extends MeanEstimate {
  parameter: string;
  /** Of each sample, or of the differences within pairs. */
  moments: GroupMoments[];
  groups: GroupEstimates;
}

export function meanEstimate(groups: GroupMoments[], equalVariance: boolean): MeanEstimate {
  const [a, b] = groups as [GroupMoments, GroupMoments?];
  if (!b) return { estimate: a.mean, stdError: Math.sqrt(a.variance / a.n), df: a.n - 1 };
  const estimate = a.offset - b.offset;
  if (equalVariance) {
    const { variance, df } = pooledVariance(groups);
    return { estimate, stdError: Math.sqrt(variance * (1 / a.n + 1 / b.n)), df };
  }
  const variance = a.variance / a.n + b.variance / b.n;
  const share = (group: GroupMoments): number => (group.variance / group.n / variance) ** 2 / (group.n - 1);
  return { estimate, stdError: Math.sqrt(variance), df: 1 / (share(a) + share(b)) };
}

/** Whether a standard error is more than the rounding of the means. */
export function isResolved(stdError: number, groups: readonly Pick<GroupMoments, "mean">[]): boolean {
  return groups.every(({ mean }) => stdError > 10 * Number.EPSILON * Math.abs(mean));
}

/** Whether differences vary by no more than the rounding of the values that they were taken from. */
function isRounding({ variance }: GroupMoments, values: Float64Array): boolean {
  return Math.sqrt(variance) <= Number.EPSILON * meanOf(values.map(Math.abs));
}

export function readDesign(options: { paired?: boolean; equalVariance?: boolean }): {
  paired: boolean;
  equalVariance: boolean;
} {
  return {
    paired: checkBoolean(options.paired ?? false, "paired"),
    equalVariance: checkBoolean(options.equalVariance ?? false, "equalVariance"),
  };
}

export function designName({ samples, paired }: TestSamples, equalVariance: boolean): string {
  return paired ? "Paired" : samples.length < 2 ? "One-sample" : equalVariance ? "Two-sample" : "Welch two-sample";
}

export function meanDifference(caller: string, data: TestSamples, equalVariance: boolean): MeanDifference {
  const { paired } = data;
  const [first, other] = data.samples as [Float64Array, Float64Array?];
  const independent = other !== undefined && !paired;
  checkSamples(caller, data, independent && equalVariance && first.length + other.length > 2 ? 1 : 2);
  const moments = groupMoments(paired ? [first.map((value, i) => value - other![i]!)] : data.samples);
  const found = meanEstimate(moments, equalVariance);
  if (!isResolved(found.stdError, moments) || (paired && isRounding(moments[0]!, first))) throw constantData(caller);
  return {
    ...found,
    parameter: paired ? "mean difference" : independent ? "difference in means" : "mean",
    moments,
    groups: estimatesBy(data, (values, i) => (paired ? meanOf(values) : moments[i]!.mean)),
  };
}

/** The difference as a change from the mean of the second sample. */
export function changeOf({ samples, paired }: TestSamples, found: MeanDifference, equalVariance: boolean): Change {
  const [first, second] = samples as [Float64Array, Float64Array];
  const { n, mean: baseline, variance } = found.moments[1] ?? groupMoments([second])[0]!;
  const baselineError = Math.sqrt((equalVariance && !paired ? pooledVariance(found.moments).variance : variance) / n);
  const change = { difference: found.estimate, stdError: found.stdError, baseline, baselineError };
  if (!paired) return independentChange(change);
  const products = sumBy(second, (value, i) => (value - baseline) * (first[i]! - value - found.estimate));
  return { ...change, correlation: variance > 0 ? products / (n * (n - 1)) / baselineError / found.stdError : 0 };
}
