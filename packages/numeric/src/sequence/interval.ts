import { checkChoice, checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { observed, toFloat64, type Numbers } from "../arguments/numbers.ts";
import { runningSums } from "../kernels/running.ts";
import { formatNumber } from "../text/format-number.ts";
import { evenlySpaced } from "./seq.ts";

/** Options of {@link interval}. */
export interface IntervalOptions {
  /** Which ends are left out; `true` means both. By default only infinite ones. */
  open?: boolean | "lower" | "upper" | "both" | "left" | "right";
}

/** A stretch of the real line, made by {@link interval}. It never changes. */
export class Interval {
  /** The lower end. */
  readonly lower: number;
  /** The upper end. */
  readonly upper: number;
  /** Whether the lower end is left out. */
  readonly lowerOpen: boolean;
  /** Whether the upper end is left out. */
  readonly upperOpen: boolean;

  /** @internal */
  constructor(lower: number, upper: number, lowerOpen: boolean, upperOpen: boolean) {
    this.lower = lower;
    this.upper = upper;
    this.lowerOpen = lowerOpen || !Number.isFinite(lower);
    this.upperOpen = upperOpen || !Number.isFinite(upper);
  }

  /** The distance between the ends. */
  get length(): number {
    return this.upper - this.lower;
  }

  /** The point halfway between the ends. */
  get midpoint(): number {
    return this.lower / 2 + this.upper / 2;
  }

  /** Whether a number, or the whole of another interval, lies inside. */
  contains(value: number | Interval | null | undefined): boolean {
    if (value === null || value === undefined || Number.isNaN(value)) return false;
    const inner = value instanceof Interval ? value : interval(checkNumber(value, "value", { infinite: true }), value);
    if (inner.lower === inner.upper && !Number.isFinite(inner.lower)) return false;
    const above = inner.lower > this.lower || (inner.lower === this.lower && (inner.lowerOpen || !this.lowerOpen));
    const below = inner.upper < this.upper || (inner.upper === this.upper && (inner.upperOpen || !this.upperOpen));
    return above && below;
  }

  /** The smallest interval that holds this one and the given intervals, numbers and samples. */
  hull(...others: (Interval | number | Numbers)[]): Interval {
    let { lower, upper, lowerOpen, upperOpen } = this;
    for (const other of others) {
      const parts = other instanceof Interval ? [other] : observed(typeof other === "number" ? [other] : other, {});
      for (const part of parts) {
        const next = typeof part === "number" ? new Interval(part, part, false, false) : part;
        if (next.lower <= lower) [lower, lowerOpen] = [next.lower, next.lowerOpen && (next.lower < lower || lowerOpen)];
        if (next.upper >= upper) [upper, upperOpen] = [next.upper, next.upperOpen && (next.upper > upper || upperOpen)];
      }
    }
    return new Interval(lower, upper, lowerOpen, upperOpen);
  }

  /** This interval, stretched just enough to hold a number or a sample. */
  extend(values: Interval | number | Numbers): Interval {
    return this.hull(values);
  }

  /**
   * Consecutive pieces: `parts` equal ones, or one for each of the relative lengths in `parts`. A point where two
   * meet belongs to the upper one.
   */
  split(parts: number | Numbers): Interval[] {
    const edges =
      typeof parts === "number" ? this.grid(checkInteger(parts, "parts", { min: 1 }) + 1) : this.edgesFor(parts);
    const last = edges.length - 2;
    return Array.from(
      edges.subarray(1),
      (upper, i) => new Interval(edges[i]!, upper, i === 0 && this.lowerOpen, i < last || this.upperOpen),
    );
  }

  private edgesFor(parts: Numbers): Float64Array {
    const lengths = toFloat64(parts, "parts").map((length) => checkNumber(length, "Each of parts", { above: 0 }));
    const reached = runningSums(lengths, false);
    const edges = this.grid(checkInteger(lengths.length, "The number of parts", { min: 1 }) + 1);
    for (let i = 1; i < lengths.length; i++) edges[i] = this.lower + (this.length * reached[i - 1]!) / reached.at(-1)!;
    return edges;
  }

  /** `n` evenly spaced points from the lower end to the upper, both included. */
  grid(n: number): Float64Array {
    if (!Number.isFinite(this.lower + this.upper))
      throw new RangeError(`The infinite interval ${this} cannot be divided.`);
    return evenlySpaced(this.lower, this.upper, checkInteger(n, "n", { min: 2 }));
  }

  /** The interval in the usual notation, such as `[0, 1)`. */
  toString(): string {
    return `${this.lowerOpen ? "(" : "["}${formatNumber(this.lower)}, ${formatNumber(this.upper)}${this.upperOpen ? ")" : "]"}`;
  }
}

/**
 * The numbers from `lower` to `upper`, with both ends unless `open` says otherwise.
 *
 * @example
 * interval(0, 1, { open: "upper" }).contains(1); // => false
 * interval(0, 6).split(3).map(String); // => ["[0, 2)", "[2, 4)", "[4, 6]"]
 */
export function interval(lower: number, upper: number, options: IntervalOptions = {}): Interval {
  checkOptions(options, ["open"], "interval");
  checkNumber(lower, "lower", { infinite: true });
  checkNumber(upper, "upper", { infinite: true, min: lower });
  const open = checkChoice(options.open ?? false, [false, true, "lower", "upper", "both", "left", "right"], "open");
  const both = open === true || open === "both";
  return new Interval(
    lower,
    upper,
    both || open === "lower" || open === "left",
    both || open === "upper" || open === "right",
  );
}
