/** The sums a[i] + b[j] of two sorted lists; only those with j ≥ i if `triangle`. They are never all formed. */
export interface PairSums {
  a: Float64Array;
  b: Float64Array;
  triangle: boolean;
}

export function pairCount({ a, b, triangle }: PairSums): number {
  return triangle ? (a.length * (a.length + 1)) / 2 : a.length * b.length;
}

/** How many sums are at most `limit`, and the nearest sums on each side of it, in one sweep. */
function sweep({ a, b, triangle }: PairSums, limit: number): { count: number; below: number; above: number } {
  let count = 0;
  let below = -Infinity;
  let above = Infinity;
  for (let i = 0, end = b.length; i < a.length; i++) {
    const start = triangle ? i : 0;
    while (end > start && a[i]! + b[end - 1]! > limit) end--;
    if (end > start) {
      count += end - start;
      const sum = a[i]! + b[end - 1]!;
      if (sum > below) below = sum;
    }
    const next = end < b.length ? a[i]! + b[Math.max(start, end)]! : Infinity;
    if (next < above) above = next;
  }
  return { count, below, above };
}

/** The sum at a sorted position counted from 0, by narrowing a bracket of values. NaN if a value is infinite. */
export function pairSumAt(sums: PairSums, rank: number): number {
  let low = sums.a[0]! + sums.b[0]!;
  let high = sums.a.at(-1)! + sums.b.at(-1)!;
  if (!Number.isFinite(low) || !Number.isFinite(high)) return NaN;
  let [countBelow, countUpTo] = [0, pairCount(sums)];
  for (let halve = true; low < high;) {
    const left = countUpTo - countBelow;
    // Interpolation is aimed a little past the rank, so that the far end of the bracket moves too.
    const share = (rank + 0.5 - countBelow) / left;
    const aimed = halve ? 0.5 : share + (share < 0.5 ? 1 : -1) * Math.min(share, 1 - share, 0.01);
    const limit = (1 - aimed) * low + aimed * high;
    const { count, below, above } = sweep(sums, limit >= low && limit < high ? limit : low);
    if (count > rank) [high, countUpTo] = [below, count];
    else [low, countBelow] = [above, count];
    halve = !halve && countUpTo - countBelow > left / 2;
  }
  return low;
}
