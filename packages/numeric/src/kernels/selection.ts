const SAMPLED_FROM = 600;
const MOST_PARTITIONS = 48;

// Lomuto's partition, without the branch that random data mispredicts half the time.

/** Moves the values below `pivot` to the front of `values[left..right]`, and gives the place after them. */
function gatherBelow(values: Float64Array, left: number, right: number, pivot: number): number {
  let front = left;
  for (let i = left; i <= right; i++) {
    const value = values[i]!;
    values[i] = values[front]!;
    values[front] = value;
    front += +(value < pivot);
  }
  return front;
}

/** The same for the values equal to `pivot`. */
function gatherEqual(values: Float64Array, left: number, right: number, pivot: number): number {
  let front = left;
  for (let i = left; i <= right; i++) {
    const value = values[i]!;
    values[i] = values[front]!;
    values[front] = value;
    front += +(value === pivot);
  }
  return front;
}

/**
 * Moves the value of sorted position `rank` within `values[start..end)` to that position, with none larger before it
 * and none smaller after it (Floyd and Rivest 1975). The values must hold no NaN.
 */
export function selectRank(values: Float64Array, rank: number, start = 0, end: number = values.length): void {
  let left = start;
  let right = end - 1;
  for (let round = 0; left < right; round++) {
    // An order that defeats the pivots costs a sort, never quadratic time.
    if (round === MOST_PARTITIONS) return void values.subarray(left, right + 1).sort();
    const n = right - left + 1;
    if (n > SAMPLED_FROM) {
      const share = (rank - left) / n;
      const size = 0.5 * Math.cbrt(n * n);
      const margin = 0.5 * Math.sqrt(Math.log(n) * size) * (share < 0.5 ? -1 : 1);
      const from = Math.max(left, Math.min(rank, Math.floor(rank - share * size + margin)));
      const to = Math.min(right, Math.max(rank, Math.floor(rank + (1 - share) * size + margin)));
      selectRank(values, rank, from, to + 1);
    }
    const pivot = values[rank]!;
    const upper = gatherBelow(values, left, right, pivot);
    if (rank < upper) right = upper - 1;
    else left = upper > left ? upper : gatherEqual(values, left, right, pivot);
    if (left > rank) return;
  }
}

function selectLeast(values: Float64Array, start: number, end: number): void {
  let at = start;
  let least = values[start]!;
  for (let i = start + 1; i < end; i++) if (values[i]! < least) least = values[(at = i)]!;
  values[at] = values[start]!;
  values[start] = least;
}

/** {@link selectRank} for several ranks, which must be distinct and ascending. */
export function selectRanks(
  values: Float64Array,
  ranks: readonly number[],
  start = 0,
  end: number = values.length,
): void {
  if (ranks.length === 0) return;
  const middle = (ranks.length - 1) >> 1;
  const rank = ranks[middle]!;
  if (rank === start) selectLeast(values, start, end);
  else selectRank(values, rank, start, end);
  selectRanks(values, ranks.slice(0, middle), start, rank);
  selectRanks(values, ranks.slice(middle + 1), rank + 1, end);
}
