import { orderOf } from "@ogive/numeric/internal";

/** A sample may hold differences that were taken earlier, whose rounding error is that of their larger operands. */
const INHERITED_ERROR = 1e-10;

/** A bound on the rounding error of a sum or difference of these decimals. Whole numbers have none. */
export function roundingError(a: number, b: number, c = 0): number {
  const isExact = Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number.isSafeInteger(c);
  const error = Number.EPSILON * Math.abs(a) + Number.EPSILON * Math.abs(b) + Number.EPSILON * Math.abs(c);
  return isExact || !Number.isFinite(error) ? 0 : error;
}

/** Whether a number is whole or a decimal as someone would write it, which rounding error seldom leaves. */
function isClean(value: number): boolean {
  return Number.isInteger(value) || Number(value.toPrecision(13)) === value;
}

/**
 * The values, with those that only rounding error separates made equal, as 0.3 - 0.2 and 1.3 - 1.2 are. That is the
 * given `errors`, and a small share of the values' size or, under a large offset, of their range.
 */
export function withRoundingTies(values: Float64Array, errors?: Float64Array): Float64Array {
  const order = orderOf(values).filter((at) => Number.isFinite(values[at]));
  const tied = values.slice();
  const range = values[order.at(-1)!]! - values[order[0]!]!;
  let first = order[0]!;
  for (const at of order) {
    const [low, value] = [values[first]!, values[at]!];
    const gap = value - low - (errors ? errors[first]! + errors[at]! : 0);
    const inherited = INHERITED_ERROR * Math.min(Math.abs(value), range);
    if (gap <= 0 || (gap <= inherited && !(isClean(low) && isClean(value)))) tied[at] = low;
    else first = at;
  }
  return tied;
}
