import { labellingOf, readReal, withNames, wrapReal } from "@ogive/aops/internal";
import { dateOfTime, timeOfDate } from "@ogive/data-frame/internal";
import { isStrided } from "../input/kinds.ts";

/** Frames and other results protect themselves, and are returned as they are. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Float64Array) return value.slice();
  if (value instanceof Date) return dateOfTime(timeOfDate(value));
  if (isStrided(value)) {
    const { names, notes } = labellingOf(value);
    return withNames(wrapReal(readReal(value, "The result").data.slice(), [...value.shape]), names, notes);
  }
  return isRecord(value) ? { ...value } : value;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Makes each array or record of a result a new one at every read, so that changing it changes none of its answers. */
export function handingOutCopies<Result extends object>(result: Result): Result {
  for (const [name, value] of Object.entries(result)) {
    if (Array.isArray(value) || value instanceof Float64Array || isStrided(value) || isRecord(value))
      Object.defineProperty(result, name, { get: () => copyOf(value) });
  }
  return result;
}
