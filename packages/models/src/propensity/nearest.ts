import { indexRange, orderOf } from "@ogive/numeric/internal";

/** Follows `links` to a place that links to itself, and halves the path on the way. */
function nearestFree(links: Int32Array, from: number): number {
  let place = from;
  while (links[place] !== place) place = links[place] = links[links[place]!]!;
  return place;
}

/**
 * Greedy matching without replacement (Rubin 1973). In each of `ratio` rounds the treated rows, from the highest score
 * down, take the nearest control that is free and within `width`. For each control it gives its treated row, or -1.
 * Only the sort takes n log n time, since taken controls are skipped as in a disjoint-set forest.
 */
export function matchNearest(scores: Float64Array, treated: Float64Array, ratio: number, width: number): Int32Array {
  const n = scores.length;
  // Places in order of score run from 1 to n. Places 0 and n + 1 are always free, and stand for no control.
  const rowAt = new Int32Array(n + 2);
  rowAt.set(orderOf(scores), 1);
  const placeOf = new Int32Array(n);
  const [down, up] = [indexRange(0, n + 2), indexRange(0, n + 2)];
  const close = (place: number): void => {
    down[place] = place - 1;
    up[place] = place + 1;
  };
  for (let place = 1; place <= n; place++) {
    placeOf[rowAt[place]!] = place;
    if (treated[rowAt[place]!]) close(place);
  }

  const partners = new Int32Array(n).fill(-1);
  // The lowest and highest place of each treated row and its controls so far.
  const [lowest, highest] = [placeOf.slice(), placeOf.slice()];
  const takeNearest = (row: number): boolean => {
    const [below, above] = [nearestFree(down, placeOf[row]!), nearestFree(up, placeOf[row]!)];
    const toBelow = below > 0 ? scores[row]! - scores[rowAt[below]!]! : Infinity;
    const toAbove = above <= n ? scores[rowAt[above]!]! - scores[row]! : Infinity;
    const distance = Math.min(toBelow, toAbove);
    if (distance === Infinity || distance > width) return false;
    // A tie goes to the control that is fewer places away, and then to the lower, which gives MatchIt 4.7's pairs.
    const goesBelow = toBelow === toAbove ? lowest[row]! - below <= above - highest[row]! : toBelow < toAbove;
    const place = goesBelow ? (lowest[row] = below) : (highest[row] = above);
    close(place);
    partners[rowAt[place]!] = row;
    return true;
  };

  let seeking = Array.from(orderOf(scores, true)).filter((row) => treated[row]);
  for (let round = 0; round < ratio && seeking.length > 0; round++) seeking = seeking.filter(takeNearest);
  return partners;
}
