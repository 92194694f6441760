import { additionError } from "./error-free.ts";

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
    const next = total + value;
    const nextError = error + additionError(total, value, next);
    // One test finds both a NaN and an infinite total, for either makes the error NaN.
    if (nextError === nextError) {
      total = next;
      error = nextError;
      result[i] = total + error;
    } else if (skipNaN && value !== value) result[i] = value;
    else result[i] = total = next;
  }
  return result;
}
