// Reads the plain numbers of one column. It stops at any other cell and leaves that one to `canonicalNumber`.

/* eslint-disable no-loss-of-precision -- These literals are 64-bit integers. */
import { AMBIGUOUS, ENDS_IN_ZERO, FRACTIONAL, SETTLED, WHOLE } from "../src/infer-types/traits";
import { cellAt, isMissing, text, width } from "./block";
import { areDigits, eightDigits, eightDigitValues } from "./digits";

const ZERO: u32 = 48;
const MINUS: u32 = 45;
const PLUS: u32 = 43;
const ZEROS: u64 = 0x3030303030303030;
const EXACT_POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);

const PLACES = memory.data<i8>([-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1]);

export const POWER_RANGE: i32 = 64;
/** The leading 64 bits of 10^-64 to 10^64, rounded down. The host fills them in. */
export const POWERS: usize = memory.data((2 * POWER_RANGE + 1) * 8, 8);

/** What the cells of the last call showed. */
export let numberTraits: i32 = 0;

function highProduct(a: u64, b: u64): u64 {
  const mask: u64 = 0xffffffff;
  const middle = (a >> 32) * (b & mask) + (((a & mask) * (b & mask)) >> 32);
  const other = (a & mask) * (b >> 32) + (middle & mask);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/**
 * The double nearest to `digits` × 10^`exponent`, or NaN if 64 bits of the power can't tell. After Clinger (1990) and
 * Lemire, "Number Parsing at a Gigabyte per Second" (2021).
 */
function nearestDouble(digits: u64, exponent: i32): f64 {
  if (digits < u64(1) << 53 && abs(exponent) <= 22) {
    const power = load<f64>(EXACT_POWERS + (usize(abs(exponent)) << 3));
    return exponent < 0 ? f64(i64(digits)) / power : f64(i64(digits)) * power;
  }
  if (digits === 0) return 0;
  if (abs(exponent) > POWER_RANGE) return NaN;
  const zeros = clz(digits);
  // The true product lies in [high, high + 2).
  const high = inline.always(highProduct(digits << zeros, load<u64>(POWERS + (usize(exponent + POWER_RANGE) << 3))));
  const shift = (high >> 63) + 10;
  const half = u64(1) << (shift - 1);
  const rest = high & (half * 2 - 1);
  if (rest === half || rest === half - 1) return NaN;
  const binaryExponent = i64((217706 * exponent) >> 16) + 1 + i64(shift) - i64(zeros);
  return reinterpret<f64>((u64(binaryExponent + 1074) << 52) + (high >> shift) + u64(rest > half));
}

/** The number from `at` to `end`, or NaN. */
function parseNumber(at: usize, end: usize, mark: u32): f64 {
  const sign = u32(load<u8>(at));
  at += usize(sign === MINUS) | usize(sign === PLUS);
  const first = at;
  let digits: u64 = 0;
  for (; at < end && u32(load<u8>(at)) - ZERO < 10; at++) digits = digits * 10 + (u32(load<u8>(at)) - ZERO);
  const wholeLength = i32(at - first);
  const leadingZero = load<u8>(first) === ZERO;
  if (leadingZero && wholeLength > 1) return NaN;

  let traits = WHOLE;
  let length = wholeLength;
  let exponent = 0;
  if (at < end && load<u8>(at) === mark) {
    const fraction = ++at;
    if (leadingZero || wholeLength === 0) {
      length = 0;
      while (at < end && load<u8>(at) === ZERO) at++;
    }
    const significant = at;
    for (; at + 8 <= end && inline.always(areDigits(load<u64>(at) ^ ZEROS)); at += 8) {
      digits = digits * 100000000 + inline.always(eightDigits(load<u64>(at) ^ ZEROS));
    }
    for (; at < end && u32(load<u8>(at)) - ZERO < 10; at++) digits = digits * 10 + (u32(load<u8>(at)) - ZERO);
    length += i32(at - significant);
    exponent = i32(fraction - at);
    traits = FRACTIONAL | SETTLED;
    if (exponent === -3 && at === end && u32(wholeLength - 1) < 3 && !leadingZero) {
      traits = load<u8>(at - 1) === ZERO ? AMBIGUOUS | ENDS_IN_ZERO : AMBIGUOUS;
    }
  }
  if ((wholeLength === 0 && exponent === 0) || length > 19) return NaN;

  if (at < end) {
    if ((load<u8>(at++) | 32) !== 101) return NaN;
    const powerSign = u32(load<u8>(at));
    const signed = usize(powerSign === MINUS) | usize(powerSign === PLUS);
    // `2204E03` may be a code.
    if (traits === WHOLE && wholeLength > 1 && !signed) return NaN;
    at += signed;
    if (at >= end || end - at > 3) return NaN;
    let power = 0;
    for (; at < end; at++) {
      if (u32(load<u8>(at)) - ZERO >= 10) return NaN;
      power = power * 10 + i32(u32(load<u8>(at)) - ZERO);
    }
    exponent += powerSign === MINUS ? -power : power;
    traits = (traits & ~WHOLE) | FRACTIONAL;
  }
  // A plus sign before many digits may start a phone number.
  if (traits === WHOLE && length > (sign === PLUS ? 7 : 15)) return NaN;
  const value = inline.always(nearestDouble(digits, exponent));
  if (value === value) numberTraits |= traits;
  return reinterpret<f64>(reinterpret<u64>(value) | (u64(sign === MINUS) << 63));
}

/** Up to 15 bytes that are digits around a mark, with no loop. NaN for all else, and for three decimals, which may group. */
function shortDecimal(at: usize, length: i32, mark: u32): f64 {
  const negative = i32(load<u8>(at) === MINUS);
  at += negative;
  length -= negative;
  const bytes = v128.load(at);
  const whole = ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(i8(mark)))));
  const decimals = length - whole - 1;
  const padded = i32(load<u8>(at) === ZERO) & i32(whole > 1);
  if (padded | i32(length > 15) | i32(decimals < 1) | i32(decimals === 3)) return NaN;
  // The digits move to the right end, closing over the mark; a negative place gives zero.
  const places = i8x16.add(v128.load(PLACES), i8x16.splat(i8(length)));
  const digits = i8x16.swizzle(
    v128.xor(bytes, i8x16.splat(i8(ZERO))),
    i8x16.add(places, i8x16.le_s(places, i8x16.splat(i8(whole)))),
  );
  if (v128.any_true(i8x16.sub_sat_u(digits, i8x16.splat(9)))) return NaN;
  const halves = inline.always(eightDigitValues(digits));
  const value = f64(i32x4.extract_lane(halves, 0)) * 1e8 + f64(i32x4.extract_lane(halves, 1));
  return (f64(1 - 2 * negative) * value) / load<f64>(EXACT_POWERS + (usize(decimals) << 3));
}

/** Writes the numbers from `row` on to `values`, NaN where missing. Gives the row at which it stopped. */
export function readNumbers(column: i32, row: i32, rows: i32, mark: u32, values: usize): i32 {
  const base = text;
  const stride = usize(width) << 3;
  let shortTraits = 0;
  numberTraits = 0;
  for (let cell = cellAt(row, column); row < rows; row++, cell += stride) {
    const offset = load<i32>(cell);
    const start = base + (offset ^ (offset >> 31));
    const length = u32(base + load<i32>(cell, 4) - start);
    let value: f64 = NaN;
    if (!inline.always(isMissing(start, length))) {
      const word = load<u64>(start) ^ ZEROS;
      const aligned = word << u64(64 - 8 * length);
      if (i32(length <= 8) & i32(inline.always(areDigits(aligned))) & (i32((word & 0xff) !== 0) | i32(length === 1))) {
        value = f64(i32(inline.always(eightDigits(aligned))));
        shortTraits |= WHOLE;
      } else {
        value = inline.always(shortDecimal(start, length, mark));
        if (value === value) shortTraits |= FRACTIONAL | SETTLED;
        else value = inline.always(parseNumber(start, start + length, mark));
        if (value !== value) break;
      }
    }
    store<f64>(values + (usize(row) << 3), value);
  }
  numberTraits |= shortTraits;
  return row;
}
