import { additionError, correctedQuotient, meanOf } from "@ogive/numeric/internal";

/** `meanOf` over a plain array, since copying one takes as long as adding it up. NaN unless it holds only numbers. */
function arrayMean(values: readonly unknown[]): number {
  let total = 0;
  let error = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number") return NaN;
    const next = total + value;
    error += additionError(total, value, next);
    total = next;
  }
  return correctedQuotient(total, error, values.length);
}

/** The mean in one pass and with no copy. It is not finite if the input needs more care than that. */
export function directMean(x: unknown): number {
  return x instanceof Float64Array ? meanOf(x) : Array.isArray(x) ? arrayMean(x) : NaN;
}
