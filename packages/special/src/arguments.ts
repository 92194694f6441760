function isPresent(value: number, name: string): boolean {
  if (typeof value === "number") return !Number.isNaN(value);
  if (value == null) return false;
  throw new TypeError(`${name} must be a number, but is of type ${typeof value}.`);
}

/** The argument, with a missing value as NaN. Anything that is not a number is an error. */
export function real(value: number, name: string): number {
  return isPresent(value, name) ? value : NaN;
}

/** Whether a shape is present. One that is not positive and finite is an error. */
export function hasShape(value: number, name: string): boolean {
  if (!isPresent(value, name)) return false;
  if (value > 0 && value < Infinity) return true;
  throw new RangeError(`${name} must be positive and finite, but is ${value}.`);
}

/** Whether an argument is present. One outside [0, limit] is an error. */
export function hasValueUpTo(limit: number, value: number, name: string): boolean {
  if (!isPresent(value, name)) return false;
  if (value >= 0 && value <= limit) return true;
  const range = limit === Infinity ? "at least 0" : `between 0 and ${limit}`;
  throw new RangeError(`${name} must be ${range}, but is ${value}.`);
}
