import { checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";

/** Options of {@link seq}; give at most one. */
export interface SeqOptions {
  /** The step. By default 1, or -1 when counting down. */
  by?: number;
  /** The number of evenly spaced values. */
  length?: number;
}

const LONGEST = 2 ** 31 - 1;
/** The share of a step by which the end may be missed through rounding and still be included. */
const END_SLACK = 1e-10;

/** `length` evenly spaced values whose ends are exactly `from` and `to`. */
export function evenlySpaced(from: number, to: number, length: number): Float64Array {
  const step = (to / 2 - from / 2) / ((length - 1) / 2);
  const at = Number.isFinite(to - from)
    ? (i: number) => from + i * step
    : (i: number) => 2 * (from / 2 + i * (step / 2));
  return new Float64Array(length).map((_, i) => (i === 0 ? from : i === length - 1 ? to : at(i)));
}

/**
 * Evenly spaced numbers from `from` to `to`, including the end when a step lands on it, as R's `seq`.
 *
 * @example
 * seq(1, 4); // => [1, 2, 3, 4]
 * seq(0, 1, { length: 3 }); // => [0, 0.5, 1]
 */
export function seq(from: number, to: number, options: SeqOptions = {}): Float64Array {
  checkOptions(options, ["by", "length"], "seq");
  checkNumber(from, "from");
  checkNumber(to, "to");
  if (options.length !== undefined) {
    if (options.by !== undefined) throw new TypeError("seq takes by or length, not both.");
    return evenlySpaced(from, to, checkInteger(options.length, "length", { min: 0, max: LONGEST }));
  }
  const by = checkNumber(options.by ?? (to < from ? -1 : 1), "by");
  const steps = from === to ? 0 : Math.floor((to - from) / by + END_SLACK);
  if (steps < 0 || (by === 0 && from !== to))
    throw new RangeError(`Steps of by = ${by} never lead from ${from} to ${to}.`);
  if (steps >= LONGEST) throw new RangeError(`Steps of by = ${by} from ${from} to ${to} make too many values.`);
  const withinEnd = by > 0 ? Math.min : Math.max;
  return new Float64Array(steps + 1).map((_, i) => withinEnd(from + i * by, to));
}
