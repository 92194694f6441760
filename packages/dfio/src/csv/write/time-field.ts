import { civilFromDays, formatIsoDate, formatIsoTime, microsecondsOf, MS_PER_DAY } from "@ogive/data-frame/internal";
import { digitTable, writeAscii, writeFew } from "./digits.ts";
import { SHORT_CELL, writeBytes, type Draft, type Field } from "./field.ts";

/** ISO 8601 in UTC: `2024-01-31`, or `2024-01-31T09:30:00Z` with milliseconds or microseconds where there are any. */
export class TimeField implements Field {
  readonly room: number = SHORT_CELL;
  readonly #values: Float64Array;
  readonly #withClock: boolean;
  readonly #digits = digitTable();

  constructor(values: Float64Array, withClock: boolean) {
    this.#values = values;
    this.#withClock = withClock;
  }

  write({ out, cursors, firstRow, rows, delimiter, delimiterLength, missing }: Draft): void {
    for (let i = 0; i < rows; i++) {
      const time = this.#values[firstRow + i]!;
      const at = time === time ? this.#writeTime(out, cursors[i]!, time) : writeBytes(out, cursors[i]!, missing);
      out.setInt32(at, delimiter, true);
      cursors[i] = at + delimiterLength;
    }
  }

  #writeTime(out: DataView, at: number, time: number): number {
    const days = Math.floor(Math.floor(time) / MS_PER_DAY) | 0;
    const { year, month, day } = civilFromDays(days);
    if (year < 0 || year > 9999)
      return writeAscii(out, at, this.#withClock ? formatIsoTime(time) : formatIsoDate(time));
    at = this.#part(out, this.#part(out, writeFew(out, at, year, 4, this.#digits), 45, month, 2), 45, day, 2);
    if (!this.#withClock) return at;
    const clock = (Math.floor(time) - days * MS_PER_DAY) | 0;
    at = this.#part(out, at, 84, (clock / 3_600_000) | 0, 2);
    at = this.#part(out, at, 58, ((clock / 60_000) | 0) % 60, 2);
    at = this.#part(out, at, 58, ((clock / 1000) | 0) % 60, 2);
    const microseconds = microsecondsOf(time);
    if (clock % 1000 !== 0 || microseconds !== 0) at = this.#part(out, at, 46, clock % 1000, 3);
    if (microseconds !== 0) at = writeFew(out, at, microseconds, 3, this.#digits);
    out.setUint8(at, 90);
    return at + 1;
  }

  #part(out: DataView, at: number, separator: number, value: number, count: number): number {
    out.setUint8(at, separator);
    return writeFew(out, at + 1, value, count, this.#digits);
  }
}
