import { selectRanks } from "@ogive/numeric/internal";

// A long sample is counted into equal buckets, and only the buckets that hold a wanted rank are copied and searched.

const BUCKETED_FROM = 20_000;
const BUCKETS = 4096;
const PROBES = 256;

/** Never smaller for a larger value. What lies beyond the buckets goes in the outermost. */
function bucketOf(value: number, start: number, scale: number): number {
  const place = (value - start) * scale;
  return place < 0 ? 0 : place < BUCKETS ? place | 0 : BUCKETS - 1;
}

function countBuckets(values: Float64Array, start: number, scale: number): Int32Array {
  const counts = new Int32Array(BUCKETS);
  let i = 0;
  // Four buckets are found before any is counted: a load can stall behind a store whose address is not yet known.
  for (; i < values.length - 3; i += 4) {
    const a = bucketOf(values[i]!, start, scale);
    const b = bucketOf(values[i + 1]!, start, scale);
    const c = bucketOf(values[i + 2]!, start, scale);
    const d = bucketOf(values[i + 3]!, start, scale);
    counts[a]!++;
    counts[b]!++;
    counts[c]!++;
    counts[d]!++;
  }
  for (; i < values.length; i++) counts[bucketOf(values[i]!, start, scale)]!++;
  return counts;
}

function gather(values: Float64Array, start: number, scale: number, wanted: Uint8Array, target: Float64Array): void {
  for (let i = 0, count = 0; i < values.length; i++) {
    if (wanted[bucketOf(values[i]!, start, scale)]) target[count++] = values[i]!;
  }
}

/** A copy of some of the values, and the places among them of the ascending `ranks`. */
function candidates(values: Float64Array, ranks: number[]): [values: Float64Array, places: number[]] {
  if (values.length < BUCKETED_FROM) return [values.slice(), ranks];
  const probes = new Float64Array(PROBES).map((_, i) => values[Math.floor((i * values.length) / PROBES)]!).sort();
  const start = probes[0]!;
  const scale = BUCKETS / (probes[PROBES - 1]! - start);
  if (!(scale > 0 && scale < Infinity)) return [values.slice(), ranks];
  const wanted = new Uint8Array(BUCKETS);
  const places: number[] = [];
  let [seen, kept] = [0, 0];
  countBuckets(values, start, scale).forEach((count, bucket) => {
    while (ranks[places.length]! < seen + count) {
      places.push(ranks[places.length]! - seen + kept);
      wanted[bucket] = 1;
    }
    seen += count;
    kept += wanted[bucket]! * count;
  });
  const gathered = new Float64Array(kept);
  gather(values, start, scale, wanted, gathered);
  return [gathered, places];
}

/** The values at these sorted positions, counted from 0. The values must hold no NaN, and are left as they are. */
export function valuesAtRanks(values: Float64Array, ranks: readonly number[]): number[] {
  const ascending = [...new Set(ranks)].sort((a, b) => a - b);
  const [found, places] = candidates(values, ascending);
  selectRanks(found, places);
  const byRank = new Map(ascending.map((rank, i) => [rank, found[places[i]!]!]));
  return ranks.map((rank) => byRank.get(rank)!);
}
