import { additionError, corrected } from "./error-free.ts";

/** Compensated running sums. With `skipNaN` a NaN stays in place and the sum goes on; otherwise it propagates. */
export function runningSums(
  values: Float64Array,
  skipNaN: boolean,
  result: Float64Array = new Float64Array(values.length),
): Float64Array {
  let total = 0;
  let error = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (skipNaN && value !== value) {
      result[i] = NaN;
      continue;
    }
    const next = total + value;
    error += additionError(total, value, next);
    total = next;
    result[i] = corrected(total, error);
  }
  return result;
}
