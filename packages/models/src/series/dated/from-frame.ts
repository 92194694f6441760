import type { DataFrame } from "@ogive/data-frame";
import {
  checkTimeZone,
  type ColumnName,
  isNumericType,
  MS_PER_DAY,
  numbersOf,
  type Table,
  tableOf,
  vectorNamed,
  zoneNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  checkString,
  orderOf,
  quoted,
  warn,
  type WarningOptions,
} from "@ogive/numeric/internal";
import { titleOf } from "@ogive/stats/internal";
import { interpolated } from "../gaps.ts";
import { findGrid, firstFew, type Grid } from "./grid.ts";
import { readTimes, type Times } from "./read-times.ts";
import { modulo } from "./ruler.ts";
import { rulersForDates, rulersForNumbers } from "./rulers.ts";
import { TimeSeries } from "./time-series.ts";
import type { Timeline } from "./timeline.ts";

/** Options of {@link timeSeries}. */
export interface TimeSeriesOptions<Time extends string = string, Value extends string = string> extends WarningOptions {
  /** The column of times: dates, numbers such as years, or text such as `"2024-03"` or `"2024 Q1"`. */
  time: Time;
  /** The column of values. */
  value: Value;
  /** The number of values in one seasonal cycle, or 1 for none. By default it follows from the spacing. */
  period?: number;
  /** The spacing, such as `"month"`, `"weekday"` or `"15 minutes"`, or a number if the times are numbers. By default it is found. */
  every?: string | number;
  /** What takes the place of missing values: a number, or `"linear"` to interpolate. By default they stay missing. */
  fill?: number | "linear";
  /** The zone whose calendar and clock the times follow, such as `"Europe/Paris"`. Default UTC. */
  timeZone?: string;
}

type TimeOf<Value> = unknown extends Value ? Date | number : NonNullable<Value> extends number | bigint ? number : Date;

/**
 * A dated series from two columns of a frame, whose rows may be in any order. It finds the spacing and the seasonal
 * period, and puts missing values in gaps. Uneven or repeated times are an error. Forecasts from it have a `time` column.
 *
 * @example
 * const sales = dataFrame({ month: ["2024-01", "2024-02", "2024-04"], units: [5, 7, 6] });
 * const series = timeSeries(sales, { time: "month", value: "units" });
 * series.period; // => 12
 * series.toArray(); // => [5, 7, null, 6]
 */
export function timeSeries<S, T extends string, V extends string>(
  frame: DataFrame<S>,
  options: TimeSeriesOptions<ColumnName<T, S>, ColumnName<V, S>>,
): TimeSeries<TimeOf<T extends keyof S ? S[T] : unknown>>;
export function timeSeries(frame: DataFrame, options: TimeSeriesOptions): TimeSeries {
  const table = tableOf(frame);
  checkOptions(options ?? {}, ["time", "value", "period", "every", "fill", "timeZone", "onWarning"], "timeSeries");
  const [time, name] = [checkString(options?.time, "time"), checkString(options?.value, "value")];
  const times = readTimes(vectorNamed(table, time), time);
  const numbers = valuesIn(table, name);

  const present = [...times.values.keys()].filter((row) => !Number.isNaN(times.values[row]));
  const rows = Array.from(orderOf(Float64Array.from(present, (row) => times.values[row]!)), (i) => present[i]!);
  const grid = gridOf(times, rows, options);
  const undated = numbers.filter((value, row) => value === value && Number.isNaN(times.values[row])).length;
  if (undated > 0) warn(options, "missing-times", `timeSeries left out ${counted(undated, "value")} with no time.`);

  const rowAt = new Int32Array(grid.length).fill(-1);
  for (const row of rows) rowAt[grid.indexOf(times.values[row]!)] = row;
  // A holiday or rounding may have moved a time off the grid, so those that were given are kept.
  const timeAt = (index: number) => times.values[rowAt[index] ?? -1] ?? grid.at(index);
  const timeline: Timeline = {
    name: time,
    spacing: grid.spacing,
    source: { table, isInOrder: rows.every((row, i) => row === present[i]) },
    vector: (start, count) => times.toVector(new Float64Array(count).map((_, i) => timeAt(start + i))),
    show: (index) => times.show(timeAt(index)),
    positionsOf: (vector) => readTimes(vector, time).values.map((each) => grid.indexOf(each)),
    rowAt: (index) => rowAt[index] ?? -1,
  };
  const values = filled(
    Float64Array.from(rowAt, (row) => numbers[row] ?? NaN),
    options.fill,
  );
  return new TimeSeries({
    values,
    name,
    titles: { time: titleIn(table, time), value: titleIn(table, name) },
    period: checkInteger(options.period ?? grid.period, "period", { min: 1 }),
    timeline,
  });
}

function titleIn(table: Table, name: string): string | undefined {
  const vector = vectorNamed(table, name);
  return vector.label || vector.unit ? titleOf(name, vector) : undefined;
}

function valuesIn(table: Table, name: string): Float64Array {
  const vector = vectorNamed(table, name);
  if (isNumericType(vector.type) || vector.type === "boolean") return numbersOf(vector);
  throw new TypeError(`value must name a column of numbers, but ${quoted(name)} is of type ${vector.type}.`);
}

function filled(values: Float64Array, fill: unknown): Float64Array {
  if (fill === undefined) return values;
  if (typeof fill === "string" && checkChoice(fill, ["linear"], "fill")) return interpolated(values);
  const filler = checkNumber(fill, "fill");
  return values.map((value) => (value === value ? value : filler));
}

/** `rows` are those that have a time, oldest first. */
function gridOf({ kind, values, show }: Times, rows: readonly number[], options: TimeSeriesOptions): Grid {
  const { every, time } = options;
  const zone = checkTimeZone(options);
  const sorted = Float64Array.from(rows, (row) => values[row]!);
  if (rows.length < (every === undefined ? 2 : 1)) {
    throw new RangeError(
      `timeSeries needs at least 2 times to find their spacing, but ${quoted(time)} has ${rows.length}.`,
    );
  }
  const name = `The times in ${quoted(time)}`;
  const repeats = [...sorted.keys()].filter((i) => sorted[i] === sorted[i + 1] && sorted[i] !== sorted[i - 1]);
  if (repeats.length > 0) {
    throw new RangeError(
      `${name} are repeated: ${firstFew(repeats, (i) => `${show(sorted[i]!)} (rows ${rows[i]} and ${rows[i + 1]})`)}. ` +
        "A series has one value at each time, so choose one group of rows, or summarize them by time first.",
    );
  }
  if (kind === "date" && /hour|minute|second/.test(String(every))) {
    throw new RangeError(`${name} are whole days, so every cannot be ${quoted(String(every))}.`);
  }
  const rulers =
    kind === "number"
      ? rulersForNumbers(sorted, every)
      : rulersForDates(sorted, every, zoneNamed(kind === "date" ? "UTC" : zone));
  return findGrid(sorted, rulers, every !== undefined, {
    name,
    show: (i) => `${show(sorted[i]!)} (row ${rows[i]})`,
    hint: () =>
      kind === "datetime" && zone === undefined && shiftsByAnHour(sorted)
        ? "If they follow clocks that change in summer, give their timeZone."
        : undefined,
  });
}

function shiftsByAnHour(times: Float64Array): boolean {
  const [first, second, third] = new Set(times.map((time) => modulo(time, MS_PER_DAY)));
  return third === undefined && [1, 23].includes(Math.abs(first! - second!) / (MS_PER_DAY / 24));
}
