// Reads the ISO 8601 dates and times of one column. It stops at any other cell and leaves that one to `splitDate`.

import { CLOCK, DATE, OFFSET, TOO_FINE, ZONED } from "../src/infer-types/traits";
import { cellAt, isMissing, text } from "./block";

const DASH: u8 = 45;
const COLON: u8 = 58;
/** Larger than any part of a date. */
const NOT_DIGITS: u32 = 10000;
/** 250 years. Times further from 1970 may be too coarse for microseconds. */
const WELL_WITHIN_MICROSECONDS: f64 = 7.9e12;
const MONTH_LENGTHS = memory.data<u8>([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);

/** What the cells of the last call showed. */
export let timeTraits: i32 = 0;

function digitAt(at: usize): u32 {
  return u32(load<u8>(at)) - 48;
}

function twoDigits(at: usize): u32 {
  return max(digitAt(at), digitAt(at + 1)) < 10 ? digitAt(at) * 10 + digitAt(at + 1) : NOT_DIGITS;
}

/** Minutes for `HH:MM`, or -1. */
function minutesAt(at: usize): i32 {
  const hour = inline.always(twoDigits(at));
  const minute = inline.always(twoDigits(at + 3));
  return load<u8>(at, 2) === COLON && hour < 24 && minute < 60 ? hour * 60 + minute : -1;
}

/** Days since 1970 for `YYYY-MM-DD`, or NaN. Hinnant, "chrono-Compatible Low-Level Date Algorithms". */
function daysAt(at: usize): f64 {
  const year = inline.always(twoDigits(at)) * 100 + inline.always(twoDigits(at + 2));
  const month = inline.always(twoDigits(at + 5));
  const day = inline.always(twoDigits(at + 8));
  if (load<u8>(at, 4) !== DASH || load<u8>(at, 7) !== DASH || year - 1 >= 9999 || month - 1 >= 12) return NaN;
  if (day - 1 >= u32(load<u8>(MONTH_LENGTHS + month))) {
    if (month !== 2 || day !== 29 || year % 4 !== 0 || (year % 100 === 0 && year % 400 !== 0)) return NaN;
  }
  const early = u32(month <= 2);
  const marchYear = year - early;
  const dayOfYear = (153 * (month + 12 * early - 3) + 2) / 5 + day - 1;
  return f64(i32(marchYear * 365 + marchYear / 4 - marchYear / 100 + marchYear / 400 + dayOfYear) - 719468);
}

/** Milliseconds since 1970, or NaN. */
function parseTime(at: usize, end: usize): f64 {
  if (end - at < 10) return NaN;
  const midnight = inline.always(daysAt(at)) * 86400000;
  if (end - at === 10 || midnight !== midnight) return midnight;
  const minutes = inline.always(minutesAt(at + 11));
  if (end - at < 16 || (load<u8>(at, 10) !== 84 && load<u8>(at, 10) !== 32) || minutes < 0) return NaN;
  let clock = minutes * 60000;
  let microseconds = 0;
  let traits = CLOCK;
  at += 16;
  if (at + 3 <= end && load<u8>(at) === COLON) {
    const second = inline.always(twoDigits(at + 1));
    if (second >= 60) return NaN;
    clock += second * 1000;
    at += 3;
    if (at + 2 <= end && load<u8>(at) === 46 && digitAt(at + 1) < 10) {
      at++;
      for (let place = 100000; at < end && digitAt(at) < 10; at++, place /= 10) {
        microseconds += digitAt(at) * place;
        if (place === 0 && digitAt(at) !== 0) traits |= TOO_FINE;
      }
      clock += microseconds / 1000;
      microseconds %= 1000;
    }
  }
  if (at !== end) traits |= ZONED;
  if (end - at === 6 && (load<u8>(at) === 43 || load<u8>(at) === DASH)) {
    const offset = minutesAt(at + 1);
    if (offset < 0) return NaN;
    clock += (load<u8>(at) === DASH ? offset : -offset) * 60000;
    if (offset !== 0) traits |= OFFSET;
  } else if (at !== end && (end - at !== 1 || load<u8>(at) !== 90)) return NaN;
  const time = midnight + f64(clock);
  if (microseconds !== 0 && abs(time) > WELL_WITHIN_MICROSECONDS) return NaN;
  timeTraits |= traits;
  // The same arithmetic as `withMicroseconds`, so that equal instants are equal doubles.
  return microseconds === 0 ? time : (time * 1000 + f64(microseconds)) / 1000;
}

/** Writes the times from `row` on to `values`, NaN where missing. Gives the row at which it stopped. */
export function readTimes(column: i32, row: i32, rows: i32, values: usize): i32 {
  timeTraits = 0;
  for (; row < rows; row++) {
    const cell = inline.always(cellAt(row, column));
    const offset = load<i32>(cell);
    const start = text + (offset ^ (offset >> 31));
    const end = text + load<i32>(cell, 4);
    let value: f64 = NaN;
    if (!inline.always(isMissing(start, u32(end - start)))) {
      value = end - start > 40 ? NaN : inline.always(parseTime(start, end));
      if (value !== value) break;
      timeTraits |= DATE;
    }
    store<f64>(values + (usize(row) << 3), value);
  }
  return row;
}
