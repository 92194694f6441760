import type { ColumnType } from "../column/column-type.ts";
import { isBlank, refuseInvalid, type InvalidPolicy } from "../column/invalid.ts";
import { numbersOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import { floatVector, wholeVector, type Vector } from "../column/vector.ts";
import { besideTime, expectKind, INTEGER, STRING, type ColumnInfo, type ValueInfo } from "../expression/value-info.ts";
import { mapDays } from "../kernels/by-day.ts";
import { makeTimes, TIME_FIELDS } from "../kernels/make-time.ts";
import { mapDistinct } from "../kernels/map-distinct.ts";
import { MAX_TIME, MS_PER_DAY, startOfDay } from "../time/calendar.ts";
import { parseIsoTime } from "../time/iso.ts";
import { microsecondsOf, millisecondsBetween, timeOfDate } from "../time/microseconds.ts";
import { timeParser } from "../time/read-time.ts";
import { unitsBetween } from "../time/time-between.ts";
import { formatTime, hasClock } from "../time/time-pattern.ts";
import type { Span } from "../time/time-span.ts";
import { CLOCK_UNITS, shiftTime, timePart, type TimePart, type TimeUnit } from "../time/time-units.ts";
import { instantOf, zoneNamed, type TimeZoneOptions, type Zone } from "../time/time-zone.ts";
import { truncateDay, truncateTime } from "../time/truncate-time.ts";
import { sharedUnit } from "../units/convert-unit.ts";
import type { Args, Rowwise, Settings } from "./entry.ts";

interface Reading extends TimeZoneOptions {
  /** With none, the text is an ISO 8601 date. */
  readonly format?: string | undefined;
  readonly centuryStart?: number | undefined;
  readonly invalid: InvalidPolicy;
}

/** Formats are in strftime codes. */
export interface TimeOperations {
  toDate: Rowwise<Reading>;
  /** [year, month, day] for a date, and [hour, minute, second] after them for a datetime. */
  makeTime: Rowwise<TimeZoneOptions & { invalid: InvalidPolicy }>;
  date: Rowwise<TimeZoneOptions>;
  format: Rowwise<TimeZoneOptions & { format: string }>;
  timePart: Rowwise<TimeZoneOptions & { part: TimePart }>;
  truncate: Rowwise<TimeZoneOptions & Span>;
  /** [time, amount]. */
  plus: Rowwise<TimeZoneOptions & { unit: TimeUnit }>;
  /** [time, origin]. */
  daysSince: Rowwise<TimeZoneOptions>;
  /** [time, origin]. */
  since: Rowwise<TimeZoneOptions & { unit: TimeUnit }>;
}

/** A date is the same day everywhere, so only a datetime is seen from a zone. */
function zoneOf({ type }: ColumnInfo, timeZone: string | undefined): Zone {
  return zoneNamed(type === "datetime" ? timeZone : undefined);
}

function mapTimes(vector: Vector, other: Vector, fn: (time: number, other: number) => number): Float64Array {
  const times = numbersOf(vector);
  const others = numbersOf(other);
  const result = new Float64Array(times.length);
  for (let row = 0; row < times.length; row++) {
    result[row] = Number.isNaN(times[row]) || Number.isNaN(others[row]) ? NaN : fn(times[row]!, others[row]!);
  }
  return result;
}

function timeVector(times: Float64Array, type: ColumnType, method: string): Vector {
  for (let row = 0; row < times.length; row++)
    if (Math.abs(times[row]!) > MAX_TIME) throw new RangeError(`${method} gives a time that a Date cannot hold.`);
  return floatVector(times, type);
}

function toDate(vector: Vector, { format, timeZone, centuryStart, invalid }: Reading, type: ColumnType): Vector {
  const parse =
    format === undefined
      ? parseIsoTime
      : timeParser(format, zoneNamed(type === "date" ? undefined : timeZone), centuryStart);
  const unreadable: string[] = [];
  const times = mapDistinct([vector], type, (text: string) => {
    const time = parse(text.trim());
    if (Number.isNaN(time) && !isBlank(text)) unreadable.push(text);
    return time;
  });
  const expected = format === undefined ? "an ISO 8601 date" : `a date in the format ${quoted(format)}`;
  refuseInvalid(unreadable, expected, invalid);
  return times;
}

export function daysType(args: readonly ValueInfo[], { op }: Settings): ColumnInfo {
  const times = args.map((arg) => asOrigin(arg, args));
  for (const time of times) expectKind(op, time, "dates");
  return { type: times.every(({ type }) => type === "date") ? "integer" : "float64", unit: "d" };
}

export function daysBetween(
  times: Vector,
  origins: Vector,
  type: ColumnType,
  zone: Zone = zoneNamed(undefined),
  originZone: Zone = zone,
): Vector {
  const days = mapTimes(
    times,
    origins,
    (time, origin) => (millisecondsBetween(origin, time) + (zone(time) - originZone(origin))) / MS_PER_DAY,
  );
  return type === "integer" ? wholeVector(days) : floatVector(days);
}

const UNIT_SYMBOLS: Partial<Record<TimeUnit, string>> = {
  year: "yr",
  week: "wk",
  day: "d",
  hour: "h",
  minute: "min",
  second: "s",
  millisecond: "ms",
};

/** Beside a datetime, only text with no time of day is a date: any other literal is an instant, even at midnight in UTC. */
function asOrigin(literal: ValueInfo, args: readonly ValueInfo[]): ValueInfo {
  const time = besideTime(literal, args);
  const isDay = typeof literal.literal === "string" && !literal.literal.includes(":");
  return time.type === "date" && !isDay && args.some(({ type }) => type === "datetime")
    ? { ...time, type: "datetime" }
    : time;
}

/** What `since` compares of a time in whole milliseconds: the instant for units of the clock, and else the clock's reading. */
function readingOf(info: ValueInfo, other: ValueInfo, unit: TimeUnit, timeZone?: string): (time: number) => number {
  const zone = zoneOf(CLOCK_UNITS[unit] ? other : info, timeZone);
  if (!CLOCK_UNITS[unit]) return (time) => time + zone(time);
  return info.type === "date" ? (day) => instantOf(day, zone) : (time) => time;
}

function since(
  [times, origins]: Args<Vector>,
  [x, y]: Args<ValueInfo>,
  unit: TimeUnit,
  timeZone?: string,
): Float64Array {
  const [to, from] = [readingOf(x, y, unit, timeZone), readingOf(y, x, unit, timeZone)];
  return mapTimes(times, origins, (time, origin) =>
    unitsBetween(from(Math.floor(origin)), microsecondsOf(origin), to(Math.floor(time)), microsecondsOf(time), unit),
  );
}

export function timeOperations(): TimeOperations {
  return {
    toDate: {
      kind: "rowwise",
      type([x], { format }) {
        expectKind("toDate", x, "text");
        return { type: format && hasClock(format) ? "datetime" : "date", label: x.label };
      },
      kernel: ([x], node, { type }) => toDate(x, node, type),
    },
    makeTime: {
      kind: "rowwise",
      type(args) {
        args.forEach((arg, i) => expectKind(`The ${TIME_FIELDS[i]} of a time`, arg, "numbers"));
        return { type: args.length > 3 ? "datetime" : "date" };
      },
      kernel: (args, { timeZone, invalid }, { type }) => makeTimes(args, type, zoneNamed(timeZone), invalid),
    },
    date: {
      kind: "rowwise",
      type([x]) {
        expectKind("date", x, "dates");
        return { type: "date", label: x.label };
      },
      kernel([x], { timeZone }) {
        const zone = zoneOf(x, timeZone);
        return timeVector(
          mapTimes(x, x, (time) => startOfDay(Math.floor(time) + zone(time))),
          "date",
          "date",
        );
      },
    },
    format: {
      kind: "rowwise",
      type([x]) {
        expectKind("format", x, "dates");
        return STRING;
      },
      kernel([x], { format, timeZone }) {
        const zone = zoneOf(x, timeZone);
        return mapDistinct([x], "string", (date: Date) => formatTime(timeOfDate(date), format, zone));
      },
    },
    timePart: {
      kind: "rowwise",
      type([x], { part }) {
        expectKind(part, x, "dates");
        return INTEGER;
      },
      kernel([x], { part, timeZone }) {
        const zone = zoneOf(x, timeZone);
        if (CLOCK_UNITS[part as TimeUnit])
          return wholeVector(mapTimes(x, x, (time) => timePart(Math.floor(time) + zone(time), part)));
        return mapDays(numbersOf(x), zone, (day) => timePart(day * MS_PER_DAY, part), wholeVector);
      },
    },
    truncate: {
      kind: "rowwise",
      type([x]) {
        expectKind("truncate", x, "dates");
        return { type: x.type === "date" ? "date" : "datetime", label: x.label };
      },
      kernel([x], node, { type }) {
        const zone = zoneOf(x, node.timeZone);
        const vectorOf = (starts: Float64Array) => timeVector(starts, type, "truncate");
        if (CLOCK_UNITS[node.unit]) return vectorOf(mapTimes(x, x, (time) => truncateTime(time, node, zone)));
        return mapDays(numbersOf(x), zone, (day) => truncateDay(day, node, zone), vectorOf);
      },
    },
    plus: {
      kind: "rowwise",
      type([x, amount], { unit }) {
        expectKind("plus", x, "dates");
        expectKind("The amount of plus", amount, "numbers");
        sharedUnit(amount.unit, unit, "add");
        return { type: x.type === "date" && !CLOCK_UNITS[unit] ? "date" : "datetime" };
      },
      kernel([x, amounts], { unit, timeZone }, { type }) {
        const zone = zoneOf(x, timeZone);
        const moved = mapTimes(x, amounts, (time, amount) => shiftTime(time, amount, unit, zone));
        return timeVector(moved, type, "plus");
      },
    },
    daysSince: {
      kind: "rowwise",
      literal: asOrigin,
      type: daysType,
      kernel: ([x, origins], { timeZone }, { type, infos }) =>
        daysBetween(x, origins, type, zoneOf(infos[0], timeZone), zoneOf(infos[1], timeZone)),
    },
    since: {
      kind: "rowwise",
      literal: asOrigin,
      type(args, node) {
        const { type } = daysType(args, node);
        return { type: node.unit === "day" ? type : "float64", unit: UNIT_SYMBOLS[node.unit] ?? node.unit };
      },
      kernel(args, { unit, timeZone }, { type, infos }) {
        const spans = since(args, infos, unit, timeZone);
        return type === "integer" ? wholeVector(spans) : floatVector(spans);
      },
    },
  };
}
