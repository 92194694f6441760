import { readReal, wrapReal } from "@ogive/aops/internal";
import { isStrided } from "../input/kinds.ts";

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Float64Array) return value.slice();
  return isStrided(value) ? wrapReal(readReal(value, "The result").data.slice(), [...value.shape]) : value;
}

/** Makes each array of a result a new one at every read, so that sorting it changes none of the result's answers. */
export function handingOutCopies<Result extends object>(result: Result): Result {
  for (const [name, value] of Object.entries(result)) {
    if (Array.isArray(value) || value instanceof Float64Array || isStrided(value))
      Object.defineProperty(result, name, { get: () => copyOf(value) });
  }
  return result;
}
