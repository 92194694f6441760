import { type Numbers, toFloat64 } from "../arguments/numbers.ts";
import { allFinite } from "../kernels/all-finite.ts";

/** In a transform, one missing or infinite value would spoil every result. It may be the caller's own array. */
export function finiteValues(x: Numbers, name: string): Float64Array {
  const values = toFloat64(x, name);
  if (allFinite(values)) return values;
  const index = values.findIndex((value) => !Number.isFinite(value));
  throw new RangeError(
    `${name} has ${Number.isNaN(values[index]) ? "a missing" : "an infinite"} value at index ${index}.`,
  );
}
