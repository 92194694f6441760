import { checkFunction, checkNumber, checkSameLength } from "./checks.ts";
import { toFloat64, type Numbers } from "./numbers.ts";
import { showValue } from "./show-value.ts";

/** As many numbers as the list `Like` has. */
export type Point<Like extends readonly number[]> = { -readonly [I in keyof Like]: number };

/** Limits on the variables of a function, which is never called outside them. */
export interface BoundsOptions {
  /** The least value of each variable, or one for all. Default `-Infinity`. */
  lower?: number | Numbers;
  /** The greatest value of each variable, or one for all. Default `Infinity`. */
  upper?: number | Numbers;
}

/** The limits of each variable. */
export interface Box {
  lower: number[];
  upper: number[];
}

/** A number or a list of them, as a list of finite numbers. */
export function checkPoint(point: number | Numbers, name: string): number[] {
  const values = toFloat64(typeof point === "number" ? [point] : point, name);
  if (values.length === 0) throw new RangeError(`${name} must have at least one value.`);
  return Array.from(values, (value) => checkNumber(value, `Each of ${name}`));
}

/** The bounds of each variable, which must hold `point`. */
export function checkBox(options: BoundsOptions, point: number[], name: string): Box {
  const side = (key: keyof Box, given: number | Numbers): number[] => {
    const values = typeof given === "number" ? point.map(() => given) : toFloat64(given, key);
    checkSameLength(values.length, point.length, key, name);
    return Array.from(values, (value) => checkNumber(value, `Each of ${key}`, { infinite: true }));
  };
  const [lower, upper] = [side("lower", options.lower ?? -Infinity), side("upper", options.upper ?? Infinity)];
  for (const [i, value] of point.entries()) {
    const [least, most] = [lower[i]!, upper[i]!];
    if (least > most) throw new RangeError(`lower[${i}] is ${least}, which is above upper[${i}], ${most}.`);
    if (value < least || value > most)
      throw new RangeError(`${name}[${i}] is ${value}, which is outside its bounds, ${least} to ${most}.`);
  }
  return { lower, upper };
}

export function isInside({ lower, upper }: Box, x: number[]): boolean {
  return x.every((xi, i) => xi >= lower[i]! && xi <= upper[i]!);
}

/** The point of the box that is nearest to `x`. */
export function clamp({ lower, upper }: Box, x: number[]): number[] {
  return x.map((xi, i) => Math.min(Math.max(xi, lower[i]!), upper[i]!));
}

/** A user's function of a point in the form of `like`, a number or a list, as one that takes a list and keeps it safe. */
function takingList(f: (x: never) => unknown, like: number | Numbers, name: string): (x: number[]) => unknown {
  checkFunction(f, name);
  return (x) => f((typeof like === "number" ? x[0] : [...x]) as never);
}

/** A user's function that must return a number. */
export function scalarField(f: (x: never) => unknown, like: number | Numbers): (x: number[]) => number {
  const call = takingList(f, like, "f");
  return (x) => {
    const value = call(x);
    if (typeof value !== "number") throw new TypeError(`f must return a number, not ${showValue(value)}.`);
    return value;
  };
}

/** A user's function that must return a number for each variable. */
export function vectorField(f: (x: never) => unknown, like: number | Numbers, name: string): (x: number[]) => number[] {
  const call = takingList(f, like, name);
  return (x) => {
    const result = call(x);
    const values = toFloat64(typeof result === "number" ? [result] : (result as Numbers), `The result of ${name}`);
    checkSameLength(values.length, x.length, `The result of ${name}`, "start");
    return Array.from(values);
  };
}
