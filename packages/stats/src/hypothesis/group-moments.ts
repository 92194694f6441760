import { meanOf, sumOf, varianceOf } from "@ogive/numeric/internal";

export interface GroupMoments {
  n: number;
  mean: number;
  /** The mean less a number that all the groups share, so that differences keep their digits under a large offset. */
  offset: number;
  /** NaN for a single value. */
  variance: number;
  /** The sum of squared deviations. */
  squares: number;
}

export function groupMoments(samples: Float64Array[]): GroupMoments[] {
  const origin = meanOf(samples[0]!);
  return samples.map((values) => {
    const [n, mean, variance] = [values.length, meanOf(values), varianceOf(values)];
    if (variance * n === Infinity)
      throw new RangeError("The values are too large for their variance to be found. Rescale them.");
    const offset = mean - origin + meanOf(values.map((value) => value - mean));
    return { n, mean, offset, variance, squares: n > 1 ? variance * (n - 1) : 0 };
  });
}

/** The compensated sum of `term` over a list. */
export function sumBy<T>(items: ArrayLike<T>, term: (item: T, index: number) => number): number {
  return sumOf(Float64Array.from(items, term));
}

/** The variance within groups, and its degrees of freedom. */
export function pooledVariance(groups: GroupMoments[]): { variance: number; df: number } {
  const df = sumBy(groups, ({ n }) => n - 1);
  return { variance: sumBy(groups, ({ squares }) => squares) / df, df };
}

/** Lets a table of many tests tell a pair that cannot be tested from a wrong call. */
export class ConstantData extends RangeError {}

export function constantData(caller: string): RangeError {
  return new ConstantData(`${caller} needs values that vary, but the data are constant.`);
}
