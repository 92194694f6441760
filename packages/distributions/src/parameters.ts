import type { Numbers } from "@ogive/numeric";
import { checkInteger, checkNumber, sumOf, toFloat64 } from "@ogive/numeric/internal";

const POSITIVE = { above: 0 };

// A default stands in for undefined only: null is a missing number, and must not pass for a default.

export function finite(value: unknown, name: string, fallback?: number): number {
  return checkNumber(value === undefined ? fallback : value, name);
}

export function positive(value: unknown, name: string, fallback?: number): number {
  return checkNumber(value === undefined ? fallback : value, name, POSITIVE);
}

export function degreesOfFreedom(value: unknown, name: string): number {
  return checkNumber(value, name, { above: 0, infinite: true });
}

/** Beyond this noncentrality of a sum of squares, its spread is lost in the rounding of its mean. */
const LARGEST_NCP = 1e24;

/** `ncp` is among the parameters only where it was given. That of a t variable has a sign, and is not squared. */
export function noncentrality(ncp: unknown, kind: "squared" | "signed" = "squared"): { ncp?: number } {
  if (ncp === undefined) return {};
  const value = checkNumber(ncp, "ncp", kind === "squared" ? { min: 0 } : {});
  const largest = kind === "squared" ? LARGEST_NCP : Math.sqrt(LARGEST_NCP);
  if (Math.abs(value) <= largest) return { ncp: value };
  throw new RangeError(`ncp must be at most ${largest.toExponential()} in size, not ${value}.`);
}

export function chance(value: unknown, name: string): number {
  return checkNumber(value, name, { min: 0, max: 1 });
}

export function nonzeroChance(value: unknown, name: string): number {
  return checkNumber(value, name, { above: 0, max: 1 });
}

export function count(value: unknown, name: string): number {
  return checkInteger(checkInteger(value, name, { min: 0 }), name, { max: Number.MAX_SAFE_INTEGER });
}

/** Weights, scaled to sum to 1. */
export function shares(values: Numbers, name: string): Float64Array {
  const weights = toFloat64(values, name);
  weights.forEach((weight, i) => checkNumber(weight, `${name}[${i}]`, { min: 0 }));
  const total = sumOf(weights);
  if (!(total > 0 && total < Infinity)) throw new RangeError(`${name} must have a positive finite sum, not ${total}.`);
  return Math.abs(total - 1) <= Number.EPSILON ? weights.slice() : weights.map((weight) => weight / total);
}

/** The parameters of a family that is shifted and stretched from one shape. */
export interface LocationScale {
  /** The centre. Default 0. */
  location?: number;
  /** The spread, above 0. Default 1. */
  scale?: number;
}

export function locationScale({ location, scale }: LocationScale): Required<LocationScale> {
  return { location: finite(location, "location", 0), scale: positive(scale, "scale", 1) };
}
