import { fromBothSides, fromOneSide, type Extrapolated } from "./richardson.ts";

/** A function of the distance `t` along a line, which is not finite where it is undefined. */
export interface Line {
  at(t: number): number;
  /** The value at 0. */
  value: number;
  /** The nearest step to `t` that the coordinates can take without rounding. */
  exact(t: number): number;
  /** How far 0 is from the coordinates' own origin, which limits the precision of `t`. */
  offset: number;
}

/** The derivatives of a function along a line, from the steps that suit it. */
export interface Derivatives extends Extrapolated {
  /** The longest step used: a distance over which the function is close to a polynomial. */
  step: number;
  /** The most that the function changes within `step`. */
  variation: number;
  /** About how wrong one of the function's values is. */
  noise: number;
  /** How many of the two derivatives are known to three digits. */
  orders: 0 | 1 | 2;
}

/** What one run of steps tells. */
interface Reading extends Omit<Derivatives, "orders"> {
  level: number;
  /** The part of `noise` that rounding explains. */
  rounding: number;
  /** The error of the derivatives, as a share of the variation. */
  doubt: number;
}

/** Each step is this much longer than the next. A whole ratio could keep time with a periodic function. */
const RATIO = 1.618;
/** The number of steps in a reading, and the factor by which the extrapolation enlarges noise. */
const CENTRAL = { count: 5, gain: 300 };
const ONE_SIDED = { count: 8, gain: 30_000 };
export const THREE_DIGITS = 1e-3;
/** Steps grow by at most RATIO to this power, about 1e20. */
const HIGHEST_LEVEL = 96;

/** Gives the reading whose longest step is `firstStep * RATIO ** level`, calling the function once at each point. */
function reader(line: Line, firstStep: number): (level: number) => Reading | undefined {
  const known = new Map<number, number>();
  const rise = (t: number): number => known.get(t) ?? known.set(t, line.at(t) - line.value).get(t)!;
  return (level) => {
    const stepAt = (k: number): number => line.exact(firstStep * RATIO ** (level - k));
    const step = stepAt(0);
    const sides = [1, -1].filter((side) => Number.isFinite(rise(side * step)));
    if (sides.length === 0) return undefined;
    const { count, gain } = sides.length === 2 ? CENTRAL : ONE_SIDED;
    const steps = Array.from({ length: count }, (_, k) => stepAt(k));
    const rises = sides.map((side) => steps.map((t) => rise(side * t)));
    const shares = steps.map((t) => (sides[0]! * t) / step);
    const found = rises[1] ? fromBothSides(shares, rises[0]!, rises[1]) : fromOneSide(shares, rises[0]!);
    const variation = Math.max(...rises.flat().map(Math.abs));
    const rounding = Number.EPSILON * (Math.abs(line.value) + variation);
    const noise = rounding + (found.firstError + found.secondError) / gain;
    if (!Number.isFinite(noise)) return undefined;
    // A change that only the longest steps see has little weight in the derivatives, so it must not vouch for them.
    const signal = Math.min(variation, Math.max(...rises.map((side) => Math.abs(side.at(-1)!))) / shares.at(-1)! ** 2);
    return {
      first: found.first / step,
      second: found.second / step / step,
      firstError: (found.firstError + (noise * gain) / 30) / step,
      secondError: (noise * gain) / step / step,
      ...{ step, variation, noise, level, rounding },
      doubt: signal > 0 ? (noise * gain) / signal : Infinity,
    };
  };
}

const isClean = ({ noise, rounding }: Reading, known: number): boolean => noise <= 10 * Math.max(rounding, known);
const leastDoubtful = (readings: Reading[]): Reading => readings.reduce((a, b) => (b.doubt < a.doubt ? b : a));

/** Judges a derivative by its own size or, since it may be 0, by the function's change over the `widest` reading. */
function ordersOf(reading: Reading, widest: Reading): Derivatives["orders"] {
  if (widest.variation === 0) return 2;
  const { first, second, firstError, secondError, step, doubt } = reading;
  const slope = widest.variation / widest.step;
  const bend = doubt < THREE_DIGITS ? Math.abs(second) : 0;
  // A slope that is lost in the rounding of a smooth function is as well known as it can be.
  if (!(firstError <= THREE_DIGITS * Math.max(Math.abs(first), bend * step, slope))) return isClean(widest, 0) ? 1 : 0;
  return secondError <= THREE_DIGITS * Math.max(bend, slope / widest.step) ? 2 : 1;
}

/**
 * The first two derivatives at 0, or `undefined` if the function is defined on neither side.
 * Steps shrink from `firstStep` until only rounding, or the `knownNoise`, parts the function from a polynomial.
 * If the longest did best, they then grow until the function's change stands clear of its noise.
 */
export function differentiate(line: Line, firstStep: number, knownNoise = 0): Derivatives | undefined {
  const read = reader(line, firstStep);
  const shortest = 1e3 * Number.EPSILON * line.offset || 1e-30 * firstStep;
  const readings: Reading[] = [];
  for (let level = 0; firstStep * RATIO ** level > shortest; level--) {
    const reading = read(level);
    if (reading === undefined) continue;
    readings.push(reading);
    if (isClean(reading, knownNoise)) break;
  }
  const [widest, narrowest] = [readings[0], readings.at(-1)!];
  if (widest === undefined) return undefined;

  let best = leastDoubtful(readings);
  // A function that seems constant may be a difference of larger terms.
  const floor = widest.variation === 0 ? Number.EPSILON : Math.max(...readings.slice(0, 3).map(({ noise }) => noise));
  // Longer steps outgrow noise, but would only blur a sharp bend or a jump.
  const isNoisy = widest.variation === 0 || floor <= Math.min(100 * best.noise, 1e-4 * (1 + Math.abs(line.value)));
  for (let last = widest; isNoisy && last.level < HIGHEST_LEVEL && best.noise >= 1e-14 * best.variation;) {
    const next = read(last.level + (last.variation <= last.rounding ? 12 : 1));
    if (next === undefined || next.noise > 100 * Math.max(floor, next.rounding)) break;
    [last, best] = [next, leastDoubtful([best, next])];
  }

  const yardstick = best.step > widest.step ? best : widest;
  const [chosen, fallback] = [best, narrowest].map((reading) => ({ ...reading, orders: ordersOf(reading, yardstick) }));
  return fallback!.orders > chosen!.orders ? fallback : chosen;
}
