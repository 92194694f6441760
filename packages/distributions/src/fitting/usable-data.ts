import type { Numbers } from "@ogive/numeric";
import { checkChoice, observed, toFloat64 } from "@ogive/numeric/internal";

/** The option of every `fit`. */
export interface FitOptions {
  /** Leave missing values out (`"skip"`, the default), or throw (`"error"`). */
  missing?: "skip" | "error";
}

/** The values that a family can be fitted to. */
export interface DataRange {
  readonly description: string;
  contains(x: number): boolean;
}

export const REALS: DataRange = { description: "finite values", contains: (x) => Number.isFinite(x) };
export const POSITIVES: DataRange = { description: "finite values above 0", contains: (x) => x > 0 && x < Infinity };
export const NON_NEGATIVES: DataRange = {
  description: "finite values from 0 up",
  contains: (x) => x >= 0 && x < Infinity,
};
export const COUNTS: DataRange = {
  description: "whole numbers from 0 up",
  contains: (x) => Number.isInteger(x) && x >= 0,
};

export function usableData(values: Numbers, options: FitOptions, range: DataRange, family: string): Float64Array {
  const missing = checkChoice(options.missing ?? "skip", ["skip", "error"], "missing");
  const all = toFloat64(values, "x");
  const index = all.findIndex((value) => !Number.isNaN(value) && !range.contains(value));
  if (index >= 0) {
    throw new RangeError(
      `x has ${all[index]} at index ${index}, outside the support: ${family}.fit needs ${range.description}.`,
    );
  }
  const x = observed(all, { missing }, "x");
  if (x.length === 0) throw new RangeError(`x has no values for ${family}.fit.`);
  return x;
}

/** The error for data whose likelihood rises without end. */
export function noMaximum(reason: string): RangeError {
  return new RangeError(`The likelihood of x has no maximum, because ${reason}.`);
}

/** Throws if the values are all equal, which leaves no spread to estimate. */
export function requireSpread(x: Float64Array): void {
  if (x.every((value) => value === x[0])) throw noMaximum(`every value is ${x[0]}`);
}

/** The distinct values in order, and the share of the sample that each has. */
export function tally(x: Float64Array): { values: Float64Array; shares: Float64Array } {
  const counts = new Map<number, number>();
  for (const value of x) counts.set(value, (counts.get(value) ?? 0) + 1);
  const values = Float64Array.from(counts.keys()).sort();
  return { values, shares: values.map((value) => counts.get(value)! / x.length) };
}
