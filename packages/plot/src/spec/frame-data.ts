import {
  formatIsoDate,
  groupRows,
  isCompoundType,
  isNumericType,
  isTemporalType,
  isTextType,
  lengthOf,
  type NamedVector,
  numbersOf,
  timeOfDate,
  valueReader,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted, shortestFloat32 } from "@ogive/numeric/internal";
import { max, min } from "@ogive/stats";
import { titleOf } from "@ogive/stats/internal";
import type { Json } from "./json.ts";
import { isOrdered } from "./ordered.ts";

export type FieldType = "quantitative" | "temporal" | "ordinal" | "nominal";

export type Wholeness = "numbers" | "years" | undefined;

/** What a specification needs to know of a field. */
export interface FieldInfo {
  readonly type?: FieldType;
  readonly title?: string;
  /** The levels in use, in their order. */
  readonly levels?: () => string[];
  readonly dateOnly?: boolean;
  /** Whether some of its times have a fraction of a second. */
  readonly subsecond?: boolean;
  readonly whole?: Wholeness;
  /** The least and greatest of its whole numbers. */
  readonly span?: readonly [number, number] | undefined;
  /** Whether its numbers all lie from 0 to 1. */
  readonly isBinary?: boolean;
  /** Whether some of its numbers or times are null in the rows. */
  readonly hasGaps?: boolean;
  /** The distinct values of a column of text. */
  readonly texts?: () => string[];
}

/** Whether every value that is present is a whole number, and whether they all look like years. */
export function wholeness(values: Float64Array): Wholeness {
  let years = true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value !== Math.floor(value) && value === value) return undefined;
    if (value < 1000 || value > 2500) years = false;
  }
  return years ? "years" : "numbers";
}

/** Whether a column has integers past 2^53. They are ids as a rule, and neighbours become one number in a chart. */
export function hasInexactIntegers(vector: Vector): boolean {
  return vector.type === "bigint" && numbersOf(vector).some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER);
}

/** What the ticks and bins of an axis depend on. */
export function numbersInfo(numbers: Float64Array): FieldInfo {
  const [whole, span] = [wholeness(numbers), [min(numbers), max(numbers)] as const];
  return { whole, isBinary: !(span[0] < 0 || span[1] > 1), span: whole && span[0] <= span[1] ? span : undefined };
}

export function fieldInfo(name: string, vector: Vector): FieldInfo {
  const title = titleOf(name, vector);
  const texts = (): string[] =>
    Array.from(groupRows([vector], lengthOf(vector)).firstRows, valueReader(vector)).flatMap((value) =>
      value === null ? [] : String(value),
    );
  if (hasInexactIntegers(vector)) return { title, type: "nominal", levels: texts };
  if (isNumericType(vector.type) || isTemporalType(vector.type)) {
    const numbers = numbersOf(vector);
    const hasGaps = !numbers.every(Number.isFinite);
    if (isTemporalType(vector.type)) {
      const subsecond = numbers.some((time) => time % 1000);
      return { title, type: "temporal", dateOnly: vector.type === "date", subsecond, hasGaps };
    }
    return { title, type: "quantitative", hasGaps, ...numbersInfo(numbers) };
  }
  if (!isTextType(vector.type)) return isCompoundType(vector.type) ? { title } : { title, type: "nominal" };
  const levels = vector.type === "categorical" ? texts : undefined;
  return { title, type: isOrdered(vector, texts) ? "ordinal" : "nominal", levels, texts };
}

/** A value as JSON holds it. NaN and the infinities have no place on an axis, so they become missing. */
export function jsonValue(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "bigint") return Number(value);
  return value instanceof Date ? value.toJSON() : value;
}

/**
 * A function from a row's position to its value in JSON. Times are ISO 8601, in UTC, or milliseconds where Vega would
 * lose their microseconds from that. Integers past 2^53 are text.
 */
function jsonReader(name: string, vector: Vector): (row: number) => unknown {
  const read = valueReader(vector);
  const numbers = isNumericType(vector.type) || isTemporalType(vector.type) ? numbersOf(vector) : undefined;
  if (numbers?.some((value) => Math.abs(value) === Infinity)) {
    const advice = "Leave out those rows with where, or make the values missing.";
    throw new RangeError(`A chart cannot show the infinite values of ${quoted(name)}. ${advice}`);
  }
  if (vector.type === "datetime" && numbers!.some((time) => time % 1)) return (row) => jsonValue(numbers![row]);
  const isText = hasInexactIntegers(vector);
  return (row) => {
    const value = read(row);
    if (value === null) return null;
    if (isText) return String(value);
    if (vector.type === "date") return formatIsoDate(timeOfDate(value as Date));
    return jsonValue(vector.type === "float32" ? shortestFloat32(value as number) : value);
  };
}

export function recordsOf(vectors: readonly NamedVector[], length: number, keyOf: (name: string) => string): Json[] {
  const columns = vectors.map(([name, vector]) => ({ key: keyOf(name), read: jsonReader(name, vector) }));
  return Array.from({ length }, (_, row) => {
    const record: Json = {};
    for (const { key, read } of columns) record[key] = read(row);
    return record;
  });
}
