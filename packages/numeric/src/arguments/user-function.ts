import { checkFunction } from "./checks.ts";
import { showValue } from "./show-value.ts";

function checked(f: (x: number) => number, accepts: (value: number) => boolean, wanted: string): (x: number) => number {
  checkFunction(f, "f");
  return (x) => {
    const value: unknown = f(x);
    if (typeof value === "number" && accepts(value)) return value;
    throw new (typeof value === "number" ? RangeError : TypeError)(`f(${x}) is ${showValue(value)}, not ${wanted}.`);
  };
}

/** `f`, but throwing where its value is not a finite number. */
export function finiteValued(f: (x: number) => number): (x: number) => number {
  return checked(f, Number.isFinite, "a finite number");
}

/** `f`, but throwing where its value is NaN or no number at all. */
export function numberValued(f: (x: number) => number): (x: number) => number {
  return checked(f, (value) => !Number.isNaN(value), "a number");
}
