import type { Random } from "@ogive/numeric";

/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export interface Moments {
  readonly mean: number;
  readonly variance: number;
  readonly skewness: number;
  readonly kurtosis: number;
}

/** How slowly a tail falls: moments diverge from `order` up, and the mgf from `rate` outwards. */
export interface TailWeight {
  readonly order: number;
  readonly rate: number;
}

export const LIGHT_TAIL: TailWeight = { order: Infinity, rate: Infinity };
export const powerTail = (order: number): TailWeight => ({ order, rate: 0 });
export const exponentialTail = (rate: number): TailWeight => ({ order: Infinity, rate });

/** The values that a discrete law takes. Past the last one, `below` and `above` are infinite. */
export interface Atoms {
  below(x: number): number;
  above(x: number): number;
  /** The atom that x misses only by rounding, or else x. */
  snap?(x: number): number;
  /** Whether they are consecutive integers, whose probabilities rise and fall smoothly. */
  readonly smooth: boolean;
}

/**
 * The mathematics of one distribution. It is asked only about points of its support and
 * probabilities inside (0, 1): `evaluate.ts` deals with the rest, and finds what is optional here numerically.
 */
export interface Law {
  readonly lower: number;
  readonly upper: number;
  readonly atoms?: Atoms | undefined;
  readonly lowerTail?: TailWeight | undefined;
  readonly upperTail?: TailWeight | undefined;
  pdf(x: number): number;
  logPdf(x: number): number;
  /** P(X > x) or P(X <= x). */
  tail(x: number, upper: boolean): number;
  logTail(x: number, upper: boolean): number;
  /** log P(from < X <= to), where a difference of tails will not do. */
  logMass?(from: number, to: number): number;
  /** The least x at which the upper tail has fallen, or the lower risen, to p. A continuous law gets p <= 1/2. */
  invert(p: number, upper: boolean): number;
  draw(random: Random): number;
  mode(): number;
  /** Those that the tails rule out may hold anything. */
  moments?(): Moments;
  entropy?(): number;
  /** Asked only where it is finite. */
  mgf?(t: number): number;
  cf?(t: number): Complex;
}
