// The layout follows "System File Format" in the PSPP Developers Guide.
import { MS_PER_DAY } from "@ogive/data-frame/internal";

/** SPSS counts seconds from 14 October 1582. */
export const SPSS_EPOCH: number = -141_428 * MS_PER_DAY;

export const SYSTEM_MISSING: number = -Number.MAX_VALUE;

/** A row is made of elements of 8 bytes: a number, or part of a text. */
export const ELEMENT_BYTES = 8;

export const RECORD = { variable: 2, labels: 3, labelled: 4, document: 6, extension: 7, end: 999 } as const;

export const EXTENSION = {
  integers: 3,
  floats: 4,
  display: 11,
  longNames: 13,
  longWidths: 14,
  encoding: 20,
  longLabels: 21,
  longMissing: 22,
} as const;

export const COMPRESSION = { none: 0, bytecode: 1, zlib: 2 } as const;

/** The codes of the display formats that Ogive writes. */
export const FORMAT = { text: 1, number: 5, date: 20, datetime: 22 } as const;

const DATE_FORMATS = { DATE: 20, ADATE: 23, JDATE: 24, MOYR: 28, QYR: 29, WKYR: 30, EDATE: 38, SDATE: 39 };
const DATETIME_FORMATS = { DATETIME: 22, YMDHMS: 41 };
const CLOCK_FORMATS = { TIME: 21, DTIME: 25, MTIME: 40 };

/** What a number is, by its format: the code of the format, its width and its decimals, a byte each. */
export function meaningOf(format: number): "date" | "datetime" | "clock" | "whole" | "number" {
  const isAmong = (formats: object) => Object.values(formats).includes((format >> 16) & 255);
  if (isAmong(DATE_FORMATS)) return "date";
  if (isAmong(DATETIME_FORMATS)) return "datetime";
  if (isAmong(CLOCK_FORMATS)) return "clock";
  return (format & 255) === 0 ? "whole" : "number";
}

/** The widest text that one variable record describes. A wider one is split into segments of this many bytes. */
export const SEGMENT_BYTES = 255;

/** The widths of the variables that hold a text. There is one for each 252 bytes, although each holds 255. */
export function segmentWidths(width: number): number[] {
  const count = width > SEGMENT_BYTES ? Math.ceil(width / 252) : 1;
  return Array.from({ length: count }, (_, i) => (i < count - 1 ? SEGMENT_BYTES : width - 252 * i));
}

/** The bytes that a variable takes in a row. A number has the width 0. */
export function storedBytes(width: number): number {
  return Math.max(Math.ceil(width / ELEMENT_BYTES), 1) * ELEMENT_BYTES;
}
