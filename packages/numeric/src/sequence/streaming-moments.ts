import { showValue } from "../arguments/show-value.ts";
import { additionError } from "../kernels/error-free.ts";
import { kurtosisFrom, skewnessFrom, varianceFrom, type CentralSums } from "../kernels/moments.ts";
import { inspectCustom, jsonNumber } from "../text/format-number.ts";

const STATISTICS = ["n", "mean", "variance", "sd", "skewness", "kurtosis", "min", "max"] as const;

/**
 * The moments of a stream, in constant memory (Pébay 2008). Missing values are skipped, and a statistic that the
 * values so far don't define is NaN.
 *
 * @example
 * const moments = new Moments().add(1).add(2).add(6);
 * moments.variance; // => 7
 */
export class Moments {
  readonly #sums: CentralSums = { n: 0, mean: 0, m2: 0, m3: 0, m4: 0 };
  /** What rounding has lost from the mean; carrying it keeps the digits of data with a large offset. */
  #meanError = 0;
  #min = Infinity;
  #max = -Infinity;

  /** Takes in one value. */
  add(value: number | null | undefined): this {
    if (value === null || value === undefined || Number.isNaN(value)) return this;
    if (typeof value !== "number") throw new TypeError(`Moments.add takes a number, not ${showValue(value)}.`);
    return this.#absorb({ n: 1, mean: value, m2: 0, m3: 0, m4: 0 }, 0, value, value);
  }

  /** Takes in all that `other` has seen, leaving `other` as it is. */
  merge(other: Moments): this {
    if (!(other instanceof Moments)) throw new TypeError(`Moments.merge takes a Moments, not ${showValue(other)}.`);
    return other.n === 0 ? this : this.#absorb(other.#sums, other.#meanError, other.#min, other.#max);
  }

  #absorb({ n: added, mean, m2, m3, m4 }: CentralSums, meanError: number, min: number, max: number): this {
    const own = this.#sums;
    const had = own.n;
    this.#min = Math.min(this.#min, min);
    this.#max = Math.max(this.#max, max);
    if (had === 0) {
      Object.assign(own, { n: added, mean, m2, m3, m4 });
      this.#meanError = meanError;
      return this;
    }
    const gap = mean - own.mean + (meanError - this.#meanError);
    const step = gap / (had + added);
    const between = gap * step * had * added;
    own.m4 +=
      m4 +
      step *
        step *
        (between * (had * had - had * added + added * added) + 6 * (had * had * m2 + added * added * own.m2)) +
      4 * step * (had * m3 - added * own.m3);
    own.m3 += m3 + step * (between * (had - added) + 3 * (had * m2 - added * own.m2));
    own.m2 += m2 + between;
    own.n += added;
    const next = own.mean + step * added;
    this.#meanError += additionError(own.mean, step * added, next);
    own.mean = next;
    return this;
  }

  /** How many values have been taken in. */
  get n(): number {
    return this.#sums.n;
  }

  /** The mean. */
  get mean(): number {
    const finite = Number.isFinite(this.#min) && Number.isFinite(this.#max);
    return finite ? this.#sums.mean + this.#meanError : this.#min + this.#max;
  }

  /** The variance, dividing by n - 1. */
  get variance(): number {
    return Number.isFinite(this.mean) ? varianceFrom(this.#sums.m2, this.n, 1) : NaN;
  }

  /** The standard deviation. */
  get sd(): number {
    return Math.sqrt(this.variance);
  }

  /** The skewness, of type 2 in Joanes and Gill (1998). */
  get skewness(): number {
    return skewnessFrom(this.#sums);
  }

  /** The excess kurtosis, of type 2. */
  get kurtosis(): number {
    return kurtosisFrom(this.#sums);
  }

  /** The least value. */
  get min(): number {
    return this.n > 0 ? this.#min : NaN;
  }

  /** The greatest value. */
  get max(): number {
    return this.n > 0 ? this.#max : NaN;
  }

  /** The statistics as plain data. */
  toJSON(): Record<string, number | string | null> {
    return Object.fromEntries(STATISTICS.map((name) => [name, jsonNumber(this[name])]));
  }

  /** @internal */
  [inspectCustom](): Record<string, number> {
    return Object.fromEntries(STATISTICS.map((name) => [name, this[name]]));
  }
}
