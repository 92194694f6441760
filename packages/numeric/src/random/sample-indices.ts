import { checkInteger } from "../arguments/checks.ts";
import type { Random } from "./random.ts";
import { weightedIndices } from "./weighted-indices.ts";

/** Above this many items R takes a small sample by rejecting repeats, so the stream requires the same. */
const REJECT_REPEATS_ABOVE = 1e7;
/** A Map or Set holds at most 2^24 entries, so large ones are split by the key's remainder. */
const ENTRIES_PER_TABLE = 2 ** 22;

function byRejection(n: number, size: number, random: Random): Float64Array {
  const seen = Array.from({ length: Math.ceil(size / ENTRIES_PER_TABLE) }, () => new Set<number>());
  return new Float64Array(size).map(() => {
    for (;;) {
      const index = random.integer(n);
      const table = seen[index % seen.length]!;
      if (table.has(index)) continue;
      table.add(index);
      return index;
    }
  });
}

/** A partial Fisher-Yates shuffle that records only the places it has changed. */
function bySparseShuffle(n: number, size: number, random: Random): Float64Array {
  const moved = new Map<number, number>();
  return new Float64Array(size).map((_, taken) => {
    const last = n - taken - 1;
    const place = random.integer(last + 1);
    const index = moved.get(place) ?? place;
    moved.set(place, moved.get(last) ?? last);
    return index;
  });
}

function byShuffle(n: number, size: number, random: Random): Float64Array {
  const pool = new Uint32Array(n);
  for (let i = 0; i < n; i++) pool[i] = i;
  const indices = new Float64Array(size);
  for (let taken = 0; taken < size; taken++) {
    const place = random.integer(n - taken);
    indices[taken] = pool[place]!;
    pool[place] = pool[n - taken - 1]!;
  }
  return indices;
}

/**
 * `size` indices below `n`, as R's `sample(n, size, replace, prob) - 1`. Without weights, time and memory are in
 * proportion to `size`.
 */
export function sampleIndices(
  n: number,
  size: number,
  random: Random,
  { replace = false, weights }: { replace?: boolean; weights?: Float64Array } = {},
): Float64Array {
  checkInteger(size, "size", { min: 0 });
  if (size > n && (!replace || n === 0)) {
    const hint = n === 0 ? "" : " without replacement. Pass { replace: true } to allow repeats";
    throw new RangeError(`Cannot take a sample of size ${size} from ${n} items${hint}.`);
  }
  if (weights !== undefined) return weightedIndices(n, size, random, weights, replace);
  if (replace) return new Float64Array(size).map(() => random.integer(n));
  if (n > REJECT_REPEATS_ABOVE && size <= n / 2) return byRejection(n, size, random);
  return (size < n / 32 ? bySparseShuffle : byShuffle)(n, size, random);
}
