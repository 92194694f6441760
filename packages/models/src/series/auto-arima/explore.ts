/** The orders `[p, q, P, Q]` of a model, and whether it has a mean or a drift. */
export interface Shape {
  readonly counts: readonly number[];
  readonly hasConstant: boolean;
}

/** The models that may be tried. */
export interface Range {
  /** The largest `[p, q, P, Q]`. */
  readonly most: readonly number[];
  readonly allowsConstant: boolean;
}

/** Gives a model's criterion, which is infinite if it is rejected. */
export type Judge = (shape: Shape) => number;

const MOST_MODELS = 94;
// prettier-ignore
const PAIR_MOVES = [[-1, 0], [0, -1], [1, 0], [0, 1], [-1, -1], [-1, 1], [1, -1], [1, 1]];

/**
 * The stepwise search of Hyndman and Khandakar (2008, section 3.2). From the best of a few models, it moves to the first
 * neighbour that is better, until none is. The models come in the order that `auto.arima` prints in its trace.
 */
export function exploreStepwise({ most, allowsConstant }: Range, first: readonly number[], judge: Judge): void {
  const tried = new Set<string>();
  let best: Shape = { counts: first.map((count, i) => Math.min(count, most[i]!)), hasConstant: allowsConstant };
  let lowest = Infinity;
  const improves = (shape: Shape): boolean => {
    const key = `${shape.counts} ${shape.hasConstant}`;
    if (tried.has(key) || tried.size === MOST_MODELS || shape.counts.some((count, i) => count < 0 || count > most[i]!))
      return false;
    tried.add(key);
    const value = judge(shape);
    if (!(value < lowest)) return false;
    [best, lowest] = [shape, value];
    return true;
  };

  improves(best);
  for (const counts of [
    [0, 0, 0, 0],
    [1, 0, 1, 0],
    [0, 1, 0, 1],
  ]) {
    improves({ counts: counts.map((count, i) => Math.min(count, most[i]!)), hasConstant: allowsConstant });
  }
  improves({ counts: [0, 0, 0, 0], hasConstant: false });
  best = { ...best, hasConstant: allowsConstant };

  const moves = [...PAIR_MOVES.map((pair) => [0, 0, ...pair]), ...PAIR_MOVES.map((pair) => [...pair, 0, 0])];
  for (let hasMoved = true; hasMoved;) {
    const { counts, hasConstant } = best;
    const neighbours = moves.map((move) => ({ counts: counts.map((count, i) => count + move[i]!), hasConstant }));
    hasMoved = neighbours.some(improves) || (allowsConstant && improves({ counts, hasConstant: !hasConstant }));
  }
}

/** Every model with at most `mostTerms` AR and MA terms. */
export function exploreAll({ most, allowsConstant }: Range, mostTerms: number, judge: Judge): void {
  const extend = (counts: number[], left: number): void => {
    if (counts.length === most.length) {
      for (const hasConstant of allowsConstant ? [false, true] : [false]) judge({ counts, hasConstant });
      return;
    }
    for (let count = 0; count <= Math.min(left, most[counts.length]!); count++)
      extend([...counts, count], left - count);
  };
  extend([], mostTerms);
}
