import {
  formatIsoDate,
  formatIsoTime,
  groupRows,
  isTemporalType,
  lengthOf,
  partitionRows,
  takeFloat64,
  timeOfDate,
  valueReader,
  valueText,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted, showValue } from "@ogive/numeric/internal";
import type { Wholeness } from "../spec/frame-data.ts";
import type { Json } from "../spec/json.ts";
import { isReserved, LINE_SEPARATORS } from "../spec/names.ts";
import { isOrdered } from "../spec/ordered.ts";
import { timeLabels } from "../spec/time-labels.ts";

/** A column, or a computed quantity, as a chart's rows hold it. */
export interface Field {
  /** Its key in the rows. */
  readonly key: string;
  readonly title: string;
  readonly type: "quantitative" | "temporal" | "nominal" | "ordinal";
  readonly dateOnly?: boolean;
  /** Whether it holds only whole numbers, and whether they look like years. */
  readonly whole?: Wholeness;
  readonly levels?: readonly string[];
  /** The levels in their own order, if `sort` has changed it. */
  readonly unsorted?: readonly string[];
}

/** Numbers or times, with NaN for those that are missing. */
export interface Measure extends Field {
  readonly values: Float64Array;
  readonly log: boolean;
  /** Whether they are integers past 2^53, which have lost digits. */
  readonly inexact: boolean;
}

/** A column that splits the rows into levels. Missing values are the last level. */
export interface Factor extends Field {
  readonly levels: readonly string[];
  readonly ids: Int32Array;
}

export function quantity(key: string, title: string = key): Field {
  return { key, title, type: "quantitative" };
}

export const COUNT: Field = { key: "count", title: "Count", type: "quantitative", whole: "numbers" };

export function longIntegers(name: string): TypeError {
  const problem = `${quoted(name)} holds integers too long to be amounts, such as ids`;
  return new TypeError(`${problem}. Use it as the categories, or cast it to float64.`);
}

export function isFactor(variable: Measure | Factor): variable is Factor {
  return "ids" in variable;
}

export function factorOf(key: string, title: string, vector: Vector): Factor {
  const { ids, firstRows } = groupRows([vector], lengthOf(vector));
  const values = Array.from(firstRows, valueReader(vector));
  let missing = "(missing)";
  while (values.includes(missing)) missing = `(${missing})`;
  const isTime = isTemporalType(vector.type);
  const times = isTime ? timeLabels(values.flatMap((value) => (value === null ? [] : timeOfDate(value as Date)))) : [];
  const texts = values.map((value, i) => (value === null ? missing : (times[i] ?? valueText(value, vector.type))));
  const taken = new Set(texts);
  const levels = texts.map((text) => {
    let level = text.replace(LINE_SEPARATORS, " ");
    if (level === text && !isReserved(text)) return text;
    while (taken.has(level)) level += " ";
    taken.add(level);
    return level;
  });
  return { key, title, type: isTime || isOrdered(vector, () => values) ? "ordinal" : "nominal", levels, ids };
}

/** A number or a time as a row holds it. */
export function cellValue({ type, dateOnly }: Field, value: number): number | string | null {
  if (!Number.isFinite(value)) return null;
  if (type !== "temporal") return value;
  return dateOnly && value % 86_400_000 === 0 ? formatIsoDate(value) : formatIsoTime(value);
}

/** One row of the frame as a row of the chart. */
export function recordAt(variables: readonly (Measure | Factor | undefined)[], row: number): Json {
  const record: Json = {};
  for (const variable of variables) {
    if (!variable) continue;
    record[variable.key] = isFactor(variable)
      ? variable.levels[variable.ids[row]!]
      : cellValue(variable, variable.values[row]!);
  }
  return record;
}

/** The rows that share a level of each of some factors. */
export interface Group {
  /** Those levels, by key. */
  readonly keys: Json;
  /** Undefined for all the rows, so that a chart without groups copies nothing. */
  readonly rows: Int32Array | undefined;
}

/** The groups that occur, in the order of the factors' levels. */
export function groupsOf(...given: (Factor | undefined)[]): Group[] {
  const factors = given.filter((factor) => factor !== undefined);
  const [first] = factors;
  if (!first) return [{ keys: {}, rows: undefined }];
  const vectors = factors.map(({ ids }): Vector => ({ type: "integer", storage: { layout: "int32", values: ids } }));
  const grouping =
    factors.length === 1 ? { ids: first.ids, count: first.levels.length } : groupRows(vectors, first.ids.length);
  const { rows, offsets } = partitionRows(grouping);
  return Array.from({ length: grouping.count }, (_, g) => ({
    keys: recordAt(factors, rows[offsets[g]!]!),
    rows: rows.subarray(offsets[g], offsets[g + 1]),
  }));
}

export function valuesIn({ rows }: Group, values: Float64Array): Float64Array {
  return rows ? takeFloat64(values, rows) : values;
}

/** A measure's values along its axis, where a log axis is linear in their logarithms. */
export function alongAxis({ values, log }: Measure): Float64Array {
  return log ? values.map(Math.log10) : values;
}

export function fromAxis({ log }: Pick<Measure, "log">, position: number): number {
  return log ? 10 ** position : position;
}

export function countPresent(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] === values[i]) count++;
  return count;
}

/** A group as a warning names it. */
export function groupName({ keys }: Group): string {
  return Object.values(keys).map(showValue).join(", ") || "the data";
}

/** A group's values of two measures, without the pairs in which either is missing. */
export function pairsIn(group: Group, x: Float64Array, y: Float64Array): [Float64Array, Float64Array] {
  const [xs, ys] = [valuesIn(group, x), valuesIn(group, y)];
  const isComplete = (_: number, i: number): boolean => !Number.isNaN(xs[i]! + ys[i]!);
  return [xs.filter(isComplete), ys.filter(isComplete)];
}
