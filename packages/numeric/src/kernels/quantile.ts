import { selectRanks } from "./selection.ts";

/** The nine sample quantiles of Hyndman and Fan (1996). */
export type QuantileType = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A quantile lies `weight` of the way from sorted value `lower` to sorted value `upper`, counted from 0. */
export interface QuantilePosition {
  lower: number;
  upper: number;
  weight: number;
}

/** How far a position may lie from a whole number and count as one, as R documents. */
const FUZZ = 4 * Number.EPSILON;
const SORT_FROM_RANKS = 64;

function between(n: number, order: number, weight: number): QuantilePosition {
  const index = (k: number): number => Math.max(0, Math.min(n - 1, k - 1));
  if (weight === 1) return between(n, order + 1, 0);
  return { lower: index(order), upper: index(weight > 0 ? order + 1 : order), weight };
}

/** Where the `p` quantile of `n` sorted values lies. */
export function quantilePosition(n: number, p: number, type: QuantileType = 7): QuantilePosition {
  if (type === 7) {
    const position = 1 + (n - 1) * p;
    return between(n, Math.floor(position), position - Math.floor(position));
  }
  if (type <= 3) {
    const position = type === 3 ? n * p - 0.5 : n * p;
    const order = Math.floor(position + FUZZ);
    if (type === 3) return between(n, order, position !== order || order % 2 !== 0 ? 1 : 0);
    return between(n, order, position > order ? 1 : type === 2 ? 0.5 : 0);
  }
  const alpha = type === 5 ? 1 / 2 : type === 8 ? 1 / 3 : type === 9 ? 3 / 8 : 0;
  const beta = type === 4 ? 1 : alpha;
  const position = alpha + p * (n + 1 - alpha - beta);
  const order = Math.floor(position + FUZZ);
  return between(n, order, Math.abs(position - order) < FUZZ ? 0 : position - order);
}

/** The point `weight` of the way from `lower` to `upper`; exact when they are equal, even if infinite. */
export function blend(lower: number, upper: number, weight: number): number {
  return weight === 0 || lower === upper ? lower : (1 - weight) * lower + weight * upper;
}

/** A quantile of values that are already sorted and hold no NaN; NaN for no values. */
export function quantileOfSorted(sorted: ArrayLike<number>, p: number, type: QuantileType = 7): number {
  if (sorted.length === 0) return NaN;
  const { lower, upper, weight } = quantilePosition(sorted.length, p, type);
  return blend(sorted[lower]!, sorted[upper]!, weight);
}

/** Quantiles by selection, in linear expected time. Reorders `values`, which must hold no NaN. */
export function quantilesInPlace(
  values: Float64Array,
  probabilities: readonly number[],
  type: QuantileType = 7,
): number[] {
  if (values.length === 0) return probabilities.map(() => NaN);
  const positions = probabilities.map((p) => quantilePosition(values.length, p, type));
  const ranks = [...new Set(positions.flatMap(({ lower, upper }) => [lower, upper]))].sort((a, b) => a - b);
  if (ranks.length >= SORT_FROM_RANKS) values.sort();
  else selectRanks(values, ranks);
  return positions.map(({ lower, upper, weight }) => blend(values[lower]!, values[upper]!, weight));
}
