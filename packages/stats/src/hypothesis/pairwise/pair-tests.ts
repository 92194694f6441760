import { studentT } from "@ogive/distributions";
import type { WarningOptions } from "@ogive/numeric";
import { sumOf } from "@ogive/numeric/internal";
import { proportionTest } from "../counts/proportion-test.ts";
import { groupMoments } from "../group-moments.ts";
import { residualVariance } from "../means/anova.ts";
import { isResolved, meanEstimate } from "../means/mean-difference.ts";
import { tTest } from "../means/t-test.ts";
import { wilcoxonTest } from "../ranks/wilcoxon-test.ts";
import type { Alternative } from "../test-fields.ts";
import { sidedPValue } from "../test-options.ts";

export interface PairOutcome {
  estimate: number | null;
  statistic: number;
  df: number | null;
  pValue: number;
}

/** Tests the sample at `later` less that at `earlier`. */
export type PairTest = (later: number, earlier: number) => PairOutcome;

export interface PairSettings extends WarningOptions {
  alternative: Alternative;
  paired: boolean;
  exact?: boolean | undefined;
  correct?: boolean | undefined;
}

/** With `pooled`, every pair uses the variance within all the groups. */
export function independentT(samples: Float64Array[], pooled: boolean, side: PairSettings): PairTest {
  const moments = groupMoments(samples);
  const within = pooled ? residualVariance("pairwiseTests", moments) : undefined;
  return (later, earlier) => {
    const pair = [moments[later]!, moments[earlier]!];
    const welch = meanEstimate(pair, false);
    const { estimate } = welch;
    const df = within?.df ?? welch.df;
    const stdError = within ? Math.sqrt(within.variance * (1 / pair[0]!.n + 1 / pair[1]!.n)) : welch.stdError;
    if (!isResolved(stdError, pair)) return { estimate, statistic: NaN, df: NaN, pValue: NaN };
    const [statistic, t] = [estimate / stdError, studentT({ df })];
    return { estimate, statistic, df, pValue: sidedPValue(side, t.cdf(statistic), t.sf(statistic)) };
  };
}

export function pairedT(samples: Float64Array[], { alternative }: PairSettings): PairTest {
  return (later, earlier) => tTest(samples[later]!, samples[earlier]!, { alternative, paired: true });
}

export function ranked(samples: Float64Array[], settings: PairSettings): PairTest {
  return (later, earlier) => wilcoxonTest(samples[later]!, samples[earlier]!, settings);
}

export function proportions(samples: Float64Array[], { alternative, correct, onWarning }: PairSettings): PairTest {
  if (samples.some((values) => values.some((value) => value !== 0 && value !== 1)))
    throw new RangeError('With test: "proportion", pairwiseTests needs samples of booleans, or of 0 and 1.');
  const events = samples.map((values) => sumOf(values));
  return (...pair) =>
    proportionTest(
      pair.map((i) => events[i]!),
      pair.map((i) => samples[i]!.length),
      { alternative, correct, onWarning },
    );
}
