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
      below = Math.max(below, a[i]! + b[end - 1]!);
    }
    if (end < b.length) above = Math.min(above, a[i]! + b[Math.max(start, end)]!);
  }
  return { count, below, above };
}

/** The sum at a sorted position counted from 0, by bisection on the value. NaN if a value is infinite. */
export function pairSumAt(sums: PairSums, rank: number): number {
  let low = sums.a[0]! + sums.b[0]!;
  let high = sums.a.at(-1)! + sums.b.at(-1)!;
  if (!Number.isFinite(low) || !Number.isFinite(high)) return NaN;
  while (low < high) {
    const middle = low / 2 + high / 2;
    const { count, below, above } = sweep(sums, middle < high ? middle : low);
    if (count > rank) high = below;
    else low = above;
  }
  return low;
}
