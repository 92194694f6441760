import { checkSameLength, type Numbers, toFloat64 } from "@ogive/numeric/internal";

/** The pairs in which neither value is missing. An infinite value is an error. */
export function completePairs(x: Numbers, y: Numbers): { x: Float64Array; y: Float64Array; omitted: number } {
  const [xs, ys] = [toFloat64(x, "x"), toFloat64(y, "y")];
  checkSameLength(xs.length, ys.length, "x", "y");
  const isComplete = (_: number, i: number) => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i]);
  for (const [name, values] of Object.entries({ x: xs, y: ys })) {
    const index = values.findIndex((value, i) => Math.abs(value) === Infinity && isComplete(value, i));
    if (index >= 0) throw new RangeError(`${name} has an infinite value at index ${index}.`);
  }
  const kept = xs.filter(isComplete);
  return { x: kept, y: ys.filter(isComplete), omitted: xs.length - kept.length };
}
