import { real } from "@ogive/numeric/internal";

/** Whether a shape is present. One that is not positive and finite is an error. */
export function hasShape(value: number, name: string): boolean {
  if (Number.isNaN(real(value, name))) return false;
  if (value > 0 && value < Infinity) return true;
  throw new RangeError(`${name} must be positive and finite, but is ${value}.`);
}

/** Whether an argument is present. One outside [0, limit] is an error. */
export function hasValueUpTo(limit: number, value: number, name: string): boolean {
  if (Number.isNaN(real(value, name))) return false;
  if (value >= 0 && value <= limit) return true;
  const range = limit === Infinity ? "at least 0" : `between 0 and ${limit}`;
  throw new RangeError(`${name} must be ${range}, but is ${value}.`);
}
