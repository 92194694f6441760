import {
  decimalsOf,
  exponentOf,
  formatFixed,
  formatScientific,
  LARGEST_FIXED,
  mantissaDecimals,
  WHOLE_DECIMALS,
} from "./notation.ts";

type Numbers = readonly (number | null)[];

const SMALLEST_FIXED = 1e-6;

/** The values that decide a column's notation. */
function sizesOf(values: Numbers): number[] {
  return values.filter((value): value is number => !!value && Number.isFinite(value)).map(Math.abs);
}

function most(sizes: readonly number[], measure: (size: number) => number): number {
  return sizes.reduce((largest, size) => Math.max(largest, measure(size)), -Infinity);
}

function written(values: Numbers, write: typeof formatScientific, decimals: number): (string | null)[] {
  return values.map((value) => (value === null || Number.isNaN(value) ? null : write(value, Math.max(0, decimals))));
}

/**
 * A column of numbers in one notation and with one number of decimals, and null for missing. If none has more than four
 * decimals they are whole. Otherwise the largest gets `significant` digits, and the smallest at least three.
 */
export function formatColumn(values: Numbers, significant = 5): (string | null)[] {
  const sizes = sizesOf(values);
  const needed = sizes.map(decimalsOf);
  const areWhole = needed.every((decimals) => decimals <= WHOLE_DECIMALS);
  if (sizes.some((size) => size < SMALLEST_FIXED || size >= LARGEST_FIXED)) {
    const digits = areWhole ? 15 : Math.max(3, significant - 2);
    const decimals = most(sizes, (size) => mantissaDecimals(size, digits));
    return written(values, formatScientific, Math.max(2, decimals));
  }
  const ofLargest = significant - 1 - most(sizes, exponentOf);
  const allowed = (size: number): number => (areWhole ? WHOLE_DECIMALS : Math.max(ofLargest, 2 - exponentOf(size), 1));
  const decimals = sizes.reduce((found, size, i) => Math.max(found, Math.min(needed[i]!, allowed(size))), 0);
  return written(values, formatFixed, decimals);
}

/** A column rounded to `decimals`. It is all in scientific notation if nothing but zeros would be left, or one is huge. */
export function roundColumn(values: Numbers, decimals: number): (string | null)[] {
  const largest = most(sizesOf(values), Number);
  const vanishes = decimals > 0 && largest > 0 && largest < 0.5 * 10 ** -decimals;
  return vanishes || largest >= LARGEST_FIXED
    ? written(values, formatScientific, Math.min(decimals, 2))
    : written(values, formatFixed, decimals);
}

/** Numbers in the shorter notation, with enough decimals to show `significant` digits of each, as R's `format`. */
export function formatTogether(values: readonly number[], significant: number): (string | null)[] {
  let [decimals, fraction, wholeDigits] = [0, 0, 1];
  for (const value of values.filter(Number.isFinite)) {
    const exponent = Number(value.toExponential(significant - 1).split("e")[1]);
    const own = mantissaDecimals(value, significant);
    fraction = Math.max(fraction, own);
    decimals = Math.max(decimals, own - exponent);
    wholeDigits = Math.max(wholeDigits, exponent + 1 + Number(value < 0));
  }
  const width = (whole: number, places: number): number => whole + (places > 0 ? places + 1 : 0);
  const isFixed = width(wholeDigits, decimals) <= width(1 + Number(values.some((value) => value < 0)), fraction) + 4;
  return isFixed ? written(values, formatFixed, decimals) : written(values, formatScientific, fraction);
}
