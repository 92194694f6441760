import {
  civilFromDays,
  floatVector,
  formatIsoDate,
  formatIsoTime,
  isNumericType,
  isTemporalType,
  isTextType,
  MONTH_NAMES,
  MS_PER_DAY,
  numbersOf,
  parseIsoTime,
  timeFromCivil,
  valuesOf,
  type Vector,
  wholeVector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";

/** A column of times as numbers, with NaN for a missing one, and the way back. */
export interface Times {
  /** Days with no clock, instants, or plain numbers. The first two are milliseconds since 1970. */
  readonly kind: "date" | "datetime" | "number";
  readonly values: Float64Array;
  toVector(times: Float64Array): Vector;
  show(time: number): string;
}

export function readTimes(vector: Vector, name: string): Times {
  if (isTemporalType(vector.type)) return dates(numbersOf(vector), vector.type === "date" ? "date" : "datetime");
  if (isTextType(vector.type)) {
    const values = Float64Array.from(valuesOf(vector) as (string | null)[], (text, row) => {
      const time = text === null ? NaN : parseLabel(text.trim());
      if (text === null || time === time) return time;
      throw new RangeError(
        `Column ${quoted(name)} has ${quoted(text)} in row ${row}, which is not a time such as "2024-03-31", "2024-03", ` +
          '"2024 Q1" or "Mar 2024". Read the column as dates first.',
      );
    });
    return dates(values, values.some(hasClock) ? "datetime" : "date");
  }
  if (!isNumericType(vector.type)) {
    throw new TypeError(`time must name a column of dates or numbers, but ${quoted(name)} is of type ${vector.type}.`);
  }
  const values = numbersOf(vector);
  const infinite = values.findIndex((value) => Math.abs(value) === Infinity);
  if (infinite >= 0) throw new RangeError(`Column ${quoted(name)} has an infinite time in row ${infinite}.`);
  const toVector = vector.type.startsWith("float") ? floatVector : wholeIfPossible;
  return packedDates(values, name) ?? { kind: "number", values, toVector, show: String };
}

const hasClock = (time: number) => Math.abs(time % MS_PER_DAY) > 0;
const wholeIfPossible = (times: Float64Array) =>
  times.every(Number.isInteger) ? wholeVector(times) : floatVector(times);

function dates(values: Float64Array, kind: "date" | "datetime"): Times {
  const show = values.some(hasClock) ? formatIsoTime : formatIsoDate;
  return { kind, values, toVector: (times) => floatVector(times, kind), show };
}

/** A label for a year, a quarter, a month or a week stands for its first day. */
function parseLabel(text: string): number {
  let match;
  if ((match = /^(\d{4})(?:[-/M](\d\d?))?$/.exec(text))) return timeFromCivil(+match[1]!, +(match[2] ?? 1), 1);
  if ((match = /^(\d{4})[- ]?Q([1-4])$/i.exec(text))) return timeFromCivil(+match[1]!, 3 * +match[2]! - 2, 1);
  if ((match = /^Q([1-4])[- ]?(\d{4})$/i.exec(text))) return timeFromCivil(+match[2]!, 3 * +match[1]! - 2, 1);
  if ((match = /^([a-z]{3,})\.?[- ](\d{4})$/i.exec(text))) return timeFromCivil(+match[2]!, monthNamed(match[1]!), 1);
  if ((match = /^(\d{4})[- ]([a-z]{3,})$/i.exec(text))) return timeFromCivil(+match[1]!, monthNamed(match[2]!), 1);
  if ((match = /^(\d{4})-?W(0[1-9]|[1-4]\d|5[0-3])$/.exec(text))) {
    // Week 1 of ISO 8601 holds 4 January.
    const fourth = timeFromCivil(+match[1]!, 1, 4);
    return fourth + (7 * (+match[2]! - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * MS_PER_DAY;
  }
  return parseIsoTime(text);
}

function monthNamed(text: string): number {
  return MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(text.toLowerCase())) + 1;
}

/** Months written as 202403, or days as 20240331. As plain numbers they would have false gaps. */
function packedDates(values: Float64Array, name: string): Times | undefined {
  const present = values.filter((value) => value === value);
  const scale = present[0]! < 1e6 ? 100 : 10_000;
  if (!present.every((value) => Number.isInteger(value) && value >= 1600 * scale && value < 2300 * scale))
    return undefined;
  const unpack = (value: number) => {
    const digits = scale === 100 ? 100 * value + 1 : value;
    return timeFromCivil(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
  };
  const pack = (time: number) => {
    const { year, month, day } = civilFromDays(time / MS_PER_DAY);
    return scale === 100 ? 100 * year + month : 10_000 * year + 100 * month + day;
  };
  if (present.every((value) => !Number.isNaN(unpack(value)))) {
    const toVector = (times: Float64Array) => wholeVector(times.map(pack));
    return { kind: "date", values: values.map(unpack), toVector, show: (time) => String(pack(time)) };
  }
  const years = new Set(present.map((value) => Math.floor(value / 100)));
  if (scale === 100 && years.size > 1 && present.every((value) => value % 100 >= 1 && value % 100 <= 53)) {
    throw new RangeError(`Column ${quoted(name)} looks like years with weeks. Write them as dates, or as "2024-W09".`);
  }
  return undefined;
}
