import type { Column, DataFrame } from "@ogive/data-frame";
import { columnOf, floatVector, frameOf, intVector, makeTable, type Vector } from "@ogive/data-frame/internal";
import { counted, type Document, formatColumn, heading, paragraph, table, type View } from "@ogive/display/internal";
import { checkFunction, checkInteger, checkOptions, indexRange, toFloat64 } from "@ogive/numeric/internal";
import { Result, toJsonValue } from "@ogive/stats/internal";
import { shifted, type Timeline } from "./timeline.ts";

/** What a series is made of. Nothing may write to `values`. */
export interface SeriesParts {
  readonly values: Float64Array;
  readonly name: string;
  /** The labels and units of the columns that have any, as a chart's axes show them. */
  readonly titles?: { readonly time: string | undefined; readonly value: string | undefined } | undefined;
  readonly period: number;
  /** Absent for a plain list of numbers. */
  readonly timeline?: Timeline | undefined;
}

/** How many values are printed at each end of a long series. */
const SHOWN = 5;

/** Evenly spaced values with their times, oldest first, as `timeSeries` makes them. It stands wherever an array of numbers does. */
export class TimeSeries<Time = Date | number> extends Result {
  /** The name of the column of values. */
  readonly name: string;
  /** The step between times, such as `"1 month"`; `null` if the values came with no times. */
  readonly spacing: string | null;
  /** The number of values in one seasonal cycle; 1 if there is none. */
  readonly period: number;
  /** The number of times, with those in gaps. */
  readonly length: number;
  /** The number of values that are present. */
  readonly n: number;
  /** The number that are missing. */
  readonly omitted: number;
  readonly #parts: SeriesParts;

  /** @internal */
  constructor(parts: SeriesParts) {
    super();
    this.name = parts.name;
    this.spacing = parts.timeline?.spacing ?? null;
    this.period = parts.period;
    this.length = parts.values.length;
    this.n = parts.values.reduce((count, value) => count + Number(value === value), 0);
    this.omitted = this.length - this.n;
    this.#parts = parts;
  }

  /** @internal */
  get parts(): SeriesParts {
    return this.#parts;
  }

  /** The values, with `NaN` for a missing one. Each read gives a new array. */
  get values(): Float64Array {
    return this.#parts.values.slice();
  }

  /** The time of each value, or its position from 0 if the values came with no times. */
  get times(): Column<Time> {
    return columnOf(this.#timeVector());
  }

  /** The values, with `null` for a missing one. */
  toArray(): (number | null)[] {
    return Array.from(this.#parts.values, (value) => (value === value ? value : null));
  }

  /** The values, with `null` for a missing one. */
  [Symbol.iterator](): Iterator<number | null> {
    return this.toArray().values();
  }

  /** A frame of `time` and `value`, with a row for each gap. */
  toFrame(): DataFrame<{ time: Time; value: number | null }> {
    return frameOf(
      makeTable([
        ["time", this.#timeVector()],
        ["value", floatVector(this.#parts.values)],
      ]),
    );
  }

  /** The part from `start` up to `end`. As for an array, a negative position counts from the end. */
  slice(start = 0, end: number = this.length): TimeSeries<Time> {
    const values = this.#parts.values.subarray(checkInteger(start, "start"), checkInteger(end, "end"));
    return this.#from(start < 0 ? Math.max(0, this.length + start) : Math.min(start, this.length), values);
  }

  /** The series with each value that is present replaced, as in `map(Math.log)`. */
  map(change: (value: number) => number | null): TimeSeries<Time> {
    checkFunction(change, "change");
    const changed = this.toArray().map((value) => (value === null ? null : change(value)));
    return this.#changed(0, toFloat64(changed, "The result of map"));
  }

  /** Each value less the one `lag` steps before it (by default 1). The result starts that many steps later. */
  diff(options: { lag?: number } = {}): TimeSeries<Time> {
    checkOptions(options, ["lag"], "diff");
    const lag = checkInteger(options.lag ?? 1, "lag", { min: 1, below: this.length });
    const { values } = this.#parts;
    return this.#changed(
      lag,
      values.subarray(lag).map((value, t) => value - values[t]!),
    );
  }

  /** The fields, with the times and the values as lists. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), times: toJsonValue(this.times.toArray()), values: toJsonValue(this.#parts.values) };
  }

  protected toDocument(view: View): Document {
    const missing = this.omitted > 0 ? ` (${counted(this.omitted, "value")} missing)` : "";
    const spacing = this.spacing === null ? [] : [`Spacing: ${this.spacing}`];
    return [
      heading(`Time series of ${this.name}`),
      paragraph([...spacing, `Period: ${this.period}`, `n = ${this.n}${missing}`], { tight: true }),
      ...byTime(this.#parts, { value: this.#parts.values }, view),
    ];
  }

  #timeVector(): Vector {
    return this.#parts.timeline?.vector(0, this.length) ?? intVector(indexRange(0, this.length));
  }

  /** Logarithms and differences are not what the column's label and unit describe. */
  #changed(offset: number, values: Float64Array): TimeSeries<Time> {
    return this.#from(offset, values, { time: this.#parts.titles?.time, value: undefined });
  }

  #from(offset: number, values: Float64Array, titles = this.#parts.titles): TimeSeries<Time> {
    const { timeline } = this.#parts;
    return new TimeSeries({ ...this.#parts, values, titles, timeline: timeline && shifted(timeline, offset) });
  }
}

/** A table with a row for each time of a series. In brief, it has only the two ends of a long one. */
export function byTime({ values, timeline }: SeriesParts, columns: Record<string, Float64Array>, view: View): Document {
  const { length } = values;
  const isCut = view.brief && length > 4 * SHOWN;
  const rows = Array.from({ length: isCut ? 2 * SHOWN : length }, (_, i) =>
    isCut && i >= SHOWN ? length - 2 * SHOWN + i : i,
  );
  const cut = <T>(cells: readonly T[], filler: T) => (isCut ? cells.toSpliced(SHOWN, 0, filler) : cells);
  const figures = Object.entries(columns).map(([name, all]) => {
    const cells = view.numbers(
      name,
      rows.map((row) => all[row]!),
      formatColumn,
    );
    return { heading: name, cells: cut(cells, ""), align: "right" as const };
  });
  const times = rows.map((row) => timeline?.show(row) ?? String(row));
  return [table([{ heading: "time", cells: cut(times, "…") }, ...figures], { stub: 1 })];
}
