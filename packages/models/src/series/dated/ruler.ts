/** One way of counting time, such as in month ends or in weekdays. */
export interface Ruler {
  /** The number of the mark at this time, or NaN if it lies between marks. */
  count(time: number): number;
  time(count: number): number;
  /** The spacing in words, and the usual period, of a series that takes every `step`th mark. */
  describe(step: number): { spacing: string; period: number };
  /** Given if a series can only take so many marks at a step. */
  readonly step?: number | undefined;
  /** The least share of its places that a series must fill to be read this way unasked. Default 1/2. */
  readonly leastFilled?: number;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function tally(values: Iterable<number>): Map<number, number> {
  const counts = new Map<number, number>();
  for (const value of values) if (value === value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The least of the commonest values, or NaN if there are none. */
export function commonest(values: Iterable<number>): number {
  let [best, most] = [NaN, 0];
  for (const [value, count] of tally(values)) {
    if (count > most || (count === most && value < best)) [best, most] = [value, count];
  }
  return best;
}

export function gapsBetween(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, i) => value - values[i]!);
}

/** How many steps make a cycle, or 1 if that is not a whole number. */
export function stepsIn(cycle: number, step: number): number {
  return cycle % step === 0 ? cycle / step : 1;
}
